// What one more sideways restraint would gain, where buckling governs.

import { beamAnalysis, type BeamAnalysis } from '../api/beamAnalysis.js';
import type { Restraint } from '../fem/member.js';
import { depthOf } from '../fem/section.js';
import { AGREEMENT } from '../numeric/tolerances.js';
import { bestBy, indices } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import { freeLengthsOf } from '../problems/beam/limits/buckling/unbracedLengths.js';
import type { Working } from '../problems/beam/working/working.js';
import type { Entry } from './compare.js';

export interface Bracing {
  at: number;
  /** This design's buckling, with both edges held there too. */
  utilisation: number;
  /** The interval maximin with that restraint, if it is better than this design. */
  better?: Pick<Entry, 'lengths' | 'picks' | 'gain'>;
}

/** Buckling counts as governing once it takes this much more than bending does, or than any other check. */
const MARGIN = 1.02;

/** Where the buckled shape moves most; or without one, the middle of the free length that governs. */
function bestPlace(beam: Beam, { buckled, place }: Working): number | undefined {
  const depth = depthOf(beam.segments[place.segment].section);
  if (buckled)
    return buckled.at[
      bestBy(
        indices(buckled.at.length),
        (n) => Math.abs(buckled.sideways[n]) + (Math.abs(buckled.twist[n]) * depth) / 2,
      )
    ];
  const free = freeLengthsOf(beam).find(
    ({ sign, from, to }) => sign * place.value > 0 && from <= place.at && place.at <= to,
  );
  return free && (free.from + free.to) / 2;
}

export function isWeakenedByBuckling({ rules }: Beam, { checks }: Entry): boolean {
  const own = checks.find(({ type }) => type === 'buckling');
  const others = checks.filter((check) => (rules ? check.id === 'bending' : check !== own));
  return (
    own !== undefined &&
    own.utilisation[1] > MARGIN * Math.max(0, ...others.map(({ utilisation }) => utilisation[1]))
  );
}

/** For a design that buckling weakens. Undefined if a brace would gain nothing. */
export async function bracingOf(
  analysis: BeamAnalysis,
  { design, gain, checks }: Entry,
  workings: Working[],
): Promise<Bracing | undefined> {
  const { beam, problem } = analysis;
  const index = checks.findIndex(({ type }) => type === 'buckling');
  const at = bestPlace(analysis.mechanicsOf(design).beam, workings[index]);
  if (at === undefined) return undefined;

  const restraints: Restraint[] = [
    ...(beam.restraints ?? []),
    { from: at, to: at, edge: 'both', clamped: false },
  ];
  const braced = await beamAnalysis(
    { ...beam, restraints, timesSafe: undefined },
    problem.cancellation,
  );
  const { worst } = await braced
    .limitStates(design)
    [index].bound(braced.mechanicsOf(design).whole, problem.cancellation);
  const best = await braced.optimiser('interval').maximin();
  const n = beam.segments.length;
  const saves = best && braced.problem.gain(best) > gain + AGREEMENT * Math.abs(gain);
  const { status, utilisation } = checks[index];
  const matters =
    status !== 'passes' || checks.every((one) => one.utilisation[1] <= utilisation[1]);
  // Another length, such as its mirror image, may buckle as soon.
  if (!saves && !(matters && MARGIN * worst.value < utilisation[1])) return undefined;
  return {
    at,
    utilisation: worst.value,
    ...(saves && {
      better: { lengths: best.slice(0, n), picks: best.slice(n), gain: braced.problem.gain(best) },
    }),
  };
}
