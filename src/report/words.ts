// The product's words for its own ideas, shared by the app, the command and the reports.
import type { Beam } from '../problems/beam/beam.js';
import type { Entry } from '../studies/compare.js';
import type { Assessment, CheckedDesign } from '../api/types.js';
import type { ModelName } from '../decision/models/model.js';
import type { Range } from '../numeric/vector.js';
import { DISPLACEMENT } from '../problems/beam/limitTypes.js';
import { formatChance, formatNumber, type Display, type Measure } from '../units/display.js';

export const MODEL_WORDS: Record<ModelName, { title: string; trusting: string; meaning: string }> =
  {
    interval: {
      title: 'Interval',
      trusting: 'only the ranges',
      meaning: 'Each modulus lies somewhere between its min and max, and nothing more is assumed.',
    },
    possibility: {
      title: 'Possibilistic',
      trusting: 'the likely values too',
      meaning:
        'Moduli near the likely value are fully possible, and those towards min or max less and less so.',
    },
    probability: {
      title: 'Probability',
      trusting: 'the distributions',
      meaning: 'Each modulus follows its distribution, independently of the others.',
    },
    pbox: {
      title: 'P-box',
      trusting: 'the distributions but not their means',
      meaning:
        'Each modulus follows its distribution, whose mean is only known to lie between two values.',
    },
    contaminated: {
      title: 'Contaminated',
      trusting: 'the distributions most of the time',
      meaning:
        'The distributions hold, but for a stated chance that the moduli are anywhere in their ranges.',
    },
    mixed: {
      title: 'Mixed',
      trusting: 'each material in its own way',
      meaning:
        'Each material is treated as an interval, a possibility, a probability or a p-box, as you chose.',
    },
  };

export const NOT_CHECKED =
  'Only stiffness is checked. Strength, buckling, joints, shear deformation, creep and vibration are not.';
export const RISK_NOTE =
  '"With its risk" is the worst average result that the model allows, with each failure counted as the penalty.';

export const SIGN_CONVENTION =
  'Loads and deflections are positive downward, applied moments anticlockwise, and bending moments when sagging. Shear is the slope of the moment.';

export const capital = (word: string): string => word[0].toUpperCase() + word.slice(1);

export function entryName({ role, model, name }: Entry): string {
  if (role === 'own') return name || 'Unnamed design';
  const { title } = MODEL_WORDS[model!];
  return {
    maximin: `${title} maximin`,
    stiffest: `Stiffest (${title.toLowerCase()})`,
    reliable: 'Required assurance',
    rival: `${title} rival`,
  }[role];
}

/** How a beam's gain is shown: as a cost, or as a length of one material. */
export interface GainWords {
  heading: string;
  value(gain: number): number;
  number(gain: number, digits?: number): string;
  /** A difference in gain, with its unit. */
  amount(difference: number): string;
}

export function gainWords({ objective, materials }: Beam, units: Display): GainWords {
  const cost = objective.type !== 'length';
  const value = (gain: number): number => (cost ? 0 - gain : units.value(gain, 'span'));
  return {
    heading: cost
      ? 'Cost'
      : `Length of ${materials[objective.material].name} (${units.unit('span')})`,
    value,
    number: (gain, digits) => formatNumber(value(gain), digits),
    amount: (difference) =>
      cost ? formatNumber(difference, 3) : units.text(difference, 'span', 3),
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

/** The chance of meeting the limit. A small chance of failing is given as that, its sampling error included. */
export function chanceText({
  lowerProbability: lower,
  upperProbability: upper,
  probabilityError = 0,
}: Assessment): string {
  if (lower === 1) return 'Always holds';
  if (upper === 0) return 'Never holds';
  if (lower === 0 && upper > 0.999) return 'May fail';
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

export function verdictText(
  { rival, exact }: CheckedDesign,
  amount: (difference: number) => string,
): string {
  return rival ? `Beaten by ${amount(rival.margin)}` : exact ? 'Maximal' : 'No rival found';
}

export const displacementName = ({ kind }: Beam): string => DISPLACEMENT[kind];

/** The least that any limit allows a displacement to be. */
export const tightestLimit = ({ limits }: Beam): number =>
  Math.min(...limits.flatMap(({ allowed }) => allowed.map(({ value }) => value)));
