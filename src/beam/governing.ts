import type { Design } from '../decision/space.js';
import { boxAt, type Box } from '../uncertainty/box.js';
import type { Beam } from './beam.js';
import { greatestPeak, leastPeak } from './envelope.js';
import { influencer } from './influence.js';
import { moduliOf } from './moduli.js';

/** A modulus for each segment, at the best and at the worst point of a box. */
export interface Governing {
  best: number[];
  worst: number[];
}

/** The moduli at which a design's peak response is least and greatest, within the cut at `level`. */
export function governingModuli(beam: Beam, x: Design, level = 0): Governing {
  const moduli = moduliOf(beam);
  const box: Box = boxAt(moduli.coefficients, level);
  const bySegment = (c: number[]): number[] => moduli.ofSegment.map((k) => 1 / c[k]);
  if (beam.response === 'elongation') return { best: bySegment(box.lo), worst: bySegment(box.hi) };
  const influence = influencer(beam, moduli)(x);
  return {
    best: bySegment(leastPeak(influence, box).point),
    worst: bySegment(greatestPeak(influence, box).point),
  };
}
