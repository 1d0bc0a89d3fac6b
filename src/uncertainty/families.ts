import gammaln from '@stdlib/math-base-special-gammaln';
import { normalCdf, probit } from '../numeric/normal.js';
import { findRoot } from '../numeric/roots.js';
import { SLACK } from '../numeric/tolerances.js';
import type { Family } from './uncertain.js';

export interface Distribution {
  cdf(value: number): number;
  quantile(chance: number): number;
}

export interface Parametric extends Distribution {
  logDensity(value: number): number;
}

const LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

function normal(mean: number, sd: number): Parametric {
  return {
    cdf: (value) => normalCdf((value - mean) / sd),
    quantile: (chance) => mean + sd * probit(chance),
    logDensity: (value) => -(((value - mean) / sd) ** 2) / 2 - Math.log(sd) - LOG_ROOT_TWO_PI,
  };
}

/** σ² = ln(1 + cov²) and μ = ln(mean) − σ²/2. */
function lognormal(mean: number, sd: number): Parametric {
  const variance = Math.log1p((sd / mean) ** 2);
  const log = normal(Math.log(mean) - variance / 2, Math.sqrt(variance));
  return {
    cdf: (value) => (value > 0 ? log.cdf(Math.log(value)) : 0),
    quantile: (chance) => Math.exp(log.quantile(chance)),
    logDensity: (value) => log.logDensity(Math.log(value)) - Math.log(value),
  };
}

/** The shape k solves Γ(1 + 2/k) / Γ(1 + 1/k)² = 1 + cov². */
function weibull(mean: number, sd: number): Parametric {
  const target = Math.log1p((sd / mean) ** 2);
  const inverse = findRoot((r) => target - gammaln(1 + 2 * r) + 2 * gammaln(1 + r), SLACK, 50);
  const shape = 1 / inverse;
  const scale = mean / Math.exp(gammaln(1 + inverse));
  return {
    cdf: (value) => (value > 0 ? -Math.expm1(-((value / scale) ** shape)) : 0),
    quantile: (chance) => scale * (-Math.log1p(-chance)) ** inverse,
    logDensity: (value) =>
      Math.log(shape / scale) + (shape - 1) * Math.log(value / scale) - (value / scale) ** shape,
  };
}

const EULER = 0.5772156649015329;

/** Of largest values: F = exp(−exp(−(x − mode)/scale)), with sd = π·scale/√6 and mean = mode + γ·scale. */
function gumbel(mean: number, sd: number): Parametric {
  const scale = (sd * Math.sqrt(6)) / Math.PI;
  const mode = mean - EULER * scale;
  const reduced = (value: number): number => (value - mode) / scale;
  return {
    cdf: (value) => Math.exp(-Math.exp(-reduced(value))),
    quantile: (chance) => mode - scale * Math.log(-Math.log(chance)),
    logDensity: (value) => -reduced(value) - Math.exp(-reduced(value)) - Math.log(scale),
  };
}

/** Each family by the mean and standard deviation of the number itself, before any truncation. */
export const families: Record<Family, (mean: number, sd: number) => Parametric> = {
  normal,
  lognormal,
  weibull,
  gumbel,
};
