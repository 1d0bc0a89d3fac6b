// What the New dialog asks for each job, and what it makes of the replies.

import { GRADES } from '../../catalogue/grades.js';
import type { CommonMaterial, MaterialKind } from '../../catalogue/material.js';
import { OLD_SOFTWOOD } from '../../catalogue/materials.js';
import { readSectionName } from '../../catalogue/sectionNames.js';
import { FAMILY_TITLES, type Family } from '../../catalogue/sections.js';
import { indices } from '../../numeric/vector.js';
import { isWood } from '../../problems/beam/model/beam.js';
import { capital } from '../../report/words.js';
import type { AnySection } from '../../scenario/format.js';
import { gradeSystemOf, type Standard } from '../../standards/rules.js';
import { MEASURES, type Measure, type UnitSystem } from '../../units/display.js';
import { formatNumber } from '../../units/format.js';
import { readLimit } from '../../units/limit.js';
import { readMeasurement } from '../../units/measurement.js';
import { readQuantity } from '../../units/quantity.js';
import { isBare, withUnit } from '../panel/typed.js';
import { questionOn, unusualSide, USUAL_FOR, type Usual } from '../panel/usual.js';
import { inPanelWords } from '../panel/wording.js';

export type Job = 'floor' | 'roof' | 'deck' | 'tie' | 'existing';

/** What decides which questions are asked. */
export interface Brief {
  job: Job;
  standard: Standard;
  material: CommonMaterial;
}

export interface Question {
  key: string;
  label: string;
  note?: string;
  measure: Measure;
  /** In the measure's unit. An empty one may stay empty, unless it is `required`. */
  start: string;
  required?: boolean;
  usual?: Usual;
  /** For a reply that is no plain quantity: how the scenario writes it, and what is wrong with it. */
  written?(typed: string, unit: string): string;
  problemOf?(text: string): string | undefined;
}

export const unitsOf = (standard: Standard): UnitSystem => (standard === 'EN' ? 'SI' : 'US');

/** The span; the spacing; the dead, live, snow and wind loads on a square metre or foot; and the two forces on a tie. */
function startsOf({ job, standard, material }: Brief): number[] {
  const en = standard === 'EN';
  if (!isWood(material))
    return en
      ? [6, 3, job === 'roof' ? 1 : 3, 2.5, 0.75, 1, 20, 15]
      : [24, 10, job === 'roof' ? 20 : 60, 50, 25, 20, 5, 3];
  if (job === 'deck') return en ? [3, 1.8, 0.4, 2.5] : [8, 6, 10, 40];
  return en ? [4, job === 'roof' ? 600 : 400, 0.6, 1.5, 0.75, 1] : [12, 16, 12, 40, 25, 20];
}

export function spanQuestions(brief: Brief, count: number, cantilever: boolean): Question[] {
  const [span] = startsOf(brief);
  const measure = 'span';
  if (brief.job === 'tie' || cantilever)
    return [
      { key: 'span 0', label: 'Length', measure, start: String(cantilever ? span / 4 : span) },
    ];
  return indices(count).map((i) => ({
    key: `span ${i}`,
    label: count > 1 ? `Span ${i + 1}` : 'Span',
    measure,
    start: String(span),
  }));
}

export const OVERHANGS: Question[] = ['Left', 'Right'].map((side) => ({
  key: `${side.toLowerCase()} overhang`,
  label: `${side} overhang`,
  measure: 'span',
  start: '',
}));

export function loadQuestions(brief: Brief, onArea: boolean): Question[] {
  const { job, standard, material } = brief;
  const [, spacing, ...sizes] = startsOf(brief);
  if (job === 'tie')
    return ['dead', 'live'].map((name, i) => ({
      key: `${name} force`,
      label: `${capital(name)} load`,
      measure: 'force',
      start: String(sizes[4 + i]),
    }));

  const joist = isWood(material) && job !== 'deck';
  const width = joist ? spacing / (standard === 'EN' ? 1000 : 12) : spacing;
  const measure = onArea ? 'pressure' : 'intensity';
  const load = (name: string, label: string, size?: number): Question => ({
    key: `${name} ${measure}`,
    label,
    measure,
    start: size === undefined ? '' : formatNumber(size * (onArea ? 1 : width), 3),
  });
  const variable =
    job === 'roof'
      ? [
          load('snow', 'Snow', sizes[2]),
          { ...load('wind', 'Wind uplift', sizes[3]), note: 'The suction alone' },
          load('roof live', 'Roof live load'),
        ]
      : [
          load('live', 'Live load', sizes[1]),
          {
            key: 'point',
            label: 'Live point load',
            note: 'At midspan, and at any free end',
            measure: 'force' as const,
            start: '',
          },
        ];
  const across: Question = {
    key: joist ? 'spacing' : 'spacing wide',
    label: job === 'deck' ? 'Width carried' : 'Spacing',
    measure: joist ? 'small' : 'span',
    start: String(spacing),
    usual: USUAL_FOR.spacing,
  };
  return [...(onArea ? [across] : []), load('dead', 'Dead load', sizes[0]), ...variable];
}

const problemIn = (reading: object): string | undefined =>
  'problem' in reading ? String(reading.problem) : undefined;

export function limitQuestions({ job, standard, material }: Brief): Question[] {
  if (job === 'tie')
    return [
      {
        key: 'elongation',
        label: 'Most elongation',
        measure: 'small',
        start: '',
        problemOf: (text) => problemIn(readLimit(text)),
      },
    ];
  const frequency: Question = {
    key: 'frequency',
    label: 'Least frequency',
    note: isWood(material) ? 'Often 8 Hz' : undefined,
    measure: 'frequency',
    start: '',
  };
  const bearing: Question[] = isWood(material)
    ? [
        {
          key: 'bearing',
          label: 'Bearing length',
          note: 'On each support',
          measure: 'small',
          start: '',
        },
      ]
    : [];
  if (job !== 'existing')
    return [
      { key: 'depth', label: 'Deepest allowed', measure: 'small', start: '' },
      ...bearing,
      ...(job === 'floor' ? [frequency] : []),
    ];

  const sizes = isWood(material) ? { SI: '50x200', US: '2x10' } : { SI: 'IPE 240', US: 'W14x30' };
  const size = sizes[unitsOf(standard)];
  const confirmed: Question = {
    key: 'strength',
    label: 'Bending strength',
    note: 'Characteristic. C14 has 14.',
    measure: 'stress',
    start: '',
    required: true,
  };
  return [
    {
      key: `size ${size}`,
      label: 'Size',
      measure: 'small',
      start: size,
      written: (typed) => typed,
      problemOf: (text) => problemIn(readSectionName(text)),
    },
    ...(material.grade ? [] : [confirmed]),
    ...bearing,
    {
      key: 'test load',
      label: 'Test load',
      note: 'Its own share, at midspan or a free end',
      measure: 'force',
      start: '',
    },
    {
      key: 'test sag',
      label: 'It moved by',
      note: 'Such as 3.2 ± 0.2',
      measure: 'small',
      start: '',
      written: (typed, unit) => (/\d$/.test(typed) ? `${typed} ${unit}` : typed),
      problemOf: (text) => problemIn(readMeasurement(text)),
    },
  ];
}

export interface Reply {
  /** With its unit. */
  text?: string;
  value?: number;
  problem?: string;
}

export function readReply(
  { key, measure, start, required, usual, written, problemOf }: Question,
  typed: string,
  units: UnitSystem,
): Reply {
  if (typed.trim() === '' && start === '')
    return required
      ? {
          problem:
            'Ungraded wood needs a strength that you vouch for. The lowest class, C14, has 14.',
        }
      : {};
  const unit = MEASURES[measure][units];
  const text = written ? written(typed.trim(), unit) : withUnit(typed, unit);
  const refusal = (problem: string): Reply => ({ problem: inPanelWords(problem, units) });
  if (problemOf) return problemOf(text) ? refusal(problemOf(text)!) : { text };

  const reading = readQuantity(text, MEASURES[measure].dimension);
  if ('problem' in reading) return refusal(reading.problem);
  const { value } = reading;
  const isLoad = ['pressure', 'intensity', 'force'].includes(measure);
  if (value === 0 && (isLoad || start === '') && !required && !key.startsWith('dead')) return {};
  if (value < 0 && key.startsWith('wind'))
    return refusal('Give the uplift as a positive size. It is taken as upward.');
  if (!isLoad && !(value > 0)) return refusal('This must be greater than zero.');
  if (isBare(typed) && unusualSide(value, measure, usual) !== 0) return refusal(questionOn(text));
  return { text, value };
}

/** The usual one first. */
export function materialsFor(job: Job, standard: Standard): CommonMaterial[] {
  const steelOnly = job === 'tie' || standard === 'US LRFD';
  const fitting = GRADES.filter(
    (one) => one.grade.system === gradeSystemOf(standard) && !(steelOnly && isWood(one)),
  );
  const usual = ['C24', 'DF-L No. 2', 'S355', 'A992'].flatMap((name) =>
    fitting.filter(({ grade }) => grade.name === name),
  );
  return [
    ...new Set([
      ...(job === 'existing' && standard === 'EN' ? [OLD_SOFTWOOD] : []),
      ...usual,
      ...fitting,
    ]),
  ];
}

const RODS = {
  SI: [6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 36, 42, 48, 56, 64, 72, 80, 90, 100].map(
    (mm) => `${mm} mm`,
  ),
  US: [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 24, 28, 32].map(
    (eighths) => `${eighths / 8} in`,
  ),
};

const FAMILIES_OF: Record<UnitSystem, Record<MaterialKind, Family[]>> = {
  SI: {
    steel: ['IPE', 'UB', 'HEA', 'HEB', 'HEM', 'UC', 'RHS', 'SHS', 'CHS'],
    timber: ['sawn'],
    glulam: ['glulam'],
    lvl: ['LVL'],
  },
  US: {
    steel: ['W', 'HSS'],
    timber: ['2x', 'built-up', '4x'],
    glulam: ['US glulam'],
    lvl: ['US LVL'],
  },
};

/** By label, with the usual one first. */
export function sizesFor({ job, standard, material }: Brief): Map<string, AnySection> {
  const units = unitsOf(standard);
  if (job === 'tie')
    return new Map([
      [
        `Round bars, ${RODS[units][0]} to ${RODS[units].at(-1)}`,
        { oneOf: RODS[units].map((diameter) => ({ diameter })) },
      ],
    ]);
  const families = FAMILIES_OF[units][material.kind!].filter(
    (family) => job !== 'deck' || family !== '2x',
  );
  return new Map(families.map((family) => [FAMILY_TITLES[family], { family }]));
}
