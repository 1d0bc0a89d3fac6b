import { clamp, cumulative } from '../numeric/vector.js';
import { bandHalfWidth, empirical } from './empirical.js';
import { families, type Distribution } from './families.js';
import { outline, type Uncertain } from './uncertain.js';

/** Which distribution of a p-box, by its mean. The probability model takes the middle one. */
export type Mean = 'low' | 'middle' | 'high';

function uniform(min: number, max: number): Distribution {
  return {
    cdf: (value) => (value >= max ? 1 : value <= min ? 0 : (value - min) / (max - min)),
    quantile: (chance) => min + chance * (max - min),
  };
}

/** A piecewise linear density with the shape of the possibility distribution. */
function shaped(number: Uncertain): Distribution {
  const corners = outline(number);
  const pieces = corners
    .slice(1)
    .map((to, i) => ({ from: corners[i], to, width: to.value - corners[i].value }))
    .filter(({ width }) => width > 0)
    .map(({ from, to, width }) => ({ ...from, width, slope: (to.level - from.level) / width }));
  const areaOf = (i: number, run: number): number =>
    run * (pieces[i].level + (pieces[i].slope * run) / 2);
  const areas = cumulative(pieces.map(({ width }, i) => areaOf(i, width)));
  const total = areas[pieces.length];
  return {
    cdf(value) {
      let i = 0;
      while (i < pieces.length - 1 && pieces[i + 1].value <= value) i++;
      return (areas[i] + areaOf(i, clamp(value - pieces[i].value, 0, pieces[i].width))) / total;
    },
    quantile(chance) {
      let i = 0;
      while (i < pieces.length - 1 && areas[i + 1] < chance * total) i++;
      const { value, level, slope, width } = pieces[i];
      const area = chance * total - areas[i];
      const root = Math.sqrt(Math.max(0, level * level + 2 * slope * area));
      return value + (area > 0 ? Math.min(width, (2 * area) / (level + root)) : 0);
    },
  };
}

export function untruncated(number: Uncertain, which: Mean): Distribution {
  const { min, max } = number.cuts[0];
  const spec = number.distribution;
  if (min === max || spec?.type === 'uniform') return uniform(min, max);
  if (!spec) return shaped(number);
  if (spec.type === 'empirical') return empirical(spec);
  const middle = (spec.mean[0] + spec.mean[1]) / 2;
  const mean = { low: spec.mean[0], middle, high: spec.mean[1] }[which];
  // Across a p-box a normal keeps its sd, and the others keep their cov.
  const sameSd = spec.type === 'normal' || mean === middle;
  return families[spec.type](mean, sameSd ? spec.sd : (spec.sd * mean) / middle);
}

/** The share of the untruncated distribution that lies within the interval. */
export function massInside(number: Uncertain, which: Mean): number {
  const { min, max } = number.cuts[0];
  const whole = untruncated(number, which);
  return min === max ? 1 : whole.cdf(max) - whole.cdf(min);
}

function truncated(number: Uncertain, which: Mean): Distribution {
  const { min, max } = number.cuts[0];
  const whole = untruncated(number, which);
  if (min === max) return whole;
  const below = whole.cdf(min);
  const mass = whole.cdf(max) - below;
  return {
    cdf: (value) => (value <= min ? 0 : value >= max ? 1 : (whole.cdf(value) - below) / mass),
    quantile: (chance) =>
      chance <= 0
        ? min
        : chance >= 1
          ? max
          : clamp(whole.quantile(below + chance * mass), min, max),
  };
}

/** The number's distribution, truncated to its interval. */
export function distributionOf(number: Uncertain, which: Mean = 'middle'): Distribution {
  const { min, max } = number.cuts[0];
  const spec = number.distribution;
  const inside = truncated(number, which);
  if (spec?.type !== 'empirical' || which === 'middle' || min === max) return inside;
  // An edge of the confidence band, F ± ε. The mass that it moves lies at an end of the interval.
  const shift = (which === 'low' ? 1 : -1) * bandHalfWidth(spec.ranks.at(-1)!, spec.confidence);
  return {
    cdf: (value) => (value < min ? 0 : value >= max ? 1 : clamp(inside.cdf(value) + shift, 0, 1)),
    quantile: (chance) => inside.quantile(chance - shift),
  };
}
