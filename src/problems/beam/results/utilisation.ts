// The range of each check of one design over the interval box. The force method finds where each is worst,
// and the stiffness method gives the value there, so that each checks the other.
import { leastUtilisation } from '../../../decision/core/leastExcess.js';
import type { LimitState } from '../../../decision/core/limitState.js';
import { seriesSystem } from '../../../decision/core/seriesSystem.js';
import { proveHoldsNowhere } from '../../../decision/proof/separationProof.js';
import { curveOf } from '../../../fem/element.js';
import { meshOf, type Mesh } from '../../../fem/mesh.js';
import type { StiffnessSolver } from '../../../fem/stiffness.js';
import type { Cancellation } from '../../../numeric/cancellation.js';
import { farthest, valueAt } from '../../../numeric/polynomial.js';
import { AGREEMENT, SLACK } from '../../../numeric/tolerances.js';
import { clamp, type Range } from '../../../numeric/vector.js';
import { likelyPoint, pointBox, type Box } from '../../../uncertainty/box.js';
import { checkOf, weightAt, type Check } from '../limits/check.js';
import { BeamLimit, Peak } from '../limits/limitState.js';
import { DISPLACEMENT } from '../limits/limitTypes.js';
import type { Mechanics } from '../mechanics.js';
import type { Limit } from '../model/beam.js';
import { scalesAt } from '../model/loading.js';
import { endForce, isLinearBar } from '../search/linearBar.js';

export interface Utilisation {
  /** The least and the most, both attained. */
  range: Range;
  likely: number;
  /** Whether the limit is proved to be met nowhere in the box. */
  nowhere: boolean;
  /** Proved to be at least the true most. */
  bound: number;
  /** Where the most occurs, along the beam and among the numbers. */
  at: number;
  point: number[];
}

export interface Utilisations {
  /** By limit. */
  checks: Utilisation[];
  /** The peak displacement under all load cases, unfactored, in metres. */
  response: Pick<Utilisation, 'range' | 'likely' | 'point'>;
}

/** The size of a displacement that has no limit of its own, as a share of the length. It only keeps tolerances relative. */
const TYPICAL_DISPLACEMENT = 1e-3;

/** A check's highest utilisation at one point, by the stiffness method. Throws if the search said otherwise. */
function confirmed(
  solve: StiffnessSolver,
  mesh: Mesh,
  check: Check,
  point: number[],
  expected: number,
): number {
  const solution = solve(mesh, point, scalesAt(check.combination, point));
  let most = 0;
  mesh.elements.forEach((element, e) => {
    const curve = curveOf(solution, element, e, check.quantity);
    const value = valueAt(curve, farthest(curve, 0, element.length));
    most = Math.max(most, Math.abs(value) * weightAt(check, element, point));
  });
  if (!(Math.abs(most - expected) <= AGREEMENT * Math.max(1, expected)))
    throw new Error('The stiffness method disagrees with the force method about a design.');
  return most;
}

interface Solvers {
  solve: StiffnessSolver;
  cancellation: Cancellation;
}

/** A local search gives the least, so one that is over 1 is put to the proof, which may find a lower. */
async function leastOf(
  limit: BeamLimit,
  worst: Peak,
  context: { whole: Box; cancellation: Cancellation },
  likelyAt: number[],
): Promise<{ least: number; nowhere: boolean }> {
  const { whole } = context;
  const least = leastUtilisation(limit, worst, whole, [likelyAt, whole.lo]);
  if (least <= 1 + SLACK) return { least, nowhere: false };
  const check = { ...limit.check, index: 0, limit: { ...limit.check.limit, always: false } };
  const alone = seriesSystem([new BeamLimit(check, limit.loading.structure)], context);
  const { outcome, point } = await proveHoldsNowhere(alone, whole, context);
  if (!point) return { least, nowhere: outcome === 'proved' };
  return { least: leastUtilisation(limit, worst, whole, [point]), nowhere: false };
}

async function searched(
  limit: BeamLimit,
  whole: Box,
  likelyAt: number[],
  { solve, cancellation }: Solvers,
): Promise<Utilisation> {
  const { worst, bound } = await limit.bound(whole, cancellation);
  const { value: expected } = limit.modes(pointBox(worst.point), Infinity)[0];
  const most = confirmed(solve, limit.loading.structure, limit.check, worst.point, expected);
  const likely = Math.min(most, Math.max(0, limit.modes(pointBox(likelyAt), Infinity)[0].value));
  const { least, nowhere } = await leastOf(limit, worst, { whole, cancellation }, likelyAt);
  return {
    range: [clamp(least, 0, likely), most],
    likely,
    nowhere,
    bound: Math.max(most, 1 + bound),
    at: worst.at,
    point: worst.point,
  };
}

/** A bar loaded at its end stretches most there, at the softest moduli. */
function stretched(
  { beam, properties, whole, checks, layout }: Mechanics,
  x: number[],
  likelyAt: number[],
  solve: StiffnessSolver,
): Utilisation {
  const [{ factors, allowed }] = beam.limits;
  const force = Math.abs(endForce(beam, factors)) / allowed[0].value;
  const at = (c: number[]): number =>
    properties.reduce(
      (total, { shear, compliance }, i) => total + force * x[i] * shear * c[compliance],
      0,
    );
  const most = confirmed(solve, meshOf(layout, properties, x), checks()[0], whole.hi, at(whole.hi));
  return {
    range: [Math.min(most, at(whole.lo)), most],
    likely: Math.min(most, at(likelyAt)),
    nowhere: at(whole.lo) > 1 + SLACK,
    bound: most,
    at: beam.length - beam.supports[0].at,
    point: whole.hi,
  };
}

/** The limit on the peak displacement that gives the response, if the beam has it, or else a stand-in. */
export function responseCheck({ beam, numbers, layout, checks }: Mechanics): Check {
  const isPlain = ({ limit: { factors, allowed } }: Check): boolean =>
    allowed.length > 0 &&
    allowed.every(({ value }) => value === allowed[0].value) &&
    factors.every((factor) => factor === 1);
  const standIn = (): Limit => ({
    type: DISPLACEMENT[beam.kind],
    factors: beam.loadCases.map(() => 1),
    allowed: layout.bays.map(() => ({ value: TYPICAL_DISPLACEMENT * beam.length, text: '' })),
    strengthFactor: 1,
    always: false,
  });
  return checks().find(isPlain) ?? checkOf(beam, numbers, layout.bays, standIn(), -1);
}

/** `known` are the design's limit states, whose proofs need not be made again. */
export async function utilisationsOf(
  mechanics: Mechanics,
  x: number[],
  solvers: Solvers,
  known: LimitState[],
): Promise<Utilisations> {
  const { beam, numbers, whole } = mechanics;
  const likelyAt = likelyPoint(numbers.coefficients);
  function search(check: Check): Promise<Utilisation> {
    const own = known[check.index];
    const limit = own instanceof BeamLimit ? own : new BeamLimit(check, mechanics.structureOf(x));
    return searched(limit, whole, likelyAt, solvers);
  }
  const checks: Utilisation[] = [];
  for (const check of mechanics.checks()) {
    const linear = check.index === 0 && isLinearBar(beam);
    checks.push(linear ? stretched(mechanics, x, likelyAt, solvers.solve) : await search(check));
  }
  const plain = responseCheck(mechanics);
  const { range, likely, point } = checks[plain.index] ?? (await search(plain));
  const size = plain.limit.allowed[0].value;
  return {
    checks,
    response: { range: [size * range[0], size * range[1]], likely: size * likely, point },
  };
}

/** Checks a design that is said to hold on a box smaller than the whole, at the worst points found there. */
export function confirmOn(
  mechanics: Mechanics,
  x: number[],
  box: Box,
  solve: StiffnessSolver,
): void {
  for (const limit of mechanics.limitStates(x)) {
    if (limit.always) continue;
    const [{ point }] = limit.modes(box, Infinity);
    confirmed(
      solve,
      limit.loading.structure,
      limit.check,
      point,
      Math.min(1, limit.modes(pointBox(point), Infinity)[0].value),
    );
  }
}
