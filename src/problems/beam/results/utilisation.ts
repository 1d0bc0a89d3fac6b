// The range of each check of one design over the interval box. The force method finds where each is worst,
// and the stiffness method gives the value there, so that each checks the other.
import { leastUtilisation } from '../../../decision/core/leastExcess.js';
import type { LimitState } from '../../../decision/core/limitState.js';
import { curveOf } from '../../../fem/element.js';
import { meshOf, type Mesh } from '../../../fem/mesh.js';
import type { StiffnessSolver } from '../../../fem/stiffness.js';
import { farthest, valueAt } from '../../../numeric/polynomial.js';
import { AGREEMENT } from '../../../numeric/tolerances.js';
import type { Range } from '../../../numeric/vector.js';
import { likelyPoint, pointBox, type Box } from '../../../uncertainty/box.js';
import type { Limit } from '../model/beam.js';
import { checkOf, weightAt, type Check } from '../limits/check.js';
import { BeamLimit } from '../limits/limitState.js';
import { DISPLACEMENT } from '../limits/limitTypes.js';
import { endForce, isLinearBar } from '../search/linearBar.js';
import { scalesAt } from '../model/loading.js';
import type { Mechanics } from '../mechanics.js';

export interface Utilisation {
  /** The least and the most, both attained. */
  range: Range;
  likely: number;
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
  response: Utilisation;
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

function searched(
  limit: BeamLimit,
  whole: Box,
  likelyAt: number[],
  solve: StiffnessSolver,
): Utilisation {
  const { worst, bound } = limit.bound(whole);
  const { value: expected } = limit.modes(pointBox(worst.point), Infinity)[0];
  const most = confirmed(solve, limit.loading.structure, limit.check, worst.point, expected);
  const likely = Math.min(most, Math.max(0, limit.modes(pointBox(likelyAt), Infinity)[0].value));
  const least = Math.max(
    0,
    Math.min(likely, leastUtilisation(limit, worst, whole, [likelyAt, whole.lo])),
  );
  return {
    range: [least, most],
    likely,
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
export function utilisationsOf(
  mechanics: Mechanics,
  x: number[],
  solve: StiffnessSolver,
  known: () => LimitState[],
): Utilisations {
  const { beam, numbers, whole } = mechanics;
  const likelyAt = likelyPoint(numbers.coefficients);
  const search = (check: Check): Utilisation => {
    const own = known()[check.index];
    return searched(
      own instanceof BeamLimit ? own : new BeamLimit(check, mechanics.structureOf(x)),
      whole,
      likelyAt,
      solve,
    );
  };
  const checks = mechanics
    .checks()
    .map((check, i) =>
      i === 0 && isLinearBar(beam) ? stretched(mechanics, x, likelyAt, solve) : search(check),
    );
  const plain = responseCheck(mechanics);
  const { range, likely, bound, at, point } = checks[plain.index] ?? search(plain);
  const size = plain.limit.allowed[0].value;
  return {
    checks,
    response: {
      range: [size * range[0], size * range[1]],
      likely: size * likely,
      bound: size * bound,
      at,
      point,
    },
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
