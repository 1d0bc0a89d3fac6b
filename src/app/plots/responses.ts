// The selected design's response: its chances against the limit, and its diagrams along a bent beam.
import { areaY, line, ruleX, ruleY } from '@observablehq/plot';
import { stationsOf } from '../../fem/response.js';
import type { ResponseCurve } from '../../studies/studies.js';
import { bestBy } from '../../numeric/vector.js';
import {
  capital,
  entryName,
  MODEL_WORDS,
  spanText,
  displacementName,
  tightestLimit,
} from '../../report/words.js';
import { formatChance } from '../../units/display.js';
import { axis, type Figure, type Subject } from './figure.js';

export function chancesFigure(
  { beam, selected, units, palette }: Subject,
  curves: ResponseCurve[],
): Figure {
  const shown = (value: number): number => units.value(value, 'small');
  const percent =
    (side: 'lower' | 'upper') =>
    (point: ResponseCurve['points'][number]): number =>
      100 * point[side];
  const x = ({ value }: { value: number }): number => shown(value);
  return {
    plot: {
      x: axis(`${capital(displacementName(beam))} (${units.unit('small')})`, { inset: 8 }),
      y: axis('Chance of at most this (%)', { domain: [0, 100], grid: true }),
      marks: [
        ...curves.flatMap(({ model, points }) => [
          areaY(points, {
            x,
            y1: percent('lower'),
            y2: percent('upper'),
            fill: palette.models[model],
            fillOpacity: model === 'interval' ? 0.05 : 0.15,
          }),
          ...(['lower', 'upper'] as const).map((side) =>
            line(points, { x, y: percent(side), stroke: palette.models[model] }),
          ),
        ]),
        ruleX([shown(tightestLimit(beam))], { stroke: palette.ink, strokeDasharray: '3 3' }),
      ],
    },
    spots: curves.flatMap(({ model, points }) =>
      points.flatMap(({ value, lower, upper }) =>
        [...new Set([lower, upper])].map((chance) => ({
          x: shown(value),
          y: 100 * chance,
          text: `${MODEL_WORDS[model].title}: at most ${units.text(value, 'small')} with a chance of ${spanText([lower, upper], formatChance)}`,
        })),
      ),
    ),
    legend: [
      ...curves.map(({ model }) => ({
        label: MODEL_WORDS[model].title,
        colour: palette.models[model],
      })),
      { label: 'limit', colour: palette.ink, sign: '┆' },
    ],
    note: `${entryName(selected)}. Each band runs from the lower to the upper probability; read them where they cross the limit.`,
  };
}

export const DIAGRAMS = {
  force: { title: 'Shear', measure: 'force', sign: 'Shear is the slope of the moment.' },
  moment: { title: 'Moment', measure: 'moment', sign: 'Sagging is positive.' },
  displacement: { title: 'Deflection', measure: 'small', sign: 'Downward is positive.' },
} as const;

export function diagramFigure(
  { beam, selected, units, palette }: Subject,
  result: keyof typeof DIAGRAMS,
): Figure {
  const { title, measure, sign } = DIAGRAMS[result];
  const stations = stationsOf(selected.detail.working.response, beam.length);
  const spots = stations.map((station) => ({
    x: units.value(station.at, 'span'),
    y: units.value(station[result], measure),
    text: `${units.text(station[result], measure)} at ${units.text(station.at, 'span')}`,
  }));
  const peak = bestBy(spots, ({ y }) => Number(Math.abs(y).toPrecision(12)));
  const deflection = result === 'displacement';
  const band = deflection
    ? selected.detail.envelope.stations.map(({ at, displacement: range }) => [
        units.value(at, 'span'),
        ...range.map((value) => units.value(value, 'small')),
      ])
    : [];
  const limit = units.value(tightestLimit(beam), 'small');
  const limits = [limit, -limit].filter(
    (side) =>
      Math.sign(side) === Math.sign(peak.y) ||
      band.some((row) => row.slice(1).some((value) => value / side > 0.5)),
  );
  return {
    plot: {
      x: axis(`Position (${units.unit('span')})`),
      y: axis(`${title} (${units.unit(measure)})`, {
        grid: true,
        nice: true,
        reverse: deflection,
        inset: 4,
      }),
      marks: [
        deflection
          ? areaY(band, { x: '0', y1: '1', y2: '2', fill: palette.muted, fillOpacity: 0.25 })
          : areaY(spots, { x: 'x', y1: 0, y2: 'y', fill: palette.muted, fillOpacity: 0.15 }),
        ruleY([0]),
        deflection ? ruleY(limits, { stroke: palette.danger, strokeDasharray: '3 3' }) : null,
        line(spots, { x: 'x', y: 'y', stroke: palette.ink }),
      ],
    },
    spots,
    legend: [
      { label: entryName(selected), colour: palette.ink, sign: '━' },
      ...(deflection
        ? [
            { label: 'all moduli', colour: palette.faint },
            { label: 'limit', colour: palette.danger, sign: '┄' },
          ]
        : []),
    ],
    note: `Peak ${peak.text}. ${sign}`,
  };
}
