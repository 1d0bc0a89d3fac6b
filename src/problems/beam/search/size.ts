// How much work a beam is, so that a search can spare itself, and one that would take too long is refused.
import { positionsOf } from '../../../fem/loads.js';
import { baysOf } from '../../../fem/member.js';
import { sum } from '../../../numeric/vector.js';
import { isExact } from '../../../uncertainty/uncertain.js';
import type { Beam } from '../beam.js';
import { kindOf } from '../limits/limit.js';
import { fixedLengths } from './space.js';

export interface BeamSize {
  /** One step of a search: its elements, times the places where a limit can govern. */
  step: number;
  /** One proof of every limit: each element's curve under each uncertain load, by a solve of its own. */
  proof: number;
  /** Under rules: the patterns that are tried grow with the bays, and so does the work of each. */
  combinations: number;
}

/** A step up to this size gets the full search, and a larger one less in proportion. */
const FULL_SEARCH = 300;

/** Past these, an answer could take over a minute. The last is for the models that sample. */
export const LARGEST = { step: 20_000, proof: 4e6, combinations: 70_000, sampledStep: 2000 };

export function sizeOf(beam: Beam): BeamSize {
  const { segments, loads, hinges, limits, loadCases } = beam;
  const bays = baysOf(beam).length;
  const elements =
    segments.length + bays + hinges.length + new Set(loads.flatMap(positionsOf)).size;
  const scales = sum(
    loadCases.map(({ scale, bySpan }) => (isExact(scale) ? 0 : bySpan ? bays : 1)),
  );
  const places = sum(
    limits.map((limit) => (kindOf(limit).bySegment ? bays + segments.length : bays)),
  );
  return {
    step: elements * places,
    proof: elements ** 2 * (scales + 4) * limits.length,
    combinations:
      Math.max(...limits.map(({ combinations }) => combinations.length)) * (bays + 2) ** 2,
  };
}

export const effortOf = (beam: Beam): number => Math.min(1, FULL_SEARCH / sizeOf(beam).step);

/** What is too large about a beam, with the cure; undefined if nothing is. */
export function sizeProblem(beam: Beam): string | undefined {
  const { step, proof, combinations } = sizeOf(beam);
  const times = (size: number, most: number): string =>
    `${Math.ceil((10 * size) / most) / 10} times`;
  if (proof > LARGEST.proof)
    return `Together its segments, loads, spans and checks make this beam ${times(proof, LARGEST.proof)} too large to check within a minute. Use fewer of them, or fewer load cases by span.`;
  if (combinations > LARGEST.combinations)
    return `Together its spans and variable load cases make this beam ${times(combinations, LARGEST.combinations)} too large to check within a minute. Use fewer of them, or put loads that act together in one case.`;
  if (step > LARGEST.step && !fixedLengths(beam))
    return `Together its segments, spans and checks make this beam ${times(step, LARGEST.step)} too large to search within a minute. Use fewer of them, or fix the segments' lengths.`;
  return undefined;
}
