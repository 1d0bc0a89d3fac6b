// A displacement or a force along the member: its envelope over the ranges, one worst case, and the limit.
import { areaY, dot, line, ruleY } from '@observablehq/plot';
import { stationsOf } from '../../fem/response.js';
import { AGREEMENT } from '../../numeric/tolerances.js';
import { bestBy, extent } from '../../numeric/vector.js';
import { kindOf } from '../../problems/beam/limits/limit.js';
import { utilisationOf } from '../../problems/beam/working/working.js';
import { combinationsText, utilisationText } from '../../report/checks.js';
import type { Diagram } from '../../report/diagrams.js';
import { checkPhrase } from '../../report/shortfall.js';
import { rangeText } from '../../report/words.js';
import type { Diagrams } from '../../studies/diagrams.js';
import type { Display } from '../../units/display.js';
import { axis, type Figure, type Setting } from './figure.js';

interface Value {
  at: number;
  value: number;
}

/** A limit further than this many times the peak would flatten the curve, and is left off. */
const FARTHEST_LIMIT = 4;

/** The extreme of each sign, greatest first. */
function peakText(values: Value[], { measure, senses }: Diagram, units: Display): string {
  const size = ({ value }: Value): number => Number(Math.abs(value).toPrecision(9));
  const peak = bestBy(values, size);
  if (peak.value === 0) return 'It is zero throughout.';
  const opposite = values.filter(({ value }) => value / peak.value < -0.02);
  const text = ({ at, value }: Value): string =>
    `${units.text(value, measure)} at ${units.text(at, 'span')}${senses ? ` (${senses[Number(value < 0)]})` : ''}`;
  return `Peak ${text(peak)}${opposite.length > 0 ? `, and ${text(bestBy(opposite, size))}` : ''}.`;
}

export function diagramFigure(
  { beam, units, palette }: Setting,
  diagrams: Diagrams,
  diagram: Diagram,
): Figure {
  const { title, result, measure } = diagram;
  const shown = diagrams[result === 'displacement' ? result : 'forces'];
  const { envelope, working, check } = shown;
  const x = (at: number): number => units.value(at, 'span');
  const y = (value: number): number => units.value(value, measure);
  const curve = stationsOf(working.response, beam.length).map((station) => ({
    at: station.at,
    value: station[result],
  }));
  const edges = envelope.flatMap(({ at, [result]: range }) =>
    range.map((value) => ({ at, value })),
  );
  const values = [...curve, ...edges];
  const [least, most] = extent(values.map(({ value }) => value));
  const peak = Math.max(-least, most);
  const band = envelope.map(({ at, [result]: range }) => [x(at), ...range.map(y)]);
  const spread = band.some(([, low, high]) => high - low > AGREEMENT * y(peak));

  const { place } = working;
  const limit = check === undefined ? undefined : beam.limits[check];
  // Other kinds, such as a frequency or a reaction, are no point of any diagram.
  const checked =
    limit &&
    place.result === result &&
    (limit.kind === 'buckling' || kindOf(limit).quantity(limit, beam) !== undefined);
  const used = utilisationOf(working);
  const colour = used > 1 + AGREEMENT ? palette.danger : palette.ink;
  const sides = [1, -1].filter((side) => Math.max(side * least, side * most) > 0.4 * peak);
  // One line for each side, broken where the limit changes.
  const limits = (checked ? sides : []).flatMap((side) =>
    shown.limits
      .filter(({ value }) => value < FARTHEST_LIMIT * peak)
      .flatMap(({ from, to, value }, i, all) => [
        ...(value === all[i - 1]?.value && from - all[i - 1].to < AGREEMENT * to
          ? []
          : [[NaN, NaN]]),
        [x(from), y(side * value)],
        [x(to), y(side * value)],
      ]),
  );
  const caseName =
    check === undefined
      ? beam.kind === 'bar'
        ? 'elongation'
        : 'deflection'
      : checkPhrase(beam, check);
  return {
    plot: {
      x: axis(`Position (${units.unit('span')})`),
      y: axis(`${title} (${units.unit(measure)})`, {
        grid: true,
        nice: true,
        reverse: diagram.down,
        inset: 4,
      }),
      marks: [
        areaY(band, { x: '0', y1: '1', y2: '2', fill: palette.faint, fillOpacity: 0.5 }),
        ruleY([0]),
        line(limits, { stroke: colour, strokeDasharray: '4 3', strokeWidth: 1 }),
        line(curve, { x: ({ at }) => x(at), y: ({ value }) => y(value), stroke: palette.ink }),
        dot(beam.supports, {
          x: ({ at }) => x(at),
          y: 0,
          dy: 5,
          symbol: 'triangle',
          fill: palette.muted,
        }),
        checked ? dot([[x(place.at), y(place.value)]], { fill: colour, r: 3.5 }) : null,
      ],
    },
    spots: envelope.flatMap(({ at, [result]: range }) =>
      [...new Set(range)].map((value) => ({
        x: x(at),
        y: y(value),
        text: `${rangeText(range, units, measure)} ${units.unit(measure)} at ${units.text(at, 'span')}`,
      })),
    ),
    legend: [
      ...(spread ? [{ label: 'across your ranges', colour: palette.faint }] : []),
      { label: `worst case for ${caseName}`, colour: palette.ink, sign: '━' },
      ...(limits.length > 0 ? [{ label: 'limit', colour, sign: '┄' }] : []),
    ],
    reading:
      peakText(values, diagram, units) +
      (checked ? ` The dot is at ${utilisationText(used)} of the limit.` : ''),
    note: `Under ${combinationsText(beam, shown.combinations)}.`,
  };
}
