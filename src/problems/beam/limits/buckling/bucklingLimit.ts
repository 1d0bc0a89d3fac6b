// One design's buckling over all combinations and patterns. The search tries the patterns that bend each bay and each
// support most. The proof branches on the others: 1/α_cr is convex and homogeneous in the loads, so over a set of load
// states it is largest at a corner, and at most the sum of its parts.

import type {
  Cover,
  LimitPart,
  LimitState,
  ModeKey,
} from '../../../../decision/core/limitState.js';
import { stationAt } from '../../../../fem/adjoint.js';
import { buckledShape, MOST_FACTOR } from '../../../../fem/buckling.js';
import { factorised } from '../../../../fem/forceMethod.js';
import { elementsAt } from '../../../../fem/mesh.js';
import type { StiffnessSolver } from '../../../../fem/stiffness.js';
import { checkpoint, type Cancellation } from '../../../../numeric/cancellation.js';
import type { Eigenpair } from '../../../../numeric/eigenvalue.js';
import { memo, weakMemo } from '../../../../numeric/memo.js';
import { AGREEMENT, ROUNDING, SLACK } from '../../../../numeric/tolerances.js';
import { bestBy, filled, sum } from '../../../../numeric/vector.js';
import type { Combination } from '../../../../standards/rules.js';
import { splitBox, type Box } from '../../../../uncertainty/box.js';
import { scalesAt, solveUnder, stateAt } from '../../model/loading.js';
import {
  arrangedScales,
  numbering,
  patternedSlots,
  type Arrangement,
} from '../../model/patterns.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import {
  caseScales,
  superposition,
  worstPattern,
  type Effects,
} from '../combinations/superposition.js';
import {
  ComputedMode,
  hasFixedForces,
  highestFirst,
  risesWith,
  workedForces,
  worstIn,
  type ModeDefinition,
} from '../computed/computedMode.js';
import { planeBeside, wholePart, withTangentModuli } from '../computed/planes.js';
import { isPatterned, type BeamLimit, type BeamMode } from '../kind.js';
import { presentSegments } from '../standard/subjects.js';
import { loadStates, superposed, unitStates, type LoadStates } from './loadStates.js';
import type { Governing } from './reducedResistance.js';
import {
  allowedInverseFactor,
  criticalMode,
  staysBelow,
  type BucklingLimit,
  type Stability,
} from './stability.js';

/** The proof branches so often, divided by the number of bays. Past that its bound is the sum, which can be far too high. */
const MOST_BRANCHES = 6000;
const MOST_CORNERED = 5;
const MOST_CELLS = 24;
const FEW_SLOTS = 3;

export class WorstBuckling implements BeamLimit {
  readonly always: boolean;
  readonly jumps = true;
  /** A cache of the last whole proof. */
  private proved?: { box: Box; worst: BeamMode; bound: number };

  constructor(
    private readonly limit: BucklingLimit,
    private readonly prepared: Prepared,
    private readonly index: number,
    private readonly design: Meshed,
    private readonly stability: (design: Meshed) => Stability,
  ) {
    this.always = limit.always;
  }

  private definition(arrangement: Arrangement, segment: number): ModeDefinition {
    const { prepared, stability, limit } = this;
    const loads = arrangedScales(prepared, arrangement);
    function under(
      design: Meshed,
      point: number[],
      solve?: StiffnessSolver,
    ): Governing & { mode?: Eigenpair } {
      const { structure } = design;
      const { scales, solution } = stateAt({ structure, loads }, point);
      const { forces } = solve ? solve(structure, point, scales) : solution;
      const mode = criticalMode(stability(design), { scales, forces }, point);
      const governing = stability(design).usage(arrangement.combination, point)(forces, [])(
        mode?.value ?? 0,
      )[segment];
      return { ...governing!, mode };
    }
    return {
      prepared,
      limit: this.index,
      id:
        numbering(limit.combinations).numberOf(arrangement) * prepared.beam.segments.length +
        segment,
      arrangement,
      compute: under,
      rises: risesWith(prepared),
      recomputed: (design, point, solve) => under(design, point, solve).value,
      async working(design, point) {
        const { at, bay, moment, allowed, lines, value, reason, mode } = under(design, point);
        const forces = await workedForces(prepared, arrangement, design, point);
        const own = limit.id
          ? segment
          : design.structure.elements[elementsAt(design.structure, at)[0]].segment;
        const place = {
          at,
          bay,
          segment: own,
          result: 'moment' as const,
          value: moment,
          allowed: Number.isFinite(allowed) ? allowed : 0,
        };
        const buckled = mode && buckledShape(stability(design).model(), mode);
        return { ...forces, place, limits: [], lines, utilisation: value, reason, buckled };
      },
    };
  }

  private get segments(): number[] {
    return this.limit.id ? presentSegments(this.design) : [0];
  }

  /** For each combination, the patterns that sag and hog the middle of each bay most, and hog each of its ends. */
  private likelyArrangements(box: Box): Arrangement[] {
    const { combinations } = this.limit;
    if (!isPatterned(this.limit)) return [{ combination: combinations[0] }];
    const { structure } = this.design;
    const effectsOf = superposition(structure, box.hi);
    const effectsAt = (at: number, side: number): Effects => {
      const e = elementsAt(structure, at).at(side)!;
      return effectsOf(stationAt('moment', e, at - structure.elements[e].start));
    };
    const places = structure.layout.bays.flatMap(
      ({ from, to, left, right }): [Effects, number][] => {
        const middle = effectsAt((from + to) / 2, 0);
        const ends = [
          ...(left && left.at > 0 ? [effectsAt(from, -1)] : []),
          ...(right?.type === 'fixed' ? [effectsAt(to, 0)] : []),
        ];
        return [[middle, 1], [middle, -1], ...ends.map((end): [Effects, number] => [end, -1])];
      },
    );
    const scales = caseScales(this.prepared, box);
    const { list, numberOf } = numbering(combinations);
    const numbers = combinations.flatMap((combination) =>
      places.map(([effects, sign]) => numberOf(worstPattern(effects, sign, combination, scales))),
    );
    return [...new Set(numbers)].map((n) => list[n]);
  }

  modes(box: Box, floor: number): BeamMode[] {
    const { design, prepared } = this;
    const stability = this.stability(design);
    const point = box.hi;
    const system = factorised(design.structure, point);
    const usageUnder = weakMemo((combination: Combination) => stability.usage(combination, point));
    const candidates = this.likelyArrangements(box).map((arrangement) => {
      const scales = scalesAt(arrangedScales(prepared, arrangement), point);
      const { forces } = solveUnder(system, scales);
      const usage = usageUnder(arrangement.combination)(forces, []);
      return {
        arrangement,
        loaded: { scales, forces },
        usage,
        bending: Math.max(...usage(0).map((one) => one?.value ?? 0)),
      };
    });

    const worst: { arrangement: Arrangement; governing: Governing }[] = [];
    let top = 0;
    const barOf = (segment: number): number =>
      Math.max(worst[segment]?.governing.value ?? 0, Math.min(floor, top));
    for (const { arrangement, loaded, usage } of candidates.sort((a, b) => b.bending - a.bending)) {
      const allowed = worst.length > 0 ? allowedInverseFactor(usage, barOf) : undefined;
      if (allowed !== undefined && staysBelow(stability, loaded, point, allowed)) continue;
      usage(criticalMode(stability, loaded, point)?.value ?? 0).forEach((governing, segment) => {
        if (!governing || governing.value <= worst[segment]?.governing.value) return;
        worst[segment] = { arrangement, governing };
        top = Math.max(top, governing.value);
      });
    }
    return highestFirst(
      worst.flatMap(({ arrangement, governing }, segment) =>
        governing.value < Math.min(floor, top)
          ? []
          : new ComputedMode(
              this.definition(arrangement, segment),
              design,
              point,
              governing,
            ).within(box),
      ),
    );
  }

  follow({ id, point }: ModeKey, box: Box): BeamMode | undefined {
    const count = this.prepared.beam.segments.length;
    const arrangement = numbering(this.limit.combinations).list[Math.floor(id / count)];
    return this.segments.includes(id % count)
      ? worstIn(this.definition(arrangement, id % count), this.design, box, point)
      : undefined;
  }

  /** Where the bound alone stands in the way of a pass, smaller cells of the moduli tighten it. */
  async bound(
    box: Box,
    cancellation: Cancellation,
    enough?: number,
  ): Promise<{ worst: BeamMode; bound: number }> {
    if (this.proved?.box === box) return this.proved;
    const moduli = hasFixedForces(this.design)
      ? []
      : this.design.structure.elements.map(({ compliance }) => compliance);
    const target = enough ?? SLACK;
    const cells = [
      { box, ...(await this.boundOn(box, cancellation, this.modes(box, Infinity)[0], enough)) },
    ];
    let { worst } = cells[0];
    // Proving only that it passes takes far fewer branches than proving how much is used.
    if (enough === undefined && cells[0].bound > target && worst.excess <= target) {
      const decided = await this.boundOn(box, cancellation, worst, target);
      [worst, cells[0].bound] = [decided.worst, Math.min(cells[0].bound, decided.bound)];
    }
    while (cells[0].bound > target && worst.excess <= target && cells.length < MOST_CELLS) {
      const { lo, hi } = cells[0].box;
      const k = moduli.length > 0 ? bestBy(moduli, (one) => hi[one] / lo[one]) : undefined;
      if (k === undefined || lo[k] === hi[k]) break;
      const whole = cells.shift()!;
      for (const half of splitBox(whole.box, k)) {
        const proof = await this.boundOn(half, cancellation, worst, target);
        worst = proof.worst;
        cells.push({ box: half, worst, bound: Math.min(whole.bound, proof.bound) });
      }
      cells.sort((a, b) => b.bound - a.bound);
    }
    const result = { box, worst, bound: Math.max(cells[0].bound, worst.excess) };
    if (enough === undefined) this.proved = result;
    return result;
  }

  private async boundOn(
    box: Box,
    cancellation: Cancellation,
    known: BeamMode,
    enough?: number,
  ): Promise<{ worst: BeamMode; bound: number }> {
    const { prepared, design } = this;
    const stability = this.stability(design);
    const point = box.hi;
    const basis = await unitStates(prepared, design, box, cancellation);
    const inverseFactor = (weights: number[]): number =>
      criticalMode(stability, superposed(basis, weights), point)?.value ?? 0;
    const eitherWay = memo((u: number) =>
      Math.max(...[1, -1].map((sign) => inverseFactor(filled(basis.units.length).with(u, sign)))),
    );

    /** 1/α_cr is at most `spread` more than at one of these states. */
    function outline(
      { centre, generators }: LoadStates,
      cornered: boolean,
    ): { states: number[][]; spread: number } {
      if (!cornered)
        return {
          states: [centre],
          spread: sum(
            generators.flatMap((weights) =>
              weights.map((weight, u) => weight && Math.abs(weight) * eitherWay(u)),
            ),
          ),
        };
      let states = [centre];
      for (const generator of generators)
        states = states.flatMap((state) =>
          [1, -1].map((sign) => state.map((weight, u) => weight + sign * generator[u])),
        );
      return { states, spread: 0 };
    }

    let worst = known;
    let [bound, branches] = [worst.value, 0];
    const decisive = enough === undefined ? 0 : 1 + enough - ROUNDING;
    const loaded = (slot: number): boolean => basis.units[slot].forces.some((force) => force !== 0);

    for (const combination of this.limit.combinations) {
      const usageOf = stability.usage(combination, point);
      const slots = patternedSlots(prepared, combination).filter(loaded);
      const none = { shares: filled(prepared.numbers.scales.length, 1), free: slots };
      function branched({ shares, free: [slot, ...free] }: typeof none): (typeof none)[] {
        const relief = combination.relief![Math.floor(slot / prepared.layout.bays.length)];
        return [shares.with(slot, relief), shares].map((own) => ({ shares: own, free }));
      }
      // A few patterns are tried sooner than the parts of a sum are worked out.
      let open = [none];
      if (slots.length <= FEW_SLOTS) while (open[0].free.length > 0) open = open.flatMap(branched);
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
        );
        if (
          allowed !== undefined &&
          states.every((state) =>
            staysBelow(stability, superposed(basis, state), point, allowed - spread),
          )
        ) {
          bound = Math.max(bound, bar);
        } else if (free.length > 0 && branches++ < MOST_BRANCHES / prepared.layout.bays.length) {
          open.push(...branched(next));
        } else {
          const most = usage(spread + Math.max(...states.map(inverseFactor))).map(
            (one) => one?.value ?? 0,
          );
          bound = Math.max(bound, ...most);
          for (const segment of this.segments.filter(
            (i) => most[i] > (1 + AGREEMENT) * worst.value,
          ))
            [worst] = highestFirst([
              worst,
              worstIn(this.definition(arrangement, segment), design, box),
            ]);
        }
      }
    }
    return { worst, bound: Math.max(bound, worst.value) - 1 };
  }

  /** Only a limit that was written can be traded. Where the forces depend on the moduli, no plane is proved. */
  parts(other?: LimitState): LimitPart[] {
    const { prepared, design } = this;
    const definition = this.definition({ combination: this.limit.combinations[0] }, 0);
    function cover(centre: ComputedMode, cell: Box): Cover {
      const valueAt = (corner: number[]): number =>
        definition.compute(design, withTangentModuli(prepared, centre.point, corner)).value;
      const none = filled(cell.lo.length);
      return hasFixedForces(design)
        ? planeBeside(centre, cell, 1, valueAt)
        : { rows: [centre.plane(none, MOST_FACTOR)], partGap: 0, numberGaps: none, cost: Infinity };
    }
    return [wholePart(definition, design, cover, other)];
  }
}
