import cdf from '@stdlib/stats-base-dists-normal-cdf';
import quantile from '@stdlib/stats-base-dists-normal-quantile';
import { TAIL } from './tolerances.js';
import { clamp } from './vector.js';

export function normalCdf(z: number): number {
  return cdf(z, 0, 1);
}

export function normalDensity(z: number): number {
  return Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
}

/** The standard normal quantile, which is the reliability index of a chance. */
export function probit(chance: number): number {
  return quantile(clamp(chance, TAIL, 1 - TAIL), 0, 1);
}
