// The working behind each chance.
import type { CheckedDesign } from '../../api/types.js';
import { bestBy, groupIndices } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { writtenFactors } from '../../problems/beam/limits/kind.js';
import { withChoices } from '../../problems/beam/model/beam.js';
import { endForce, isLinearBar, linearLimitOf } from '../../problems/beam/search/linearBar.js';
import { utilisationOf } from '../../problems/beam/working/working.js';
import type { ChanceWorking } from '../../studies/chances.js';
import type { Entry } from '../../studies/compare.js';
import { cutAt, isExact } from '../../uncertainty/uncertain.js';
import type { Display } from '../../units/display.js';
import { formatChance, formatNumber } from '../../units/format.js';
import { causeText, checkName, utilisationText } from '../checks.js';
import { markup, type Markup } from '../markup.js';
import { proviso } from '../outside.js';
import { recipeText } from '../recipe.js';
import type { Report } from '../report.js';
import { entryName, MODEL_WORDS, spanText } from '../words.js';
import { note, steps, table, type SheetStep } from './blocks.js';
import { workedSteps } from './checkWorking.js';
import { namedNumbers } from './numbers.js';

type By<Method> = Extract<ChanceWorking, { by: Method }>;

const METHODS = {
  levels:
    'Under possibility, each uncertain number has a cut at every level from 0 (its range) to 1 (its likely values), whose ends move linearly between the levels given. If a design passes everywhere on the cuts at level α, its chance of passing is at least 1 − α.',
  distributions:
    'Under distributions, the chance is that of meeting every check at once. They are those of the inputs: independent, and each cut off at the ends of its range. So no chance here counts a value that falls outside.',
  ranges:
    'Where a number is not known as one distribution, each draw gives it a range. The least chance counts the draws that pass throughout those ranges, and the most those that pass somewhere.',
  convolution:
    'The elongation is a sum, whose distribution is found by numerical convolution, with no sampling.',
  sampling:
    'Each way of failing is linearised at its likeliest point, and its own chance found by convolution. Randomised quasi-Monte Carlo around those points then corrects for curvature and overlap.',
};

/** Enough digits that a small chance of failing can be read from a chance of passing. */
const exactChance = (chance: number): string =>
  formatNumber(chance, chance < 1 && chance > 0.9 ? 3 - Math.ceil(Math.log10(1 - chance)) : 4);

function levelSteps(
  beam: Beam,
  { model, level, checks }: By<'levels'>,
  judged: CheckedDesign,
  units: Display,
): SheetStep[] {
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
  const chance = `At least 1 − α = 1 − ${formatNumber(level)} = ${exactChance(lower)}, or ${formatChance(lower)}${proviso(beam)}.`;
  return [
    [MODEL_WORDS[model].title, found, cuts],
    [
      'Worst there',
      `${each.join('; ')}.${checks.length > 1 ? ' The highest is worked here.' : ''}`,
    ],
    ...workedSteps(beam, highest.check, highest.working, units),
    ['Chance', markup`<p class="passing">${chance}</p>`, most],
  ];
}

/** A bar that is loaded at its end alone has one linear limit, which can be written out. */
function inequalityText(beam: Beam, lengths: number[], units: Display): string {
  const limit = linearLimitOf(beam)!;
  const force = Math.abs(endForce(beam, writtenFactors(limit)));
  const terms = beam.segments.flatMap(({ section }, i) => {
    const size = units.value((force * lengths[i]) / section.area!, 'small');
    return size > 0 ? [`${formatNumber(size / units.toSI(1, 'modulus'))}/E${i + 1}`] : [];
  });
  return `It passes when Σ N·l/(A·E) = ${terms.join(' + ')} ≤ ${units.text(limit.allowed[0].value, 'small')}, with each segment’s E in ${units.unit('modulus')}.`;
}

function distributionStep(
  beam: Beam,
  { model, modes }: By<'distributions'>,
  judged: CheckedDesign,
  units: Display,
): SheetStep {
  const { lowerProbability: lower, upperProbability: upper, probabilityError: error } = judged;
  const ways = table({
    words: 2,
    head: ['Check', 'Likeliest to fail with', 'Utilisation there', 'Chance of that alone'],
    rows: modes.map(({ check, working, chance }) => [
      checkName(beam, check),
      causeText(beam, check, working, units),
      utilisationText(utilisationOf(working)),
      formatChance(Math.max(0, chance)),
    ]),
  });
  const doubt = error
    ? `, with a sampling error of at most ${formatNumber(error, 2)} at 99% confidence`
    : '';
  const trusted = 1 - beam.contamination;
  return [
    MODEL_WORDS[model].title,
    markup`<p class="passing">Chance ${spanText([lower, upper], exactChance)}${doubt}.</p>`,
    model === 'contaminated' && trusted > 0
      ? `The least is (1 − ε)·P = ${formatNumber(trusted)} × ${exactChance(Math.min(1, lower / trusted))}, with P the chance under the distributions. The most adds ε.`
      : undefined,
    modes.length > 0 ? ways : undefined,
  ];
}

function designSteps(
  { beam, units }: Report,
  entry: Entry,
  workings: ChanceWorking[],
): SheetStep[] {
  const built = withChoices(beam, entry.picks);
  const lengths = entry.lengths.map((length) => units.number(length, 'span', 5)).join(', ');
  const cut = entry.lengths.length > 1 ? ` Its lengths are ${lengths} ${units.unit('span')}.` : '';
  const summed = isLinearBar(built) && workings.some(({ by }) => by === 'distributions');
  return [
    [
      'Design',
      `${recipeText(beam, entry, units)}.${cut}`,
      summed ? inequalityText(built, entry.lengths, units) : undefined,
    ],
    ...workings.flatMap((working) => {
      const judged = entry.under[working.model]!;
      return working.by === 'levels'
        ? levelSteps(built, working, judged, units)
        : [distributionStep(built, working, judged, units)];
    }),
  ];
}

/** Undefined where the checks across the ranges settle every chance. */
export function chancesPart(report: Report, section: number): Markup | undefined {
  const { comparison, chances = [] } = report;
  if (chances.length === 0) return undefined;
  const entryOf = ({ entry }: ChanceWorking): Entry =>
    comparison.entries.find(({ id }) => id === entry)!;
  const parts = groupIndices(chances, ({ entry }) => entry).map((group, i) => {
    const workings = group.map((k) => chances[k]);
    const entry = entryOf(workings[0]);
    const names = comparison.entries
      .filter(({ design }) => design.join() === entry.design.join())
      .map(entryName);
    return markup`<h3>${section}.${i + 1} ${names.join('; ')}</h3>${steps(designSteps(report, entry, workings))}`;
  });
  const drawn = chances.filter(({ by }) => by === 'distributions');
  const sampled = (working: ChanceWorking): boolean =>
    entryOf(working).under[working.model]!.probabilityError !== undefined;
  const methods = [
    drawn.length < chances.length && METHODS.levels,
    drawn.length > 0 && METHODS.distributions,
    drawn.some(({ model }) => model === 'pbox' || model === 'mixed') && METHODS.ranges,
    !drawn.every(sampled) && METHODS.convolution,
    drawn.some(sampled) && METHODS.sampling,
  ];
  return markup`${methods.map((text) => (text ? markup`<p class="lead">${text}</p>` : ''))}${parts}${note('A design that passes across the ranges has a chance of 1, and one that may break a check that must be met across them has 0. For a design that is not worked here, make it the subject of a sheet.')}`;
}
