import type { Design } from '../decision/space.js';
import { boxAt } from '../uncertainty/box.js';
import { cutAt } from '../uncertainty/uncertain.js';
import type { Beam } from './beam.js';
import { greatestPeak, leastPeak } from './envelope.js';
import { influencer } from './influence.js';
import { moduliOf } from './moduli.js';

/** A modulus for each segment, at the points of the cut at `level` where a design's peak response is least and greatest. */
export function governingModuli(
  beam: Beam,
  x: Design,
  level = 0,
): { best: number[]; worst: number[] } {
  if (beam.response === 'elongation') {
    const intervals = beam.segments.map(({ material }) =>
      cutAt(beam.materials[material].modulus, level),
    );
    return { best: intervals.map((cut) => cut[1]), worst: intervals.map((cut) => cut[0]) };
  }
  const moduli = moduliOf(beam);
  const box = boxAt(moduli.coefficients, level);
  const influence = influencer(beam, moduli)(x);
  const [best, worst] = [leastPeak, greatestPeak].map((extreme) => {
    const { point } = extreme(influence, box);
    return moduli.ofSegment.map((k) => 1 / point[k]);
  });
  return { best, worst };
}
