// A field that could not be read is NaN here, and fails no further comparison.
import { ROUNDING } from '../numeric/tolerances.js';
import type { Range } from '../numeric/vector.js';
import { massInside } from '../uncertainty/distribution.js';
import {
  exactly,
  type AlphaCut,
  type DistributionSpec,
  type Uncertain,
} from '../uncertainty/uncertain.js';
import type { Findings, Path } from './error.js';
import type { DistributionEntry, UncertainEntry } from './types.js';

/** With less of itself than this inside the interval, a distribution is surely a mistake. */
const LEAST_MASS = 1e-4;

interface Reader<T> {
  read(value: T): number;
  fault(keys: Path, message: string): void;
}

/** The same value in two units can differ by rounding. */
const exceeds = (a: number, b: number): boolean => a - b > ROUNDING * Math.abs(b);

function pair<T>(value: T | [T, T], key: Path, { read, fault }: Reader<T>): Range {
  const [from, to] = Array.isArray(value) ? value.map(read) : [read(value), read(value)];
  if (exceeds(from, to)) fault(key, 'The first value is above the second. Swap them.');
  return [from, Math.max(from, to)];
}

function cutsOf<T>(entry: UncertainEntry<T>, reader: Reader<T>): AlphaCut[] {
  const { read, fault } = reader;
  const cuts: AlphaCut[] = [{ level: 0, min: read(entry.min), max: read(entry.max) }];
  if (exceeds(cuts[0].min, cuts[0].max)) {
    fault(['min'], `min (${entry.min}) is above max (${entry.max}). Lower min, or raise max.`);
    return exactly(NaN).cuts;
  }
  cuts[0].max = Math.max(cuts[0].min, cuts[0].max);
  const given = (entry.cuts ?? [])
    .map(({ level, min, max }, i) => ({
      level,
      min: read(min),
      max: read(max),
      key: ['cuts', i] as Path,
    }))
    .sort((a, b) => a.level - b.level);
  if (entry.likely !== undefined) {
    const [min, max] = pair(entry.likely, ['likely'], reader);
    given.push({ level: 1, min, max, key: ['likely'] });
  }
  for (const { level, min, max, key } of given) {
    const outer = cuts[cuts.length - 1];
    const around =
      cuts.length === 1
        ? `min and max (${entry.min} to ${entry.max})`
        : `the cut at level ${outer.level}`;
    if (exceeds(min, max)) fault(key, 'Its min is above its max. Swap them.');
    else if (exceeds(outer.min, min) || exceeds(max, outer.max)) {
      const cure = key[0] === 'cuts' ? 'Cuts must be nested: narrow this one' : 'Move it inside';
      fault(key, `This is not within ${around}. ${cure}, or widen what lies around it.`);
    } else if (level !== outer.level) {
      const low = Math.min(Math.max(min, outer.min), outer.max);
      cuts.push({ level, min: low, max: Math.min(Math.max(max, low), outer.max) });
    } else if (exceeds(min, outer.min) || exceeds(outer.max, max)) {
      fault(key, `Level ${level} is already given by ${around}. Give each level once.`);
    }
  }
  const top = cuts[cuts.length - 1];
  return top.level === 1 ? cuts : [...cuts, { ...top, level: 1 }];
}

/** Its `mean` and `sd`, which a fit records, describe the results and change nothing. */
function empiricalOf<T>(
  { values: typed, ranks: given, confidence = 0.95 }: DistributionEntry<T>,
  { read, fault }: Reader<T>,
): DistributionSpec | undefined {
  const refusal = (keys: Path, message: string): undefined =>
    void fault(['distribution', ...keys], message);
  if (!Array.isArray(typed))
    return refusal(
      ['values'],
      'This is missing. An empirical distribution needs its test results.',
    );
  const values = typed.map((value) => read(value));
  if (values.some(Number.isNaN)) return undefined;
  if (!given) values.sort((a, b) => a - b);
  const ranks = given ?? values.map((_, i) => i + 1);
  if (ranks.length !== values.length)
    return refusal(
      ['ranks'],
      `There are ${values.length} values and ${ranks.length} ranks. Give one rank for each value, or none.`,
    );
  const misplaced = ranks.findIndex(
    (rank, i) => !Number.isInteger(rank) || (i === 0 ? rank !== 1 : rank <= ranks[i - 1]),
  );
  if (misplaced >= 0)
    return refusal(
      ['ranks', misplaced],
      'Ranks are whole numbers that rise from 1 to the number of results. Correct this one.',
    );
  for (let i = 1; i < values.length; i++) {
    if (exceeds(values[i - 1], values[i]))
      return refusal(
        ['values', i],
        'This is below the value before it. With ranks, give the values in rising order.',
      );
    values[i] = Math.max(values[i - 1], values[i]);
  }
  if (!exceeds(values.at(-1)!, values[0]))
    return refusal(['values'], 'These are all the same. Give an exact value instead.');
  if (confidence >= 1)
    return refusal(['confidence'], 'No band is certain. Give less than 1, such as 0.95.');
  return { type: 'empirical', values, ranks, confidence };
}

function distributionOf<T>(
  entry: DistributionEntry<T>,
  { read, fault }: Reader<T>,
): DistributionSpec | undefined {
  const { type, mean, sd, cov } = entry;
  const refusal = (key: string, message: string): undefined =>
    void fault(['distribution', key], message);
  if (type === 'empirical') return empiricalOf(entry, { read, fault });
  const stray = (['values', 'ranks', 'confidence'] as const).find(
    (key) => entry[key] !== undefined,
  );
  if (stray)
    return refusal(
      stray,
      'Only an empirical distribution takes this. Remove it, or change the type.',
    );
  if (type === 'uniform') {
    const extra = (['mean', 'sd', 'cov'] as const).find((key) => entry[key] !== undefined);
    return extra
      ? refusal(extra, 'A uniform distribution takes only min and max. Remove this.')
      : { type };
  }
  if (mean === undefined)
    return refusal('mean', `This is missing. A ${type} distribution needs its mean.`);
  if ((sd === undefined) === (cov === undefined))
    return refusal('cov', `Give either sd or cov${sd === undefined ? '' : ', and not both'}.`);
  const means = pair(mean, ['distribution', 'mean'], { read, fault });
  const anySign = type === 'normal' || (type === 'gumbel' && means[0] === means[1]);
  if (!anySign && means[0] <= 0)
    return refusal('mean', `A ${type} distribution needs a mean above zero.`);
  const spread = sd === undefined ? (cov! * Math.abs(means[0] + means[1])) / 2 : read(sd);
  if (spread === 0) return refusal('cov', 'With a mean of zero, give sd instead.');
  if (spread < 1e-7 * Math.abs(means[1]))
    return refusal(
      sd === undefined ? 'cov' : 'sd',
      'This spread is too small to matter. Give an exact value instead.',
    );
  return { type, mean: means, sd: spread };
}

export function toUncertain<T>(
  entry: T | UncertainEntry<T>,
  read: (value: T) => number,
  path: Path,
  findings: Findings,
): Uncertain {
  if (typeof entry !== 'object') return exactly(read(entry));
  const { distribution, outsideChance, basis } = entry as UncertainEntry<T>;
  const reader: Reader<T> = {
    read,
    fault: (keys, message) => findings.fault([...path, ...keys], message),
  };
  const cuts = cutsOf(entry as UncertainEntry<T>, reader);
  const spec = distribution && distributionOf(distribution, reader);
  const range = {
    cuts,
    ...(outsideChance !== undefined && { outsideChance }),
    ...(basis && { basis }),
  };
  if (!spec) return range;
  const number = { ...range, distribution: spec };
  const parameters = 'sd' in spec ? spec.sd + spec.mean[1] : 0;
  const readable = spec.type !== 'uniform' && !Number.isNaN(parameters + cuts[0].max);
  if (
    readable &&
    !(Math.min(massInside(number, 'low'), massInside(number, 'high')) >= LEAST_MASS)
  ) {
    reader.fault(
      ['distribution'],
      `Almost none of this distribution lies between min and max. Check its ${spec.type === 'empirical' ? 'values' : 'mean, spread'} and units, or widen the interval.`,
    );
  }
  return number;
}
