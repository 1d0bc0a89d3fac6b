// The working behind each chance.
import type { CheckedDesign } from '../../api/types.js';
import type { ModelName } from '../../decision/models/model.js';
import { bestBy } from '../../numeric/vector.js';
import { withChoices, type Beam } from '../../problems/beam/beam.js';
import type { ChanceWorking } from '../../studies/chances.js';
import { cutAt, isExact } from '../../uncertainty/uncertain.js';
import { formatChance, formatNumber, type Display } from '../../units/display.js';
import { causeText, checkName, utilisationText } from '../checks.js';
import { markup, type Markup } from '../markup.js';
import { recipeText } from '../recipe.js';
import type { Report } from '../report.js';
import { entryName, MODEL_WORDS, spanText } from '../words.js';
import { note, steps, table, type Step } from './blocks.js';
import { comparedText, utilisationOf, workedSteps } from './checkWorking.js';
import { namedNumbers } from './numbers.js';

type By<Method> = Extract<ChanceWorking, { by: Method }>;

const LEVELS =
  'Under possibility, each uncertain number has a cut at every level from 0 (its range) to 1 (its likely values), whose ends move linearly between the levels given. If a design passes everywhere on the cuts at level α, its chance of passing is at least 1 − α.';
const DISTRIBUTIONS =
  'The distributions are those of the inputs: independent, and each cut off at the ends of its range. So no chance here counts a value that falls outside.';

/** Enough digits that a small chance of failing can be read from a chance of passing. */
const exactChance = (chance: number): string =>
  formatNumber(chance, chance < 1 && chance > 0.9 ? 3 - Math.ceil(Math.log10(1 - chance)) : 4);

function levelSteps(
  beam: Beam,
  { level, checks }: By<'levels'>,
  judged: CheckedDesign,
  units: Display,
): Step[] {
  const { lowerProbability: lower, upperProbability: upper } = judged;
  const numbers = namedNumbers(beam, units).filter(({ number }) => !isExact(number));
  // The cut at the level found lies between those at the nearest levels that were given.
  const own = lower > 0 ? level : upper;
  const given = numbers.flatMap(({ number }) => number.cuts.map((cut) => cut.level));
  const below = Math.max(0, ...given.filter((one) => one < own));
  const above = Math.min(1, ...given.filter((one) => one > own));
  const levels = [...new Set([0, below, own, above, 1])];
  const cuts = table({
    words: 1,
    head: ['Number', ...levels.map((one) => `Level ${formatNumber(one)}`)],
    rows: numbers.map(({ heading, number, range }) => [
      heading,
      ...levels.map((one) => range(cutAt(number, one))),
    ]),
  });
  const highest = bestBy(checks, ({ working }) => utilisationOf(working));
  const each = checks.map(
    ({ check, working }) => `${checkName(beam, check)}: ${utilisationText(utilisationOf(working))}`,
  );
  const found =
    lower > 0
      ? `α = ${formatNumber(level)} is the lowest level on whose cuts the design is proved to pass.`
      : 'The design is not shown to pass even on the cuts at level 1, so α = 1.';
  const most =
    upper < 1
      ? `It is at most ${formatChance(upper)}: ${formatNumber(upper)} is the highest level whose cuts have a point where it was found to pass.`
      : undefined;
  const chance = `At least 1 − α = 1 − ${formatNumber(level)} = ${exactChance(lower)}, or ${formatChance(lower)}.`;
  return [
    ['Level', found, cuts],
    [
      'Worst there',
      `${each.join('; ')}.${checks.length > 1 ? ' The highest is worked here.' : ''}`,
    ],
    ...workedSteps(beam, highest.check, highest.working, units),
    ['Chance', markup`<p class="passing">${chance}</p>`, most],
  ];
}

function modelText(
  { contamination: epsilon }: Beam,
  model: ModelName,
  { lowerProbability }: CheckedDesign,
): string {
  if (model === 'probability') return 'The chance that every check is met at once.';
  if (model !== 'contaminated')
    return 'Each draw gives a range for the numbers that are not known as one distribution. The least chance counts the draws in which every check is met throughout those ranges, and the most those in which all are met somewhere.';
  const trusted =
    epsilon < 1
      ? ` = ${formatNumber(1 - epsilon)} × ${exactChance(Math.min(1, lowerProbability / (1 - epsilon)))}`
      : '';
  return `With ε = ${formatNumber(epsilon)}, the numbers may be anywhere in their ranges, where this design can fail. So the least chance is (1 − ε)·P${trusted}, with P that under the distributions; the most adds ε.`;
}

function distributionSteps(
  beam: Beam,
  { model, modes }: By<'distributions'>,
  judged: CheckedDesign,
  units: Display,
): Step[] {
  const { lowerProbability: lower, upperProbability: upper, probabilityError: error } = judged;
  const method =
    error === undefined
      ? 'The elongation is a sum of independent terms N·l/(A·E), one for each modulus. Its distribution is found by numerical convolution, with no sampling.'
      : 'Each way of failing is linearised at its likeliest point, and its own chance found by convolution. Randomised quasi-Monte Carlo around those points then corrects for curvature and overlap.';
  const ways = table({
    words: 3,
    head: ['Check', 'Likeliest to fail with', 'There', 'Chance of that alone'],
    rows: modes.map(({ check, working, chance }) => [
      checkName(beam, check),
      causeText(beam, check, working, units),
      comparedText(beam, check, working, units),
      formatChance(Math.max(0, chance)),
    ]),
  });
  const doubt = error
    ? `, with a sampling error of at most ${formatNumber(error, 2)} at 99% confidence`
    : '';
  return [
    ['Model', modelText(beam, model, judged)],
    ['Method', method, modes.length > 0 ? ways : undefined],
    ['Chance', markup`<p class="passing">${spanText([lower, upper], exactChance)}${doubt}.</p>`],
  ];
}

/** Undefined where the checks across the ranges settle every chance. */
export function chancesPart(
  { beam, comparison, chances = [], units }: Report,
  section: number,
): Markup | undefined {
  if (chances.length === 0) return undefined;
  const parts = chances.map((working, i) => {
    const entry = comparison.entries.find(({ id }) => id === working.entry)!;
    const [built, judged] = [withChoices(beam, entry.picks), entry.under[working.model]!];
    const lengths = entry.lengths.map((length) => units.number(length, 'span', 5)).join(', ');
    const cut =
      entry.lengths.length > 1 ? ` Its lengths are ${lengths} ${units.unit('span')}.` : '';
    const list =
      working.by === 'levels'
        ? levelSteps(built, working, judged, units)
        : distributionSteps(built, working, judged, units);
    return markup`<h3>${section}.${i + 1} ${entryName(entry)}, under the ${MODEL_WORDS[working.model].title.toLowerCase()} model</h3>${steps([['Design', `${recipeText(beam, entry, units)}.${cut}`], ...list])}`;
  });
  const uses = (method: ChanceWorking['by']): boolean => chances.some(({ by }) => by === method);
  const opening = [uses('levels') && LEVELS, uses('distributions') && DISTRIBUTIONS]
    .filter(Boolean)
    .join(' ');
  return markup`<p class="lead">${opening}</p>${parts}${note('A design that passes across the ranges has a chance of 1, and one that may break a check that must be met across them has 0. For a design that is not worked here, make it the subject of a sheet.')}`;
}
