// The proof of the worst buckling branches on the patterns. 1/α_cr is convex and homogeneous in the loads, so over a set of
// load states it is largest at a corner, and at most the sum of its parts.
import { searchedModes } from './bucklingSearch.js';
import { checkpoint, type Cancellation } from '../../../../numeric/cancellation.js';
import { memo } from '../../../../numeric/memo.js';
import { AGREEMENT, ROUNDING, SLACK } from '../../../../numeric/tolerances.js';
import { bestBy, filled, sum } from '../../../../numeric/vector.js';
import type { Combination } from '../../../../standards/rules.js';
import { splitBox, type Box } from '../../../../uncertainty/box.js';
import { patternedSlots } from '../../model/patterns.js';
import type { Prepared } from '../../model/prepared.js';
import { hasFixedForces, highestFirst, worstIn } from '../computed/computedMode.js';
import type { BeamMode } from '../kind.js';
import { modeDefinition, segmentsWithModes, type Buckling } from './bucklingMode.js';
import { loadStates, superposed, unitStates, type LoadStates } from './loadStates.js';
import { allowedInverseFactor, criticalMode, staysBelow } from './stability.js';

export interface BucklingBound {
  worst: BeamMode;
  bound: number;
}

/** The patterns in which the `free` slots may be relieved or not, and the others take these shares. */
interface Branch {
  shares: number[];
  free: number[];
}

/** The proof branches so often, divided by the number of bays. Past that its bound is the sum, which can be far too high. */
const MOST_BRANCHES = 6000;
const MOST_CORNERED = 5;
const MOST_CELLS = 24;
const FEW_SLOTS = 3;

function halves(
  { layout }: Prepared,
  { relief }: Combination,
  { shares, free: [slot, ...free] }: Branch,
): Branch[] {
  const relieved = shares.with(slot, relief![Math.floor(slot / layout.bays.length)]);
  return [
    { shares: relieved, free },
    { shares, free },
  ];
}

/** A few patterns are tried sooner than the parts of a sum are worked out. */
function firstBranches(prepared: Prepared, combination: Combination, free: number[]): Branch[] {
  let open = [{ shares: filled(prepared.numbers.scales.length, 1), free }];
  while (free.length <= FEW_SLOTS && open[0].free.length > 0)
    open = open.flatMap((branch) => halves(prepared, combination, branch));
  return open;
}

/** 1/α_cr is at most `spread` more than at one of these states. `eitherWay` is that of one unit state, of either sign. */
function outline(
  { centre, generators }: LoadStates,
  cornered: boolean,
  eitherWay: (u: number) => number,
): { states: number[][]; spread: number } {
  if (!cornered) {
    const parts = generators.flatMap((weights) =>
      weights.map((weight, u) => weight && Math.abs(weight) * eitherWay(u)),
    );
    return { states: [centre], spread: sum(parts) };
  }
  let states = [centre];
  for (const generator of generators)
    states = states.flatMap((state) =>
      [1, -1].map((sign) => state.map((weight, u) => weight + sign * generator[u])),
    );
  return { states, spread: 0 };
}

async function boundOn(
  buckling: Buckling,
  box: Box,
  cancellation: Cancellation,
  known: BeamMode,
  enough?: number,
): Promise<BucklingBound> {
  const { limit, prepared, design } = buckling;
  const stability = buckling.stability(design);
  const point = box.hi;
  const basis = await unitStates(prepared, design, box, cancellation);
  const inverseFactor = (weights: number[]): number =>
    criticalMode(stability, superposed(basis, weights), point)?.value ?? 0;
  const eitherWay = memo((u: number) =>
    Math.max(...[1, -1].map((sign) => inverseFactor(filled(basis.units.length).with(u, sign)))),
  );

  let worst = known;
  let [bound, branches] = [worst.value, 0];
  const decisive = enough === undefined ? 0 : 1 + enough - ROUNDING;
  const loaded = (slot: number): boolean => basis.units[slot].forces.some((force) => force !== 0);

  for (const combination of limit.combinations) {
    const usageOf = stability.usage(combination, point);
    const open = firstBranches(
      prepared,
      combination,
      patternedSlots(prepared, combination).filter(loaded),
    );
    for (let next; (next = open.pop());) {
      if (enough !== undefined && worst.excess > enough) return { worst, bound: Infinity };
      await checkpoint(cancellation);
      const { shares, free } = next;
      const arrangement = { combination, shares };
      const set = loadStates(prepared, basis, arrangement, free, box);
      const usage = usageOf(
        superposed(basis, set.centre).forces,
        set.generators.map((weights) => superposed(basis, weights).forces),
      );
      const bar = Math.max(worst.value, decisive);
      const allowed = allowedInverseFactor(usage, () => bar);
      const { states, spread } = outline(
        set,
        free.length === 0 && set.generators.length <= MOST_CORNERED,
        eitherWay,
      );
      if (
        allowed !== undefined &&
        states.every((state) =>
          staysBelow(stability, superposed(basis, state), point, allowed - spread),
        )
      ) {
        bound = Math.max(bound, bar);
      } else if (free.length > 0 && branches++ < MOST_BRANCHES / prepared.layout.bays.length) {
        open.push(...halves(prepared, combination, next));
      } else {
        const most = usage(spread + Math.max(...states.map(inverseFactor))).map(
          (one) => one?.value ?? 0,
        );
        bound = Math.max(bound, ...most);
        for (const segment of segmentsWithModes(buckling).filter(
          (i) => most[i] > (1 + AGREEMENT) * worst.value,
        ))
          [worst] = highestFirst([
            worst,
            worstIn(modeDefinition(buckling, arrangement, segment), design, box),
          ]);
      }
    }
  }
  return { worst, bound: Math.max(bound, worst.value) - 1 };
}

/** Where the bound alone stands in the way of a pass, smaller cells of the moduli tighten it. */
export async function provedBuckling(
  buckling: Buckling,
  box: Box,
  cancellation: Cancellation,
  enough?: number,
): Promise<BucklingBound> {
  const { design } = buckling;
  const moduli = hasFixedForces(design)
    ? []
    : design.structure.elements.map(({ compliance }) => compliance);
  const target = enough ?? SLACK;
  const cells = [
    {
      box,
      ...(await boundOn(
        buckling,
        box,
        cancellation,
        searchedModes(buckling, box, Infinity)[0],
        enough,
      )),
    },
  ];
  let { worst } = cells[0];
  // Proving only that it passes takes far fewer branches than proving how much is used.
  if (enough === undefined && cells[0].bound > target && worst.excess <= target) {
    const decided = await boundOn(buckling, box, cancellation, worst, target);
    [worst, cells[0].bound] = [decided.worst, Math.min(cells[0].bound, decided.bound)];
  }
  while (cells[0].bound > target && worst.excess <= target && cells.length < MOST_CELLS) {
    const { lo, hi } = cells[0].box;
    const k = moduli.length > 0 ? bestBy(moduli, (one) => hi[one] / lo[one]) : undefined;
    if (k === undefined || lo[k] === hi[k]) break;
    const whole = cells.shift()!;
    for (const half of splitBox(whole.box, k)) {
      const proof = await boundOn(buckling, half, cancellation, worst, target);
      worst = proof.worst;
      cells.push({ box: half, worst, bound: Math.min(whole.bound, proof.bound) });
    }
    cells.sort((a, b) => b.bound - a.bound);
  }
  return { worst, bound: Math.max(cells[0].bound, worst.excess) };
}
