// Programs read these files: a column keeps its place and its unit, and new ones go last.
import Papa from 'papaparse';
import type { CheckedDesign } from '../api/types.js';
import { stationsOf, type Result, type StationResults } from '../fem/response.js';
import { SLACK, withoutRounding } from '../numeric/tolerances.js';
import type { Beam } from '../problems/beam/beam.js';
import { DISPLACEMENT, withChoices } from '../problems/beam/model/beam.js';
import { lineLoadOn } from '../problems/beam/working/appliedLoads.js';
import { segmentName } from '../problems/beam/working/names.js';
import { headingOf } from '../problems/beam/working/steps.js';
import type { Working } from '../problems/beam/working/working.js';
import type { Entry } from '../studies/compare.js';
import type { Display, Measure } from '../units/display.js';
import { checkName, governingCheck, STATUS_WORDS } from './checks.js';
import { exportedCase, type Report } from './report.js';
import {
  capital,
  entryName,
  gainWords,
  MODEL_WORDS,
  responseOf,
  shownStatus,
  sizeText,
} from './words.js';

type Cell = string | number | undefined;
type Column<Row> = [heading: string, cell: (row: Row, index: number) => Cell];

/** The byte-order mark tells a spreadsheet that this is UTF-8, and an apostrophe that text is no formula. */
function csv<Row>(columns: Column<Row>[], rows: Row[]): string {
  const rounded = (cell: Cell): Cell =>
    typeof cell === 'number' ? Number(cell.toPrecision(12)) : cell;
  const cells = [
    columns.map(([heading]) => heading),
    ...rows.map((row, i) => columns.map(([, cell]) => rounded(cell(row, i)))),
  ];
  return `\ufeff${Papa.unparse(cells, { escapeFormulae: /^(\s*[=+\-@]|[\t\r])/ })}\r\n`;
}

/** Makes a column of quantities, with their unit in its heading. */
const measuredIn =
  <Row>(units: Display) =>
  (
    name: string,
    measure: Measure,
    si: (row: Row, i: number) => number | undefined,
  ): Column<Row> => [
    headingOf(name, measure, units),
    (row, i) => {
      const value = si(row, i);
      return value === undefined ? undefined : units.value(value, measure);
    },
  ];

type DesignRow = CheckedDesign & { entry: Entry; model: string; built: Beam };

function checkColumns(beam: Beam, units: Display): Column<DesignRow>[] {
  return beam.limits.flatMap((_, i): Column<DesignRow>[] => {
    const name = `Check ${i + 1}. ${checkName(beam, i)}`;
    return [
      [`${name}: result`, ({ checks }) => STATUS_WORDS[shownStatus(checks![i])]],
      [`${name}: least utilisation`, ({ checks }) => checks![i].utilisation[0]],
      [`${name}: likely utilisation`, ({ checks }) => checks![i].likely],
      [`${name}: most utilisation`, ({ checks }) => checks![i].utilisation[1]],
      [`${name}: proved bound`, ({ checks }) => checks![i].bound],
      measuredIn<DesignRow>(units)(`${name}: at`, 'span', ({ checks }) => checks![i].at),
    ];
  });
}

/** One row for each design under each model. */
export function designsCsv({ beam, comparison: { entries, models }, units }: Report): string {
  const gain = gainWords(beam, units);
  const measured = measuredIn<DesignRow>(units);
  const gained = (name: string, si: (row: DesignRow) => number | undefined): Column<DesignRow> =>
    beam.objective.type === 'cost'
      ? [`${name} (cost units)`, si]
      : measured(name, beam.objective.type === 'mass' ? 'mass' : 'span', si);
  const displacement = DISPLACEMENT[beam.kind];
  const columns: Column<DesignRow>[] = [
    ['Design', ({ entry }) => entryName(entry)],
    ['Model', ({ model }) => model],
    [gain.heading, (row) => gain.value(row.gain)],
    gained('Lower gain', ({ lowerGain }) => lowerGain),
    gained('Upper gain', ({ upperGain }) => upperGain),
    ['Lower probability', ({ lowerProbability }) => lowerProbability],
    ['Upper probability', ({ upperProbability }) => upperProbability],
    measured(`Least ${displacement}`, 'small', (row) => responseOf(row)[0]),
    measured(`Most ${displacement}`, 'small', (row) => responseOf(row)[1]),
    ['Maximal', ({ maximal }) => (maximal ? 'yes' : 'no')],
    ['Exact verdict', ({ exact }) => (exact ? 'yes' : 'no')],
    gained('Beaten by', ({ rival }) => rival?.margin),
    ...beam.segments.map((_, i) =>
      measured(`Segment ${segmentName(beam, i)}`, 'span', ({ entry }) => entry.lengths[i]),
    ),
    ['Probability error', ({ probabilityError }) => probabilityError],
    ['Governing check', ({ checks }) => checkName(beam, governingCheck(checks!))],
    ...checkColumns(beam, units),
    ...(beam.choices.length > 0 ? beam.segments : []).flatMap((_, i): Column<DesignRow>[] => [
      [`Material ${i + 1}`, ({ built }) => built.materials[built.segments[i].material].name],
      [`Section ${i + 1}`, ({ built }) => sizeText(built.segments[i].section, units)],
    ]),
  ];
  const rows = entries.flatMap((entry) =>
    models.map((model) => ({
      ...entry.under[model]!,
      entry,
      model: MODEL_WORDS[model].title,
      built: withChoices(beam, entry.picks),
    })),
  );
  return csv(columns, rows);
}

/** A station with its bay and its line load, and the support that is there. Each support is given once. */
type ResponseRow = StationResults & { bay: number; load: number; support?: number };

function responseRows(beam: Beam, working: Working): ResponseRow[] {
  const { response } = working;
  const near = SLACK * beam.length;
  let [e, supports] = [0, 0];
  return stationsOf(response, beam.length).map((station, i, all) => {
    // Each element has both its ends, so the next one starts after a station at an end.
    const { start, length } = response.elements[e];
    const ended = i > 0 && all[i - 1].at >= start + length * (1 - SLACK);
    if (ended && e + 1 < response.elements.length) e++;
    const element = response.elements[e];
    const [first, last] = lineLoadOn(beam, working, element).intensity;
    const rise = ((last - first) * (station.at - element.start)) / element.length;
    const load = withoutRounding(first + rise, Math.abs(first));
    const held = beam.supports[supports]?.at <= station.at + near;
    return { ...station, bay: element.bay, load, support: held ? supports++ : undefined };
  });
}

/** The chosen design along its length: in one worked case, and then as ranges under all load cases, unfactored. */
export function responseCsv(report: Report): string {
  const { chosen, ranges, units } = report;
  const beam = withChoices(report.beam, chosen.picks);
  const working = exportedCase(report);
  const bar = beam.kind === 'bar';
  const measured = measuredIn<ResponseRow>(units);
  const per = (value: number, property?: number): number | undefined =>
    property ? value / property : undefined;
  const sectionAt = ({ segment }: ResponseRow): Beam['segments'][number]['section'] =>
    beam.segments[segment].section;
  const results: [string, Measure, Result][] = [
    [bar ? 'displacement' : 'deflection', 'small', 'displacement'],
    [bar ? 'axial force' : 'shear', 'force', 'force'],
  ];
  if (!bar) results.push(['moment', 'moment', 'moment']);
  const reactions = (bar ? (['force'] as const) : (['force', 'moment'] as const)).flatMap((of) => {
    const name = of === 'force' ? 'reaction' : 'reaction moment';
    const column = (heading: string, value: (support: number) => number): Column<ResponseRow> =>
      measured(heading, of, ({ support }) => (support === undefined ? undefined : value(support)));
    return [
      column(capital(name), (i) => working.response.reactions[i][of]),
      column(`Least ${name}`, (i) => chosen.detail.reactions[i][of][0]),
      column(`Most ${name}`, (i) => chosen.detail.reactions[i][of][1]),
    ];
  });
  const columns: Column<ResponseRow>[] = [
    measured('Position', 'span', ({ at }) => at),
    ['Segment', ({ segment }) => segment + 1],
    ['Material', ({ segment }) => beam.materials[beam.segments[segment].material].name],
    measured('Modulus', 'modulus', ({ segment }) => working.segments[segment].modulus),
    ...results.map(([name, measure, result]) =>
      measured(capital(name), measure, (row) => row[result]),
    ),
    measured('Stress', 'stress', (row) =>
      bar ? per(row.force, sectionAt(row).area) : per(row.moment, sectionAt(row).sectionModulus),
    ),
    ...(bar
      ? []
      : [measured('Shear stress', 'stress', (row) => per(row.force, sectionAt(row).shearArea))]),
    ['Section', (row) => sizeText(sectionAt(row), units)],
    measured('Line load', 'intensity', ({ load }) => load),
    ...results.flatMap(([name, measure, result]) => [
      measured(`Least ${name}`, measure, (_, i) => ranges![i][result][0]),
      measured(`Most ${name}`, measure, (_, i) => ranges![i][result][1]),
    ]),
    ['Support', ({ support }) => (support === undefined ? '' : beam.supports[support].type)],
    [
      'Hinge',
      ({ at }) =>
        beam.hinges.some((own) => Math.abs(own - at) <= SLACK * beam.length) ? 'yes' : '',
    ],
    ...reactions,
    ...beam.loadCases.map(({ name }, c): Column<ResponseRow> => [
      `Multiplier of ${name}`,
      ({ bay }) => working.factors[c] * working.scales[c][bay],
    ]),
  ];
  return csv(columns, responseRows(beam, working));
}
