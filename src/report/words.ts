// The product's words for its own ideas, shared by the app, the command and the reports.
import type { Assessment, Check, CheckedDesign } from '../api/types.js';
import type { ModelName } from '../decision/models/model.js';
import type { Section } from '../fem/section.js';
import { SLACK } from '../numeric/tolerances.js';
import type { Range } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import type { CaseKind, Standard } from '../standards/rules.js';
import type { Entry } from '../studies/compare.js';
import type { Display, Measure } from '../units/display.js';
import { formatChance, formatNumber } from '../units/format.js';

export const MODEL_WORDS: Record<ModelName, { title: string; trusting: string; meaning: string }> =
  {
    interval: {
      title: 'Interval',
      trusting: 'only the ranges',
      meaning:
        'Each modulus, load and strength lies somewhere between its min and max, and nothing more is assumed.',
    },
    possibility: {
      title: 'Possibilistic',
      trusting: 'the likely values too',
      meaning:
        'Values near the likely one are fully possible, and those towards min or max less and less so.',
    },
    probability: {
      title: 'Probability',
      trusting: 'the distributions',
      meaning: 'Each uncertain number follows its distribution, independently of the others.',
    },
    pbox: {
      title: 'P-box',
      trusting: 'the distributions but not their means',
      meaning:
        'Each uncertain number follows its distribution, whose mean is only known to lie between two values.',
    },
    contaminated: {
      title: 'Contaminated',
      trusting: 'the distributions most of the time',
      meaning:
        'The distributions hold, but for a stated chance that the numbers are anywhere in their ranges.',
    },
    mixed: {
      title: 'Mixed',
      trusting: 'each number in its own way',
      meaning:
        'Each material and load case is treated as an interval, a possibility, a probability or a p-box, as you chose.',
    },
  };

export const NO_COMPLIANCE = 'Passing these checks is not compliance with any code.';

export const STANDARD_TITLES: Record<Standard, string> = {
  EN: 'Eurocodes',
  'US ASD': 'US, ASD',
  'US LRFD': 'US, LRFD (steel)',
};

export const KIND_TITLES: Record<CaseKind, string> = {
  dead: 'Dead',
  live: 'Live',
  roofLive: 'Roof live',
  snow: 'Snow',
  wind: 'Wind',
};

export const SERVICE_TITLES = { 1: 'Indoors, heated', 2: 'Covered, unheated', 3: 'Outdoors, wet' };

export const RISK_NOTE =
  '"With its risk" is the worst average result that the model allows, with each failure counted as the penalty.';

export const SIGN_CONVENTION =
  'Loads and deflections are positive downward, applied moments anticlockwise, and bending moments when sagging. Shear is the slope of the moment.';

export const capital = (word: string): string => word[0].toUpperCase() + word.slice(1);

export function entryName({ role, model, name }: Entry): string {
  if (role === 'own') return name || 'Unnamed design';
  if (role === 'conventional') return 'Usual calculation';
  const { title } = MODEL_WORDS[model!];
  return {
    maximin: `${title} maximin`,
    stiffest: `Closest (${title.toLowerCase()})`,
    reliable: 'Required assurance',
    rival: `${title} rival`,
  }[role];
}

/** What a design is for, in plain words. `entryName` is the technical term that goes beside them. */
export function entryPurpose({ role, model, sole }: Entry): string | undefined {
  if (sole && role !== 'own') return 'As given';
  if (role === 'stiffest') return 'Comes closest';
  if (role !== 'maximin') return undefined;
  if (model === 'interval') return 'Recommended';
  if (model === 'possibility') return 'Trusting likely values';
  return model === 'mixed' ? 'Trusting each in its way' : 'Trusting distributions';
}

export function entryTitle(entry: Entry): string {
  const purpose = entryPurpose(entry);
  if (!purpose || entry.sole) return purpose ?? entryName(entry);
  const term = entry.role === 'stiffest' ? MODEL_WORDS[entry.model!].title : entryName(entry);
  return `${purpose} (${term.toLowerCase()})`;
}

/** A section as one would order it: "IPE 200", "45 × 270 mm". */
export function sizeText(section: Section, units: Display): string {
  const { name, shape, width, height, web, flange, area, inertia } = section;
  const sizes = (...lengths: number[]): string =>
    `${lengths.map((length) => units.number(length, 'small')).join(' × ')} ${units.unit('small')}`;
  if (name) return name;
  if (shape === 'rectangle') return sizes(width, height);
  if (shape === 'circle') return `Ø${sizes(height)}`;
  if (shape === 'tube') return `Ø${sizes(height, web!)} tube`;
  if (shape === 'general')
    return inertia ? `I = ${units.text(inertia, 'inertia')}` : `A = ${units.text(area!, 'area')}`;
  const walls = flange === undefined || flange === web ? [web!] : [web!, flange];
  return `${sizes(width, height, ...walls)} ${shape === 'I' ? 'I-shape' : 'box'}`;
}

/** For a label beside a drawing of the section, which shows its walls. */
export function sectionLabel(section: Section, units: Display): string {
  const { name, shape } = section;
  if (name || (shape !== 'I' && shape !== 'box')) return sizeText(section, units);
  return `${capital(shape)} ${sizeText({ ...section, shape: 'rectangle' }, units)}`;
}

/** How a beam's gain is shown: as a cost, as a mass, or as a length of one material. */
export interface GainWords {
  heading: string;
  value(gain: number): number;
  number(gain: number): string;
  /** A difference in gain, with its unit. */
  amount(difference: number): string;
}

export interface GainPhrases extends GainWords {
  /** As part of a sentence: "cost 31.13". */
  phrase(gain: number): string;
  /** By how much a gain is the higher of two: "9% cheaper". */
  advantage(gain: number, over: number): string;
  /** What a failure counts as, with this penalty: "a loss of 0.1 m". */
  failure(penalty: number): string;
  /** "the cheapest". */
  best: string;
}

export function gainWords({ objective, materials }: Beam, units: Display): GainPhrases {
  if (objective.type === 'length') {
    const { name } = materials[objective.material];
    return {
      heading: `Length of ${name} (${units.unit('span')})`,
      value: (gain) => units.value(gain, 'span'),
      number: (gain) => units.number(gain, 'span'),
      amount: (difference) => units.text(difference, 'span', 3),
      phrase: (gain) => `${units.text(gain, 'span')} of ${name}`,
      advantage: (gain, over) => `${units.text(gain - over, 'span', 3)} more of ${name}`,
      failure: (penalty) =>
        `${penalty < 0 ? 'a loss' : 'a gain'} of ${units.text(Math.abs(penalty), 'span')}`,
      best: 'the best',
    };
  }
  const mass = objective.type === 'mass';
  const value = (gain: number): number => 0 - (mass ? units.value(gain, 'mass') : gain);
  const unit = mass ? ` ${units.unit('mass')}` : '';
  return {
    heading: mass ? `Mass (${units.unit('mass')})` : 'Cost',
    value,
    number: (gain) => formatNumber(value(gain)),
    amount: (difference) => formatNumber(value(-difference), 3) + unit,
    phrase: (gain) => `${objective.type} ${formatNumber(value(gain))}${unit}`,
    advantage: (gain, over) =>
      `${formatNumber(100 * (1 - gain / over), 2)}% ${mass ? 'lighter' : 'cheaper'}`,
    failure: (penalty) => `a ${objective.type} of ${formatNumber(value(penalty))}${unit}`,
    best: mass ? 'the lightest' : 'the cheapest',
  };
}

export function spanText([least, most]: Range, show: (value: number) => string): string {
  return show(least) === show(most) ? show(least) : `${show(least)} to ${show(most)}`;
}

export function rangeText(range: Range, units: Display, measure: Measure, digits?: number): string {
  return spanText(range, (value) => units.number(value, measure, digits));
}

export function responseOf({ response }: Assessment): Range {
  return Object.values(response!)[0];
}

/** The chance of meeting the limits. A small chance of failing is given as that, its sampling error included. */
export function chanceText({
  lowerProbability: lower,
  upperProbability: upper,
  probabilityError = 0,
  checks = [],
}: Assessment): string {
  const open = checks.filter(({ status }) => status !== 'passes');
  const unproved = open.length > 0 && open.every(({ status }) => status === 'notProved');
  if (unproved && (lower === 1 || lower === 0)) return 'Seems to hold, not proved';
  if (lower === 1) return 'Holds across the ranges';
  if (upper === 0) {
    const required = open.some(({ always }) => always);
    return required && open.every(({ status }) => status !== 'fails')
      ? 'Fails a required check'
      : 'No chance of holding';
  }
  if (lower === 0 && upper > 0.999)
    return open.some((check) => shownStatus(check) === 'fails')
      ? 'Fails at the likely values'
      : 'May fail';
  if (lower > 0.999) {
    const most = 1 - lower + probabilityError;
    return `Fails ${(lower === upper && !probabilityError) || most < 1e-9 ? '' : 'at most '}${formatChance(most)}`;
  }
  const doubt =
    probabilityError > 0 ? ` (±${formatNumber(Math.max(0.01, 100 * probabilityError), 1)}%)` : '';
  if (upper > 0.999) return `Holds at least ${formatChance(lower)}${doubt}`;
  if (lower < 0.001 && lower < upper) return `Holds at most ${formatChance(upper)}${doubt}`;
  return `Holds ${spanText([lower, upper], formatChance)}${doubt}`;
}

/** A design that fails a check must not read as approved. */
export function unbeatenText(checks: Check[] | undefined, exact: boolean): string {
  if (checks?.some((check) => shownStatus(check) === 'fails'))
    return exact ? 'Fails, though nothing beats it' : 'Fails; no rival found';
  return exact ? 'Can’t be ruled out (maximal)' : 'No rival found';
}

/** Whether the best design that holds is beaten, which only a gamble can do. */
export function losesToGamble(
  { rival, lowerProbability, gain }: CheckedDesign,
  answers: Entry[],
): boolean {
  const sure = answers.find(({ id, role }) => id === 'interval' && role === 'maximin');
  return Boolean(rival && sure && lowerProbability === 1 && gain >= sure.gain);
}

export function verdictText(
  design: CheckedDesign,
  amount: (difference: number) => string,
  answers: Entry[] = [],
): string {
  const { rival, likelyRival, exact } = design;
  if (rival)
    return losesToGamble(design, answers)
      ? `A gamble pays ${amount(rival.margin)} more on average`
      : `Beaten by ${amount(rival.margin)}`;
  if (likelyRival) return 'Seems beaten, not proved';
  return unbeatenText(design.checks, exact);
}

/** As it is shown: a check that may not be risked, or is exceeded even at the likely values, fails. */
export function shownStatus({ status, always, likely }: Check): Check['status'] {
  return status === 'mayFail' && (always || likely > 1 + SLACK) ? 'fails' : status;
}

/** Keeps a number on one line with its unit. */
export const unbroken = (text: string): string =>
  text.replace(/(\d) (?=(m|mm|ft|in|kg|lb|kN|kip|plf|[MG]Pa|ksi)\b)/g, '$1\u00a0');

/** Two answers of a search that are this close are one. */
export const isSameGain = (gain: number, other: number): boolean =>
  Math.abs(gain - other) <= 1e-5 * Math.abs(gain);
