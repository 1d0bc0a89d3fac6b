import type { Design } from '../decision/space.js';
import { boxAt } from '../uncertainty/box.js';
import type { Beam } from './beam.js';
import { greatestPeak, leastPeak } from './envelope.js';
import { influencer } from './influence.js';
import { moduliOf } from './moduli.js';

/** A modulus for each segment, at the points of the interval box where a design's peak response is least and greatest. */
export function governingModuli(beam: Beam, x: Design): { best: number[]; worst: number[] } {
  if (beam.response === 'elongation') {
    const intervals = beam.segments.map(({ material }) => beam.materials[material].modulus.cuts[0]);
    return { best: intervals.map(({ max }) => max), worst: intervals.map(({ min }) => min) };
  }
  const moduli = moduliOf(beam);
  const box = boxAt(moduli.coefficients, 0);
  const influence = influencer(beam, moduli)(x);
  const [best, worst] = [leastPeak, greatestPeak].map((extreme) => {
    const { point } = extreme(influence, box);
    return moduli.ofSegment.map((k) => 1 / point[k]);
  });
  return { best, worst };
}
