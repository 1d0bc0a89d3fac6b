// The range of each check of one design over the interval box. The force method finds where each is worst,
// and the stiffness method gives the value there, so that each checks the other.
import { leastUtilisation } from '../../../decision/core/leastExcess.js';
import { proveMetNowhere } from '../../../decision/proof/holding.js';
import { meshOf } from '../../../fem/mesh.js';
import type { StiffnessSolver } from '../../../fem/stiffness.js';
import { inTurn, type Cancellation } from '../../../numeric/cancellation.js';
import { AGREEMENT, CONVERGED, SLACK, withoutRounding } from '../../../numeric/tolerances.js';
import { clamp, type Range } from '../../../numeric/vector.js';
import { likelyPoint, pointBox, type Box } from '../../../uncertainty/box.js';
import { ComputedMode } from '../limits/computed/computedMode.js';
import { writtenFactors, type BeamLimit, type BeamMode } from '../limits/kind.js';
import { displacement, type DisplacementLimit } from '../limits/kinds/displacement.js';
import type { Mechanics } from '../mechanics.js';
import { loadScalesOf, scalesAt } from '../model/loading.js';
import { endForce, linearLimitOf } from '../search/linearBar.js';
import { plainDisplacement } from './displacement.js';

export interface Utilisation {
  /** The least and the most, both attained. */
  range: Range;
  likely: number;
  /** Whether the limit is proved to be met nowhere in the box. */
  nowhere: boolean;
  /** Proved to be at least the true most. */
  bound: number;
  /** Where the most occurs along the beam, and the failure mode that it is of. */
  at: number;
  worst(): BeamMode;
}

export interface Utilisations {
  /** By limit. */
  checks: Utilisation[];
  /** The peak displacement under all load cases, unfactored, in metres. */
  response: Pick<Utilisation, 'range' | 'likely' | 'worst'>;
}

interface Context {
  whole: Box;
  likelyAt: number[];
  solve: StiffnessSolver;
  cancellation: Cancellation;
}

const highestAt = (limit: BeamLimit, point: number[]): BeamMode =>
  limit.modes(pointBox(point), Infinity)[0];

/** The second method's value. Throws if the search said otherwise. */
function confirmed(value: number, expected: number): number {
  if (!(Math.abs(value - expected) <= AGREEMENT * Math.max(1, expected)))
    throw new Error('The stiffness method disagrees with the force method about a design.');
  return value;
}

/** A local search gives the least, so one that is over 1 is put to the proof, which may find a lower. */
async function leastOf(
  limit: BeamLimit,
  worst: BeamMode,
  context: Context,
): Promise<{ least: number; nowhere: boolean }> {
  const { whole, likelyAt } = context;
  if (worst instanceof ComputedMode && worst.open(whole).length === 0) {
    // It rises with every number.
    const { value } = highestAt(limit, whole.lo);
    return { least: value, nowhere: value > 1 + SLACK };
  }
  const least = leastUtilisation(limit, worst, whole, [likelyAt, whole.lo]);
  if (least <= 1 + SLACK) return { least, nowhere: false };
  const { outcome, point } = await proveMetNowhere(limit, whole, context);
  if (!point) return { least, nowhere: outcome === 'proved' };
  return { least: leastUtilisation(limit, worst, whole, [point]), nowhere: false };
}

async function searched(limit: BeamLimit, context: Context): Promise<Utilisation> {
  const { whole, likelyAt, solve, cancellation } = context;
  const proof = await limit.bound(whole, cancellation);
  // The proof may have come upon a pattern that the search at that point passes over.
  const found = highestAt(limit, proof.worst.point);
  const worst = found.value < (1 - SLACK) * proof.worst.value ? proof.worst : found;
  const most = confirmed(worst.recomputed(solve), worst.value);
  const likely = clamp(highestAt(limit, likelyAt).value, 0, most);
  const { least, nowhere } = await leastOf(limit, proof.worst, context);
  // Where the load cases cancel, even the most is a trace, so each is judged against the limit too.
  const reported = (value: number): number => withoutRounding(value, Math.max(1, most));
  return {
    range: [least <= CONVERGED * most ? 0 : reported(Math.min(least, likely)), reported(most)],
    likely: reported(likely),
    nowhere,
    bound: reported(Math.max(most, 1 + proof.bound)),
    at: proof.worst.at,
    worst: () => worst,
  };
}

/** A bar loaded at its end stretches most there, at the softest moduli. */
function stretched(
  mechanics: Mechanics,
  limit: DisplacementLimit,
  x: number[],
  { likelyAt, solve }: Context,
): Utilisation {
  const { beam, numbers, properties, whole, layout } = mechanics;
  const [{ value: allowed }] = limit.allowed;
  const force = Math.abs(endForce(beam, writtenFactors(limit))) / allowed;
  const at = (c: number[]): number =>
    properties.reduce(
      (total, { shear, compliance }, i) => total + force * x[i] * shear * c[compliance],
      0,
    );
  const scales = scalesAt(loadScalesOf(beam, numbers, writtenFactors(limit)), whole.hi);
  const { deflections } = solve(meshOf(layout, properties, x), whole.hi, scales);
  const most = confirmed(Math.max(...deflections.map(Math.abs)) / allowed, at(whole.hi));
  return {
    range: [Math.min(most, at(whole.lo)), most],
    likely: Math.min(most, at(likelyAt)),
    nowhere: at(whole.lo) > 1 + SLACK,
    bound: most,
    at: beam.length - beam.supports[0].at,
    worst: () => highestAt(mechanics.limitStates(x)[0], whole.hi),
  };
}

/** `limits` are the design's limit states, whose proofs need not be made again. */
export async function utilisationsOf(
  mechanics: Mechanics,
  x: number[],
  limits: () => BeamLimit[],
  { solve, cancellation }: Pick<Context, 'solve' | 'cancellation'>,
): Promise<Utilisations> {
  const { beam, numbers, whole } = mechanics;
  const context = { solve, cancellation, whole, likelyAt: likelyPoint(numbers.coefficients) };
  const linear = linearLimitOf(beam);
  const checks = await inTurn(beam.limits, async (limit, i) =>
    limit === linear ? stretched(mechanics, linear, x, context) : searched(limits()[i], context),
  );
  const { limit, index } = plainDisplacement(mechanics);
  const standIn = (): BeamLimit =>
    displacement.prepare(limit, mechanics, index)(mechanics.meshed(x));
  const { range, likely, worst } = checks[index] ?? (await searched(standIn(), context));
  const size = limit.allowed[0].value;
  return {
    checks,
    response: { range: [size * range[0], size * range[1]], likely: size * likely, worst },
  };
}

/** Checks a design that is said to hold on a box smaller than the whole, at the worst points found there. */
export function confirmOn(limits: readonly BeamLimit[], box: Box, solve: StiffnessSolver): void {
  for (const limit of limits.filter(({ always }) => !always)) {
    const worst = highestAt(limit, limit.modes(box, Infinity)[0].point);
    confirmed(worst.recomputed(solve), Math.min(1, worst.value));
  }
}

/** The most that each limit of a design attains on a box. */
export const highestOn = (
  limits: readonly BeamLimit[],
  box: Box,
  cancellation: Cancellation,
): Promise<number[]> =>
  inTurn(limits, async (limit) =>
    withoutRounding((await limit.bound(box, cancellation)).worst.value, 1),
  );
