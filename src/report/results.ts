// The results of solve and check as tables, for any problem.
import type { Assessment, CheckedDesign, Choice, MaximalSet, ModelSolution } from '../api/types.js';
import { formatNumber, type Display } from '../units/display.js';
import type { Spec } from '../scenario/spec.js';
import { segmentName, type TextTable } from './tables.js';
import {
  capital,
  chanceText,
  gainWords,
  rangeText,
  responseOf,
  spanText,
  verdictText,
  type GainWords,
  displacementName,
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

export function choiceText({ lengths, values, path }: Choice, units: Display): string {
  if (lengths) return lengths.map((length) => units.number(length, 'span')).join(', ');
  return path
    ? path.join(' → ')
    : Object.entries(values!)
        .map(([name, value]) => `${name} = ${formatNumber(value)}`)
        .join(', ');
}

export function assessmentTable(
  spec: Spec,
  named: [string, Assessment | CheckedDesign][],
  units: Display,
): TextTable {
  const gain = gainOf(spec, units);
  const columns: [string, (design: Assessment | CheckedDesign) => string][] = [
    [gain.heading, (design) => gain.number(design.gain)],
    ['With its risk', (design) => gain.number(design.lowerGain)],
    ['Against the limit', chanceText],
  ];
  if (spec.problem === 'beam') {
    columns.push([
      `${capital(displacementName(spec))} (${units.unit('small')})`,
      (design) => rangeText(responseOf(design), units, 'small'),
    ]);
  }
  if (named.some(([, design]) => 'maximal' in design))
    columns.push(['Verdict', (design) => verdictText(design as CheckedDesign, gain.amount)]);
  columns.push([
    { beam: `Lengths (${units.unit('span')})`, linear: 'Values', path: 'Route' }[spec.problem],
    (design) => choiceText(design, units),
  ]);
  return {
    words: columns.length + 1,
    head: ['Design', ...columns.map(([heading]) => heading)],
    rows: named.map(([name, design]) => [name, ...columns.map(([, cell]) => cell(design))]),
  };
}

export function solutionTable(
  spec: Spec,
  { maximin, maximax, reliable, stiffest }: ModelSolution,
  units: Display,
): TextTable {
  const named = {
    'Maximin (safest bet)': maximin,
    'Maximax (boldest bet)': maximax,
    'Required assurance': reliable,
    'Closest to safe': stiffest,
  };
  return assessmentTable(
    spec,
    Object.entries(named).filter((pair): pair is [string, Assessment] => Boolean(pair[1])),
    units,
  );
}

export function designsTable(spec: Spec, designs: CheckedDesign[], units: Display): TextTable {
  return assessmentTable(
    spec,
    designs.map((design) => [design.name, design]),
    units,
  );
}

/** A heading for the maximal set, and its members or ranges. */
export function maximalText(
  spec: Spec,
  set: MaximalSet,
  units: Display,
): { heading: string; items: string[] } {
  const gain = gainOf(spec, units);
  const gains = spanText(
    set.gainRange.map(gain.value).sort((a, b) => a - b) as [number, number],
    formatNumber,
  );
  const cap = set.capped ? `; the list stopped at its cap of ${set.cap}` : '';
  const heading = `Maximal designs, which no other beats (${set.exact ? 'exact' : 'those found'}${cap}). ${gain.heading}: ${gains}`;
  if (spec.problem === 'beam') {
    return {
      heading,
      items: set.lengthRanges!.map(
        (range, i) =>
          `${segmentName(spec, i)}: ${rangeText(range, units, 'span')} ${units.unit('span')}`,
      ),
    };
  }
  const items =
    set.paths?.map((path) => path.join(' → ')) ??
    Object.entries(set.valueRanges!).map(
      ([name, range]) => `${name}: ${spanText(range, formatNumber)}`,
    );
  return { heading, items };
}
