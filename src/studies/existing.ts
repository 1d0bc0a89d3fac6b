// A beam that is already there: what it can carry, and what a load test has told or would tell.

import type { BeamAnalysis } from '../api/beamAnalysis.js';
import { rateSpec, type RateResult } from '../api/rate.js';
import type { Design } from '../decision/core/design.js';
import { baysOf, type Load } from '../fem/member.js';
import { inTurn } from '../numeric/cancellation.js';
import { BOUND_GAP, SLACK } from '../numeric/tolerances.js';
import { bestBy } from '../numeric/vector.js';
import { mechanicsOf } from '../problems/beam/mechanics.js';
import { hasOneModulus, movementUnder } from '../problems/beam/results/testedModulus.js';
import { ScenarioError } from '../scenario/error.js';
import { kindFromName } from '../standards/caseKinds.js';
import { exactly, isExact, type Uncertain } from '../uncertainty/uncertain.js';

export interface Existing {
  /** Of each variable case. */
  ratings: RateResult[];
  reliability: number;
  /** The highest utilisation, with the range of the modulus before its load tests. */
  untested?: Highest;
  /** Where the beam has one modulus, and does not pass across its range: the test that would settle it. */
  settling?: Settling;
}

export interface Highest {
  most: number;
  /** Whether every check is proved to pass. */
  proved: boolean;
}

export interface Settling {
  /** The least modulus at which every check passes. Absent if none in the range does. */
  modulus?: number;
  /** At that modulus: the movement at this place for each newton put there. */
  at: number;
  flexibility: number;
}

async function highestWith(
  { beam, problem }: BeamAnalysis,
  design: Design,
  modulus: Uncertain,
): Promise<Highest> {
  const index = beam.segments[0].material;
  const materials = beam.materials.with(index, { ...beam.materials[index], modulus });
  const { limitStates, whole } = mechanicsOf({ ...beam, materials });
  const proofs = await inTurn(limitStates(design), (limit) =>
    limit.bound(whole, problem.cancellation),
  );
  return {
    most: Math.max(...proofs.map(({ worst }) => worst.value)),
    proved: proofs.every(({ bound }) => bound <= SLACK),
  };
}

async function settlingOf(analysis: BeamAnalysis, design: Design): Promise<Settling> {
  const { beam } = analysis;
  const { min, max } = beam.materials[beam.segments[0].material].modulus.cuts[0];
  const passes = async (modulus: number): Promise<boolean> =>
    (await highestWith(analysis, design, exactly(modulus))).proved;
  const { from, to, left, right } = bestBy(baysOf(beam), (bay) => bay.to - bay.from);
  const at = left && right ? (from + to) / 2 : left ? to : from;
  if (!(await passes(max))) return { at, flexibility: 0 };

  let [failing, passing] = [min, max];
  while (passing - failing > BOUND_GAP * passing) {
    const middle = (failing + passing) / 2;
    [failing, passing] = (await passes(middle)) ? [failing, middle] : [middle, passing];
  }
  const load: Load = { type: beam.kind === 'bar' ? 'axial' : 'point', force: 1, at, case: 0 };
  return { modulus: passing, at, flexibility: Math.abs(movementUnder(beam, [load], at)(passing)) };
}

/** Of each variable case, or of every case if none is. */
export async function ratingsOf(
  { beam, problem }: BeamAnalysis,
  reliability?: number,
): Promise<RateResult[]> {
  const variable = beam.loadCases.filter(
    ({ name }, c) => (beam.rules?.actions[c].kind ?? kindFromName(name)) !== 'dead',
  );
  const rated = await inTurn(variable.length > 0 ? variable : beam.loadCases, ({ name }) =>
    // A case that no check feels has no rating.
    rateSpec(beam, { case: name, reliability, signal: problem.cancellation.signal }).catch(
      (error: unknown) => {
        if (error instanceof ScenarioError) return [];
        throw error;
      },
    ),
  );
  return rated.flat();
}

export async function existingOf(
  analysis: BeamAnalysis,
  design: Design,
  reliability: number,
): Promise<Existing> {
  const { beam } = analysis;
  const { untested, modulus } = beam.materials[beam.segments[0].material];
  const open =
    hasOneModulus(beam) &&
    !isExact(modulus) &&
    !(await highestWith(analysis, design, modulus)).proved;
  return {
    ratings: await ratingsOf(analysis, reliability),
    reliability,
    untested: untested && (await highestWith(analysis, design, untested)),
    settling: open ? await settlingOf(analysis, design) : undefined,
  };
}
