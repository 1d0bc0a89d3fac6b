// One mechanism for every model: a box drawn at random. An interval is always whole, a possibility
// distribution is cut at a level that all of them share, a probability distribution gives a point,
// and a p-box gives the interval between one quantile of its two bounding distributions.
import { memo, weakMemo } from '../numeric/memo.js';
import { findRoot } from '../numeric/roots.js';
import { TAIL, AGREEMENT, ROUNDING } from '../numeric/tolerances.js';
import { indices, sum, type Range } from '../numeric/vector.js';
import { convert, emptyBox, setRange, type Box, type Coefficient } from './box.js';
import { distributionOf, type Mean } from './distribution.js';
import type { Distribution } from './families.js';
import type { Row } from './row.js';
import type { Term } from './sum.js';
import { cutAt, cutEnd, hasPBox, isExact, type Treatment, type Uncertain } from './uncertain.js';

/** The lower probability takes the worst point of each box, and the upper one the best. */
export type Side = 'lower' | 'upper';

export interface RandomBox {
  /** Whether every box is a single point, so that the two sides agree. */
  precise: boolean;
  /** The box at a quantile for each coefficient, and a possibility level. */
  at(chances: (k: number) => number, level: number): Box;
  /** Whether number k follows the level, and not a quantile of its own. */
  followsLevel(k: number): boolean;
  /** On one side, the row holds when the sum of these independent terms is at most `bound`. */
  sumFor(row: Row, side: Side): { terms: Term[]; bound: number };
  /** The mean and variance of the end of coefficient k that a weight of this sign takes. */
  moments(k: number, weight: number, side: Side): { mean: number; variance: number };
}

interface Marginal extends Distribution {
  bulk: Range;
  body: Range;
}

const marginalsOf = (number: Uncertain): ((mean: Mean) => Marginal) =>
  memo((mean) => {
    const { cdf, quantile } = distributionOf(number, mean);
    return {
      cdf,
      quantile,
      bulk: [quantile(TAIL), quantile(1 - TAIL)],
      body: [quantile(0.02), quantile(0.98)],
    };
  });

function distributedTerm({ number, form }: Coefficient, weight: number, marginal: Marginal): Term {
  const rising = weight > 0 === (form === 'plain');
  const scaled = ([a, b]: Range): Range =>
    rising
      ? [weight * convert(form, a), weight * convert(form, b)]
      : [weight * convert(form, b), weight * convert(form, a)];
  const bulk = scaled(marginal.bulk);
  const body = scaled(marginal.body);
  return {
    support: scaled(cutAt(number, 0)),
    bulk,
    spread: Math.min(bulk[1] - bulk[0], 2.5 * (body[1] - body[0])),
    cdf(value) {
      const chance = marginal.cdf(convert(form, value / weight));
      return rising ? chance : 1 - chance;
    },
  };
}

/** The term f(α) for a uniform level α and a monotone f. */
function levelTerm(f: (level: number) => number): Term {
  const falling = f(0) > f(1) ? f : (level: number): number => f(1 - level);
  const support: Range = [falling(1), falling(0)];
  // A flat stretch at an end is an atom, which only the lattice handles well.
  const flat = falling(AGREEMENT) === support[1] || falling(1 - AGREEMENT) === support[0];
  return {
    support,
    bulk: support,
    spread: (support[1] - support[0]) * (flat ? AGREEMENT : 1),
    cdf: (value) => 1 - findRoot((level) => falling(level) - value, 0, 1, 10 * ROUNDING),
  };
}

/** Models that treat every number alike get the same box, and so share what is worked out under it. */
export function randomBox(
  coefficients: readonly Coefficient[],
  treatment: Treatment | 'mixed',
): RandomBox {
  const kinds = coefficients.map(({ number, treatAs }): Treatment => {
    const kind = isExact(number) ? 'interval' : treatment === 'mixed' ? treatAs : treatment;
    return kind === 'pbox' && !hasPBox(number) ? 'probability' : kind;
  });
  return boxCache(coefficients)(kinds.join());
}

const boxCache = weakMemo((coefficients: readonly Coefficient[]) =>
  memo((kinds: string) => boxOf(coefficients, kinds.split(',') as Treatment[])),
);

function boxOf(coefficients: readonly Coefficient[], kinds: Treatment[]): RandomBox {
  const marginals = memo(marginalsOf);
  const marginal = (k: number, high: boolean): Marginal =>
    marginals(coefficients[k].number)(kinds[k] !== 'pbox' ? 'middle' : high ? 'high' : 'low');
  const takesHigh = (k: number, weight: number, side: Side): boolean =>
    (weight >= 0 === (side === 'lower')) === (coefficients[k].form === 'plain');
  /** One end of number k, at its quantile or its level. */
  const end = (k: number, high: boolean, chance: number, level: number): number =>
    kinds[k] === 'probability' || kinds[k] === 'pbox'
      ? marginal(k, high).quantile(chance)
      : cutEnd(coefficients[k].number, kinds[k] === 'interval' ? 0 : level, high);
  const endMoments = memo((key: number) => {
    const k = key >> 1;
    const values = indices(32).map((i) => {
      const u = (i + 0.5) / 32;
      return convert(coefficients[k].form, end(k, key % 2 === 1, u, u));
    });
    const mean = sum(values) / values.length;
    return { mean, variance: sum(values.map((value) => (value - mean) ** 2)) / values.length };
  });

  return {
    precise: kinds.every((kind, k) => kind === 'probability' || isExact(coefficients[k].number)),
    followsLevel: (k) => kinds[k] === 'possibility',
    at(chances, level) {
      const box = emptyBox(coefficients.length);
      coefficients.forEach(({ form }, k) => {
        const low = end(k, false, chances(k), level);
        setRange(
          box,
          k,
          form,
          low,
          kinds[k] === 'probability' ? low : end(k, true, chances(k), level),
        );
      });
      return box;
    },
    sumFor(row, side) {
      const terms: Term[] = [];
      const cut: { k: number; weight: number; high: boolean }[] = [];
      row.terms.forEach((k, i) => {
        const weight = row.weights[i];
        if (weight === 0) return;
        const high = takesHigh(k, weight, side);
        if (kinds[k] === 'interval' || kinds[k] === 'possibility') cut.push({ k, weight, high });
        else terms.push(distributedTerm(coefficients[k], weight, marginal(k, high)));
      });
      const cutSum = (level: number): number =>
        sum(
          cut.map(
            ({ k, weight, high }) => weight * convert(coefficients[k].form, end(k, high, 0, level)),
          ),
        );
      terms.push(levelTerm(cutSum));
      const varies = ({ bulk }: Term): boolean => bulk[1] - bulk[0] > ROUNDING;
      const constant = sum(terms.map((term) => (varies(term) ? 0 : term.bulk[0])));
      return { terms: terms.filter(varies), bound: row.bound - constant };
    },
    moments: (k, weight, side) => endMoments(2 * k + Number(takesHigh(k, weight, side))),
  };
}
