import { project } from '../numeric/project.js';
import { filled } from '../numeric/vector.js';
import { cutAt } from '../uncertainty/uncertain.js';
import type { Beam } from './beam.js';
import { respond } from './finiteElements.js';

/** The peak response over the limit, with segments as equal as their bounds allow, at the likely moduli. */
export function typicalUtilisation(beam: Beam): number {
  const { segments, materials, length } = beam;
  const bounds = {
    lower: segments.map(({ minLength }) => minLength),
    upper: segments.map(({ maxLength }) => maxLength),
  };
  const lengths = project(filled(segments.length), bounds, length);
  const moduli = segments.map(({ material }) => {
    const [low, high] = cutAt(materials[material].modulus, 1);
    return (low + high) / 2;
  });
  return Math.abs(respond(beam, lengths, moduli).peak.value) / beam.limit;
}
