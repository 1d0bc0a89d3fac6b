// The answer in plain sentences: what to build, and then what trusting more would save.
import type { Assessment, Check, ModelSolution } from '../api/types.js';
import type { ModelName } from '../decision/models/model.js';
import { groupIndices } from '../numeric/vector.js';
import { beamNumbers, type Beam } from '../problems/beam/beam.js';
import { kindOf } from '../problems/beam/limits/limit.js';
import { withChoices } from '../problems/beam/model/beam.js';
import { segmentKind } from '../problems/beam/model/segments.js';
import { hasOneModulus } from '../problems/beam/results/testedModulus.js';
import { isSoleDesign } from '../problems/beam/search/space.js';
import type { Bracing } from '../studies/bracing.js';
import type { Comparison, Entry } from '../studies/compare.js';
import { cutAt, isExact, likelyValue, type Uncertain } from '../uncertainty/uncertain.js';
import type { Display } from '../units/display.js';
import { formatChance, formatNumber } from '../units/format.js';
import { utilisationText } from './checks.js';
import { restraintText } from './notChecked.js';
import { outsideText, proviso } from './outside.js';
import { hasPlaceholderPrices, pricedRecipeText, recipeText } from './recipe.js';
import { cureText, excessText, fails, openChecks } from './shortfall.js';
import { capital, gainWords, isSameGain, MODEL_WORDS, rangeText } from './words.js';

/** One way of choosing, and its answer. The first is the recommendation. */
export interface Sentence {
  model: ModelName | 'conventional';
  /** What it trusts. */
  title: string;
  /** The id of the entry that it names, if that is not the recommendation over again. */
  entry?: string;
  lead: string;
  text: string;
  /** Set on a lead that says that a check cannot be met. */
  failing?: boolean;
}

interface Context {
  beam: Beam;
  comparison: Comparison;
  units: Display;
}

const entryOf = ({ comparison }: Context, id: string): Entry =>
  comparison.entries.find((entry) => entry.id === id)!;

const joined = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(' ');

export const isCertain = (beam: Beam): boolean =>
  beamNumbers(beam).coefficients.every(({ number }) => isExact(number));

/** The modulus of a design of one material, where nothing else is uncertain. */
function onlyModulus(beam: Beam, { picks }: Entry): Uncertain | undefined {
  const [material, other] = new Set(withChoices(beam, picks).segments.map((one) => one.material));
  const { modulus } = beam.materials[material];
  const alone = other === undefined && beamNumbers(beam).labels.every(({ of }) => of === 'modulus');
  return alone && !isExact(modulus) ? modulus : undefined;
}

function whereText({ beam, units }: Context, entry: Entry): string {
  const modulus = onlyModulus(beam, entry);
  if (!modulus) return isCertain(beam) ? 'at the values that you gave' : 'across your ranges';
  return `for any E from ${rangeText(cutAt(modulus, 0), units, 'modulus')} ${units.unit('modulus')}`;
}

/** The technical term, and whether the optimum is proved. */
function termText({ beam, units }: Context, model: ModelName, { method }: ModelSolution): string {
  const name = MODEL_WORDS[model].title.toLowerCase();
  if (isSoleDesign(beam)) return `(${name} model)`;
  const best = model === 'interval' ? gainWords(beam, units).best : 'the best bet';
  const among = beam.choices.length > 0 ? ' of those listed' : '';
  return `(${name} maximin; ${method === 'exact' ? `proved ${best}${among}` : `${best} that a search found`})`;
}

/** The checks on which a bolder design gambles. */
function limitsAtRisk({ limits }: Beam): string {
  const free = limits.filter(({ always }) => !always);
  const alike = free.length > 0 && free.every(({ type }) => type === free[0].type);
  return alike ? `the ${free[0].type} limit${free.length > 1 ? 's' : ''}` : 'every limit';
}

function chanceClause(beam: Beam, design: Assessment): string {
  const { lowerProbability: lower, upperProbability: upper, probabilityError = 0 } = design;
  if (openChecks(design).length === 0) return 'passing every check across your ranges';
  if (lower === 1) return 'with no failure found across your ranges';
  const precise = upper - lower < 1e-9 && probabilityError === 0;
  if (lower > 0.999) {
    const most = 1 - lower + probabilityError;
    return `with a chance of ${precise || most < 1e-9 ? '' : 'at most '}${formatChance(most)} of failing a check${proviso(beam)}`;
  }
  const word = precise ? '' : upper - lower < 1e-9 ? 'about ' : 'at least ';
  return `with a chance of ${word}${formatChance(lower)} of meeting ${limitsAtRisk(beam)}${proviso(beam)}`;
}

function worstText(beam: Beam, design: Assessment): string | undefined {
  if (openChecks(design).length === 0) return undefined;
  const gamble = design.lowerProbability < 0.5 && 'That is a gamble.';
  return joined(gamble, `At worst, ${excessText(beam, design, 1)}.`);
}

/** A round section cannot tip over. */
function holdingText(beam: Beam, { picks }: Entry): string | false {
  const tips = withChoices(beam, picks).segments.some(
    ({ section: { shape } }) => shape !== 'circle' && shape !== 'tube',
  );
  const sized = beam.choices.some(({ of }) => of === 'section');
  const unchecked = beam.limits.every(({ type }) => type !== 'buckling');
  return beam.kind === 'beam' && unchecked && (tips || sized) && restraintText(beam);
}

function noDesignText(beam: Beam, model: ModelName, proved: boolean): string {
  if (isSoleDesign(beam))
    return model === 'interval'
      ? `this ${beam.kind} does not pass across your ranges.`
      : `this ${beam.kind} has no assured chance of passing.`;
  const none = proved ? 'no design' : 'the search found no design that';
  return `${none} ${model === 'interval' ? 'passes across your ranges' : 'has an assured chance of passing'}.`;
}

/** For one model's answer on its own, as the command prints it. */
export function noSafeText(
  beam: Beam,
  model: ModelName,
  closest: Assessment,
  units: Display,
  proved: boolean,
): string {
  return joined(
    noDesignText(beam, model, proved),
    openChecks(closest).length > 0 && `In the closest, ${excessText(beam, closest)} at worst.`,
    cureText(beam, closest, units),
  );
}

const titleOf = (model: ModelName): string =>
  model === 'interval'
    ? 'Across your ranges'
    : `Trusting ${model === 'possibility' ? 'the likely values' : MODEL_WORDS[model].trusting}`;

function recommendation(context: Context, model: ModelName): Sentence {
  const { beam, comparison, units } = context;
  const [solution, entry] = [comparison.solutions[model]!, entryOf(context, model)];
  const title = titleOf(model);
  const { maximin, stiffest } = solution;
  if (!maximin) {
    const closest = isSoleDesign(beam)
      ? 'At worst,'
      : `The closest is ${recipeText(beam, entry, units)}${fails(stiffest!) ? ', which fails' : ''}: at worst,`;
    return {
      model,
      title,
      entry: entry.id,
      failing: true,
      lead:
        isSoleDesign(beam) && fails(stiffest!)
          ? `This ${beam.kind} fails.`
          : capital(noDesignText(beam, model, solution.method === 'exact')),
      text: joined(
        openChecks(stiffest!).length > 0 && `${closest} ${excessText(beam, stiffest!)}.`,
        isSoleDesign(beam) && hasOneModulus(beam) && !fails(stiffest!)
          ? 'A load test may settle it: see “What it can carry”.'
          : cureText(beam, stiffest!, units),
      ),
    };
  }
  const recipe = pricedRecipeText(beam, entry, maximin.gain, units);
  const term = termText(context, model, solution);
  const passes = openChecks(maximin).length === 0;
  const claim = passes
    ? `It passes every check ${whereText(context, entry)} ${term}.`
    : `It trusts ${MODEL_WORDS[model].trusting}, ${chanceClause(beam, maximin)} ${term}.`;
  return {
    model,
    title,
    entry: entry.id,
    lead:
      passes && isSoleDesign(beam)
        ? `This ${beam.kind} passes.`
        : `${passes ? 'Build this' : 'The best bet'}: ${recipe}.`,
    text: joined(
      claim,
      worstText(beam, maximin),
      outsideText(beam, entry),
      holdingText(beam, entry),
    ),
  };
}

/** Whether a model's answer is as safe as the interval one, and no better. */
export function agreesWithRanges({ solutions }: Comparison, model: ModelName): boolean {
  const [sure, own] = [solutions.interval?.maximin, solutions[model]?.maximin];
  return sure !== undefined && own?.lowerProbability === 1 && isSameGain(own.gain, sure.gain);
}

const SAME = 'The same as the recommended one';

function agreement(context: Context, model: ModelName): Sentence {
  const { beam, units } = context;
  const own = { model, title: titleOf(model) };
  if (isSoleDesign(beam))
    return { ...own, lead: 'It passes.', text: 'It does so across your ranges too.' };
  const reason = isCertain(beam)
    ? 'nothing in it is uncertain'
    : beam.limits.every(({ always }) => always)
      ? 'every check must pass across the ranges'
      : 'no saving is worth the risk of a failure';
  return {
    ...own,
    lead: `${capital(recipeText(beam, entryOf(context, 'interval'), units))}.`,
    text: `${SAME}: ${reason} (${MODEL_WORDS[model].title.toLowerCase()} maximin).`,
  };
}

/** What another model would build instead. */
function alternative(context: Context, model: ModelName): Sentence {
  const { beam, comparison, units } = context;
  const title = titleOf(model);
  if (agreesWithRanges(comparison, model)) return agreement(context, model);
  const solution = comparison.solutions[model]!;
  const { maximin } = solution;
  if (!maximin) {
    return {
      model,
      title,
      lead: capital(noDesignText(beam, model, solution.method === 'exact')),
      text: '',
    };
  }
  const sure = comparison.solutions.interval?.maximin;
  const entry = entryOf(context, model);
  const parts = [
    sure &&
      maximin.gain > sure.gain &&
      !hasPlaceholderPrices(beam) &&
      gainWords(beam, units).advantage(maximin.gain, sure.gain),
    chanceClause(beam, maximin),
  ];
  return {
    model,
    title,
    entry: entry.id,
    lead: isSoleDesign(beam)
      ? 'It may pass.'
      : `${capital(pricedRecipeText(beam, entry, maximin.gain, units))}.`,
    text: joined(
      `${capital(parts.filter(Boolean).join(', '))} ${termText(context, model, solution)}.`,
      sure &&
        maximin.gain > sure.gain &&
        !hasPlaceholderPrices(beam) &&
        `That pays, as a failure counts as ${gainWords(beam, units).failure(comparison.penalty)}.`,
      worstText(beam, maximin),
      !sure && holdingText(beam, entry),
    ),
  };
}

function assuranceSentence(context: Context): Sentence[] {
  const { beam, comparison, units } = context;
  if (!comparison.assurance) return [];
  const { model, level } = comparison.assurance;
  const { reliable } = comparison.solutions[model]!;
  const title = `At least ${formatNumber(100 * level, 9)}% sure, trusting ${MODEL_WORDS[model].trusting}`;
  if (!reliable)
    return [
      { model, title, lead: 'No design was found.', text: 'Ask for less, or relax the limits.' },
    ];
  const lead = `${capital(pricedRecipeText(beam, entryOf(context, 'reliable'), reliable.gain, units))}.`;
  return [
    {
      model,
      title,
      entry: 'reliable',
      lead,
      text: joined(`${capital(chanceClause(beam, reliable))}.`, worstText(beam, reliable)),
    },
  ];
}

/** How sure a design that passes the usual calculation is of passing in fact. */
function surenessText({ beam }: Context, { under }: Entry): string {
  const judged = under.possibility ?? Object.values(under)[0];
  if (!judged) return '';
  const open = openChecks(judged);
  if (open.length === 0) return 'It passes across your ranges too.';
  const sure =
    judged.lowerProbability >= 0.5
      ? `at least ${formatChance(judged.lowerProbability)} sure`
      : 'not assured';
  const isOfStiffness = ({ type }: Check): boolean =>
    ['deflection', 'elongation', 'frequency'].includes(type);
  const flexible = open.every((check) => isOfStiffness(check) && !check.always);
  return joined(
    flexible && beam.limits.some(({ type }) => type === 'stress') && 'Strong enough.',
    flexible
      ? `Stiff enough: ${sure}.`
      : open.every(({ always }) => !always) && `Passing: ${sure}.`,
    `At worst, ${excessText(beam, judged, 1)}.`,
  );
}

/** What a span table or a hand calculation would give. */
function usual(context: Context): Sentence[] {
  const { beam, comparison, units } = context;
  if (!comparison.conventional) return [];
  const own = { model: 'conventional', title: 'Usual calculation' } as const;
  const entry = comparison.entries.find(({ role }) => role === 'conventional');
  const { checks, gain, role } = entryOf(context, comparison.models[0]);
  const most = utilisationText(
    Math.max(...(entry?.checks ?? checks).map(({ conventional }) => conventional)),
  );
  if (!entry)
    return [
      {
        ...own,
        lead: isSoleDesign(beam) ? `It fails, at ${most}.` : 'No design was found.',
        text: '',
      },
    ];
  const modulus = onlyModulus(beam, entry);
  const least = beam.limits.some((limit) =>
    beam.materials.some((one) => one.modulus === modulus && kindOf(limit).leastModulus?.(one)),
  );
  const text = joined(
    modulus &&
      `It takes E as ${units.text(likelyValue(modulus), 'modulus')}${least ? ' for stiffness' : ''}.`,
    surenessText(context, entry),
  );
  if (isSoleDesign(beam)) return [{ ...own, lead: `It passes, at ${most}.`, text }];
  if (role === 'maximin' && isSameGain(gain, entry.gain) && openChecks(entry).length === 0) {
    const lead = `${capital(recipeText(beam, entry, units))}.`;
    return [{ ...own, lead, text: `${SAME}: the uncertainty costs nothing here.` }];
  }
  const lead = `${capital(pricedRecipeText(beam, entry, entry.gain, units))}.`;
  return [{ ...own, entry: entry.id, lead, text }];
}

/** What one more restraint would gain. */
export function bracingText(
  beam: Beam,
  { at, utilisation, better }: Bracing,
  units: Display,
): string {
  const gains = better
    ? `allow ${pricedRecipeText(beam, better, better.gain, units)}`
    : `bring it to ${utilisationText(utilisation)}`;
  return `Buckling weakens it. One more brace of both edges, at ${units.text(at, 'span')}, would ${gains}.`;
}

export function answerSentences(beam: Beam, comparison: Comparison, units: Display): Sentence[] {
  const context = { beam, comparison, units };
  const first = comparison.models.includes('interval') ? 'interval' : comparison.models[0];
  const others = comparison.models.filter((model) => model !== first);
  return [
    recommendation(context, first),
    ...others.map((model) => alternative(context, model)),
    ...assuranceSentence(context),
    ...usual(context),
  ];
}

/** Says so when a bar has segments between which length can move to no effect. */
export function tieNote({ kind, segments, loads, length }: Beam): string | undefined {
  const free = segments.filter(({ minLength, maxLength }) => minLength < maxLength);
  const endLoaded = loads.every((load) => 'at' in load && (load.at === 0 || load.at === length));
  return kind === 'bar' && endLoaded && groupIndices(free, segmentKind).length < free.length
    ? 'Like segments can trade length, so several designs may tie; the most even is shown.'
    : undefined;
}
