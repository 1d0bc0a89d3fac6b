// The results of solve and check as tables, for any problem.
import type {
  Assessment,
  CheckedDesign,
  DesignDescription,
  MaximalSet,
  ModelSolution,
  PointRanges,
} from '../api/types.js';
import type { Range } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import { DISPLACEMENT } from '../problems/beam/model/beam.js';
import { segmentName } from '../problems/beam/working/names.js';
import { headingOf, type TextTable } from '../problems/beam/working/steps.js';
import type { Spec } from '../scenario/spec.js';
import type { Display, Measure } from '../units/display.js';
import { formatNumber } from '../units/format.js';
import { governingText } from './checks.js';
import { proviso } from './outside.js';
import {
  capital,
  chanceText,
  gainWords,
  rangeText,
  responseOf,
  spanText,
  verdictText,
  type GainWords,
} from './words.js';

function gainOf(spec: Spec, units: Display): GainWords {
  if (spec.problem === 'beam') return gainWords(spec, units);
  const value = (gain: number): number => (spec.problem === 'path' ? 0 - gain : gain);
  return {
    heading: spec.problem === 'path' ? 'Promised length' : 'Gain',
    value,
    number: (gain) => formatNumber(value(gain)),
    amount: (difference) => formatNumber(difference, 3),
  };
}

/** So many maximal designs are printed. */
const MOST_LISTED = 20;

/** A catalogue's section goes by its own name, however that was typed. */
function writtenText(beam: Beam, section: string | Record<string, string>): string {
  if (typeof section === 'string') {
    const known = [
      ...beam.segments.map((segment) => segment.section),
      ...beam.choices.flatMap((choice) => (choice.of === 'section' ? choice.options : [])),
    ];
    return known.find(({ written }) => written === section)?.name ?? section;
  }
  const { width, height, ...rest } = section;
  if (width && height && Object.keys(rest).length === 0) return `${width} × ${height}`;
  return Object.entries(section)
    .map(([key, value]) => `${key} ${value}`)
    .join(', ');
}

/** The section and material of each segment, or once if all have the same. */
function picksText(beam: Beam, choices: NonNullable<DesignDescription['choices']>): string {
  const each = choices.map(
    ({ material, section }) => `${writtenText(beam, section)} in ${material}`,
  );
  return new Set(each).size === 1 ? each[0] : each.join('; ');
}

const lengthsText = (lengths: number[], units: Display): string =>
  lengths.map((length) => units.number(length, 'span')).join(', ');

export function choiceText(
  spec: Spec,
  { lengths, choices, values, path }: DesignDescription,
  units: Display,
): string {
  if (lengths) {
    const cut = `${lengthsText(lengths, units)} ${units.unit('span')}`;
    return choices ? `${cut} of ${picksText(spec as Beam, choices)}` : cut;
  }
  return path
    ? path.join(' → ')
    : Object.entries(values!)
        .map(([name, value]) => `${name} = ${formatNumber(value)}`)
        .join(', ');
}

type Column = [string, (design: Assessment | CheckedDesign) => string];

/** What tells one design from another. */
function designColumns(spec: Spec, units: Display): Column[] {
  if (spec.problem !== 'beam')
    return [
      [spec.problem === 'path' ? 'Route' : 'Values', (design) => choiceText(spec, design, units)],
    ];
  const lengths: Column = [
    `Lengths (${units.unit('span')})`,
    (design) => lengthsText(design.lengths!, units),
  ];
  const picks: Column = ['Section and material', ({ choices }) => picksText(spec, choices!)];
  if (spec.choices.length === 0) return [lengths];
  return spec.segments.length > 1 ? [lengths, picks] : [picks];
}

export function assessmentTable(
  spec: Spec,
  named: [string, Assessment | CheckedDesign][],
  units: Display,
): TextTable {
  const gain = gainOf(spec, units);
  const columns: Column[] = [
    [gain.heading, (design) => gain.number(design.gain)],
    ['With its risk', (design) => gain.number(design.lowerGain)],
    [`Against the limit${spec.problem === 'beam' ? proviso(spec) : ''}`, chanceText],
  ];
  // Under rules the cases do not all act together, and only the checks tell of the deflection.
  if (spec.problem === 'beam' && !spec.rules) {
    columns.push([
      `${capital(DISPLACEMENT[spec.kind])} (${units.unit('small')})`,
      (design) => rangeText(responseOf(design), units, 'small'),
    ]);
  }
  if (named.some(([, design]) => 'maximal' in design))
    columns.push(['Verdict', (design) => verdictText(design as CheckedDesign, gain.amount)]);
  columns.push(...designColumns(spec, units));
  return {
    words: columns.length + 1,
    head: ['Design', ...columns.map(([heading]) => heading)],
    rows: named.map(([name, design]) => [name, ...columns.map(([, cell]) => cell(design))]),
  };
}

export function namedDesigns(solution: ModelSolution): [string, Assessment][] {
  const named = {
    'Maximin (safest bet)': solution.maximin,
    'Maximax (boldest bet)': solution.maximax,
    'Required assurance': solution.reliable,
    'Comes closest': solution.stiffest,
    'Usual calculation': solution.conventional,
  };
  return Object.entries(named).filter((pair): pair is [string, Assessment] => Boolean(pair[1]));
}

export function solutionTable(spec: Spec, solution: ModelSolution, units: Display): TextTable {
  return assessmentTable(spec, namedDesigns(solution), units);
}

export function designsTable(spec: Spec, designs: CheckedDesign[], units: Display): TextTable {
  return assessmentTable(
    spec,
    designs.map((design) => [design.name, design]),
    units,
  );
}

/** A finite set is listed with each design's governing check. Otherwise each length has its range. */
function maximalBeams(
  beam: Beam,
  { designs, count, lengthRanges, lengthBounds, exact }: MaximalSet,
  units: Display,
): { items: string[]; table?: TextTable } {
  if (!designs) {
    const text = (range: Range): string =>
      `${rangeText(range, units, 'span')} ${units.unit('span')}`;
    const proved = (i: number): string =>
      lengthBounds && !exact ? ` (all are proved to lie within ${text(lengthBounds[i])})` : '';
    return {
      items: lengthRanges!.map((range, i) => `${segmentName(beam, i)}: ${text(range)}${proved(i)}`),
    };
  }
  const listed = designs.slice(0, MOST_LISTED);
  const table = assessmentTable(
    beam,
    listed.map((design, i) => [`${i + 1} of ${count}`, design]),
    units,
  );
  table.head.push('Governing check, at worst');
  listed.forEach(({ checks }, row) => table.rows[row].push(governingText(beam, checks!)));
  const more = count! - listed.length;
  return { table, items: more > 0 ? [`And ${more} more. --json lists ${designs.length}.`] : [] };
}

/** A heading for the maximal set, and its members or ranges. */
export function maximalText(
  spec: Spec,
  set: MaximalSet,
  units: Display,
): { heading: string; items: string[]; table?: TextTable } {
  const gain = gainOf(spec, units);
  const gains = spanText(
    set.gainRange.map(gain.value).sort((a, b) => a - b) as [number, number],
    formatNumber,
  );
  const cap = set.capped ? `; the list stopped at its cap${set.cap ? ` of ${set.cap}` : ''}` : '';
  const heading = `Maximal designs, which no other beats (${set.exact ? 'exact' : 'those found'}${cap}). ${gain.heading}: ${gains}`;
  if (spec.problem === 'beam') return { heading, ...maximalBeams(spec, set, units) };
  const items =
    set.paths?.map((path) => path.join(' → ')) ??
    Object.entries(set.valueRanges!).map(
      ([name, range]) => `${name}: ${spanText(range, formatNumber)}`,
    );
  return { heading, items };
}

export function pointsTable({ kind }: Beam, points: PointRanges[], units: Display): TextTable {
  const columns: [string, Exclude<keyof PointRanges, 'at'>, Measure][] =
    kind === 'bar'
      ? [
          ['Displacement', 'displacement', 'small'],
          ['Axial force', 'axialForce', 'force'],
        ]
      : [
          ['Deflection', 'displacement', 'small'],
          ['Moment', 'moment', 'moment'],
          ['Shear', 'shear', 'force'],
        ];
  return {
    words: 0,
    head: [
      headingOf('At', 'span', units),
      ...columns.map(([name, , measure]) => headingOf(name, measure, units)),
    ],
    rows: points.map((point) => [
      units.number(point.at, 'span'),
      ...columns.map(([, key, measure]) => rangeText(point[key] as Range, units, measure)),
    ]),
  };
}
