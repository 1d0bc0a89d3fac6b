// What the New dialog asks for each shape and set of checks, and what it makes of the replies.
import type { CommonMaterial } from '../../catalogue/material.js';
import { COMMON_MATERIALS } from '../../catalogue/materials.js';
import { FAMILY_TITLES } from '../../catalogue/sections.js';
import { CHECK_SETS, type CheckSet } from '../../scenario/checkSets.js';
import type { AnySection } from '../../scenario/format.js';
import { MEASURES, type Measure } from '../../units/display.js';
import { readLimit } from '../../units/limit.js';
import { readQuantity } from '../../units/quantity.js';
import { isBare, withUnit } from '../panel/typed.js';
import { questionOn, unusualSide, USUAL_FOR, type Usual } from '../panel/usual.js';
import { inPanelWords } from '../panel/wording.js';
import { isTimber, type Shape } from './newBeam.js';

export interface Question {
  key: string;
  label: string;
  note?: string;
  measure: Measure;
  /** In the measure's unit. An empty one may stay empty. */
  start: string;
  usual?: Usual;
}

/** Span, spacing, then the dead and live loads as pressures, per length, and on a tie. */
const STARTS: Record<CheckSet['id'], number[]> = {
  'en-timber': [4, 400, 0.6, 1.5, 0.25, 0.6],
  'en-steel': [6, 3, 3, 2.5, 9, 7.5, 20, 15],
  'us-steel': [24, 10, 60, 50, 600, 500, 5, 3],
  'us-timber': [12, 16, 12, 40, 16, 55],
};

export function spanQuestions(shape: Shape, set: CheckSet, count: number): Question[] {
  const [span] = STARTS[set.id];
  const start = String(shape === 'cantilever' ? span / 4 : span);
  if (shape === 'tie') return [{ key: 'span 0', label: 'Length', measure: 'span', start }];
  return Array.from({ length: shape === 'continuous' ? count : 1 }, (_, i) => ({
    key: `span ${i}`,
    label: shape === 'continuous' ? `Span ${i + 1}` : shape === 'simple' ? 'Span' : 'Length',
    measure: 'span',
    start,
  }));
}

export function loadQuestions(shape: Shape, set: CheckSet, onFloor: boolean): Question[] {
  const [, spacing, ...loads] = STARTS[set.id].map(String);
  const measures = ['pressure', 'intensity', 'force'] as const;
  const kind = shape === 'tie' ? 2 : onFloor ? 0 : 1;
  const measure = measures[kind];
  const both: Question[] = [
    { key: `dead ${measure}`, label: 'Dead load', measure, start: loads[2 * kind] },
    { key: `live ${measure}`, label: 'Live load', measure, start: loads[2 * kind + 1] },
  ];
  if (shape === 'tie')
    return [
      ...both,
      { key: 'elongation', label: 'Most elongation', measure: 'small', start: 'L/1000' },
    ];
  const width: Question = {
    key: 'spacing',
    label: 'Spacing',
    measure: isTimber(set) ? 'small' : 'span',
    start: spacing,
    usual: USUAL_FOR.spacing,
  };
  const place = {
    simple: 'At midspan',
    continuous: 'In the middle of span 1',
    cantilever: 'At the tip',
  }[shape];
  return [
    ...both,
    ...(onFloor ? [width] : []),
    { key: 'point', label: 'Live point load', note: place, measure: 'force', start: '' },
  ];
}

export interface Reply {
  /** With its unit. */
  text?: string;
  value?: number;
  problem?: string;
}

export function readReply(
  { key, measure, start, usual }: Question,
  typed: string,
  { units }: CheckSet,
): Reply {
  if (typed.trim() === '' && start === '') return {};
  const unit = MEASURES[measure][units];
  const text = withUnit(typed, unit);
  const refusal = (problem: string): Reply => ({ problem: inPanelWords(problem, units) });
  if (key === 'elongation') {
    const limit = readLimit(text);
    return 'problem' in limit ? refusal(limit.problem) : { text };
  }
  const reading = readQuantity(text, MEASURES[measure].dimension);
  if ('problem' in reading) return refusal(reading.problem);
  const { value } = reading;
  if (MEASURES[measure].dimension === 'length' && !(value > 0))
    return refusal('This must be greater than zero.');
  if (isBare(typed) && unusualSide(value, measure, usual) !== 0) return refusal(questionOn(text));
  return { text, value };
}

/** A tie of timber would need strengths in tension, which the built-in grades lack. */
export const setsFor = (shape: Shape): CheckSet[] =>
  CHECK_SETS.filter((set) => shape !== 'tie' || !isTimber(set));

/** By label. A set's strength factors suit only the materials of its own kind. */
export function materialsFor(set: CheckSet): Map<string, CommonMaterial[]> {
  const fitting = COMMON_MATERIALS.filter(({ group, units = 'SI' }) =>
    isTimber(set) ? group === 'Timber' && units === set.units : group === 'Steel',
  );
  const options = new Map(fitting.map((material) => [material.name, [material]]));
  const usual = fitting.filter(({ name }) => /C(16|24|30)$/.test(name));
  return usual.length > 1 ? options.set('The best of C16, C24 and C30', usual) : options;
}

const RODS = {
  SI: [6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 36, 42, 48, 56, 64, 72, 80, 90, 100].map(
    (mm) => `${mm} mm`,
  ),
  US: [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 24, 28, 32].map(
    (eighths) => `${eighths / 8} in`,
  ),
};

/** By label, with the usual one first. */
export function sizesFor(shape: Shape, set: CheckSet): Map<string, AnySection> {
  if (shape === 'tie') {
    const diameters = RODS[set.units];
    const label = `${diameters.length} round bars, ${diameters[0]} to ${diameters.at(-1)}`;
    return new Map([[label, { oneOf: diameters.map((diameter) => ({ diameter })) }]]);
  }
  const families = isTimber(set) ? (['2x'] as const) : (['IPE', 'HEA', 'HEB', 'W'] as const);
  const own = set.section as Exclude<AnySection, string>;
  return new Map<string, AnySection>([
    ['family' in own ? FAMILY_TITLES[own.family] : 'Sawn joists, 45 and 70 mm wide', own],
    ...families.map((family): [string, AnySection] => [FAMILY_TITLES[family], { family }]),
  ]);
}
