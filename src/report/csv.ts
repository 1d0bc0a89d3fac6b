import Papa from 'papaparse';
import { stationsOf } from '../fem/response.js';
import type { Measure } from '../units/display.js';
import type { Report } from './report.js';
import { segmentName } from './tables.js';
import {
  capital,
  entryName,
  gainWords,
  MODEL_WORDS,
  responseOf,
  displacementName,
} from './words.js';

type Cell = string | number;

/** The byte-order mark tells a spreadsheet that this is UTF-8, and an apostrophe that text is no formula. */
function csv(rows: Cell[][]): string {
  const rounded = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? Number(cell.toPrecision(12)) : cell)),
  );
  return `\ufeff${Papa.unparse(rounded, { escapeFormulae: /^(\s*[=+\-@]|[\t\r])/ })}\r\n`;
}

/** One row for each design under each model. */
export function designsCsv({ beam, comparison: { entries, models }, units }: Report): string {
  const gain = gainWords(beam, units);
  const gainUnit = beam.objective.type === 'cost' ? 'cost units' : units.unit('span');
  const signed = (value: number): number =>
    beam.objective.type === 'cost' ? value : gain.value(value);
  const head = [
    'Design',
    'Model',
    gain.heading,
    `Lower gain (${gainUnit})`,
    `Upper gain (${gainUnit})`,
    'Lower probability',
    'Upper probability',
    ...['Least', 'Most'].map((end) => `${end} ${displacementName(beam)} (${units.unit('small')})`),
    'Maximal',
    'Exact verdict',
    `Beaten by (${gainUnit})`,
    ...beam.segments.map((_, i) => `Segment ${segmentName(beam, i)} (${units.unit('span')})`),
  ];
  const rows = entries.flatMap((entry) =>
    models.map((model): Cell[] => {
      const judged = entry.under[model]!;
      return [
        entryName(entry),
        MODEL_WORDS[model].title,
        gain.value(judged.gain),
        signed(judged.lowerGain),
        signed(judged.upperGain),
        judged.lowerProbability,
        judged.upperProbability,
        ...responseOf(judged).map((value) => units.value(value, 'small')),
        judged.maximal ? 'yes' : 'no',
        judged.exact ? 'yes' : 'no',
        judged.rival ? signed(judged.rival.margin) : '',
        ...entry.lengths.map((length) => units.value(length, 'span')),
      ];
    }),
  );
  return csv([head, ...rows]);
}

/** The chosen design along its length, at its governing moduli. */
export function responseCsv({
  beam,
  chosen,
  units,
}: Pick<Report, 'beam' | 'chosen' | 'units'>): string {
  const { response, segments } = chosen.detail.working;
  const heading = (name: string, measure: Measure): string => `${name} (${units.unit(measure)})`;
  const bar = beam.kind === 'bar';
  const head = [
    heading('Position', 'span'),
    'Segment',
    'Material',
    heading('Modulus', 'modulus'),
    heading(bar ? 'Displacement' : capital(displacementName(beam)), 'small'),
    heading(bar ? 'Axial force' : 'Shear', 'force'),
    bar ? heading('Stress', 'stress') : heading('Moment', 'moment'),
  ];
  const rows = stationsOf(response, beam.length).map(
    ({ at, segment, displacement, force, moment }) => [
      units.value(at, 'span'),
      segment + 1,
      beam.materials[beam.segments[segment].material].name,
      units.value(segments[segment].modulus, 'modulus'),
      units.value(displacement, 'small'),
      units.value(force, 'force'),
      bar ? units.value(segments[segment].stress!, 'stress') : units.value(moment, 'moment'),
    ],
  );
  return csv([head, ...rows]);
}
