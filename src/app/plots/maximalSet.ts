// The maximal designs: a map of them, and each segment's range.
import { dot, ruleX, ruleY, type RenderFunction } from '@observablehq/plot';
import { type Beam } from '../../problems/beam/beam.js';
import type { Studies } from '../../studies/jobs.js';
import type { MapPoint } from '../../studies/map.js';
import { extent, groupIndices, type Range } from '../../numeric/vector.js';
import { segmentKind } from '../../problems/beam/segments.js';
import { segmentName } from '../../report/tables.js';
import {
  entryName,
  gainWords,
  MODEL_WORDS,
  rangeText,
  displacementName,
  tightestLimit,
} from '../../report/words.js';
import type { Display } from '../../units/display.js';
import { axis, type Figure, type Subject } from './figure.js';

/** Each axis that the map can have, by key: the gain, the likely response, or a segment's index. */
export function mapAxes(beam: Beam, units: Display): [key: string, label: string][] {
  return [
    ['gain', gainWords(beam, units).heading],
    ['likely', `Likely ${displacementName(beam)} (${units.unit('small')})`],
    ...beam.segments.map((_, i): [string, string] => [
      String(i),
      `Segment ${segmentName(beam, i)} (${units.unit('span')})`,
    ]),
  ];
}

/** With two kinds of segment in a bar the gain fixes the response, and that map would be a line. */
export function defaultAxes({ kind, segments }: Beam): [string, string] {
  const kinds = groupIndices(segments, segmentKind);
  return kind === 'bar' && kinds.length <= 2 && segments.length > 2
    ? ['gain', String(kinds[0][0])]
    : ['gain', 'likely'];
}

const RING = 'm-2.2 0a2.2 2.2 0 1 0 4.4 0a2.2 2.2 0 1 0-4.4 0';
const OUTLINES: Record<string, string> = {
  '×': 'm-2-2l4 4m0-4l-4 4',
  '○': RING,
  '△': 'm0-2.6l2.5 4.4h-5z',
  '●': RING,
};

/** Hundreds of marks as one path, which is several times quicker to draw than a dot each. */
function swarm(points: { x: number; y: number }[], sign: string, colour: string): RenderFunction {
  return (_index, { x, y }) => {
    const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    path.setAttribute(
      'd',
      points
        .map((point) => `M${x!(point.x).toFixed(1)} ${y!(point.y).toFixed(1)}${OUTLINES[sign]}`)
        .join(''),
    );
    path.setAttribute('fill', sign === '●' ? colour : 'none');
    path.setAttribute('stroke', sign === '●' ? 'none' : colour);
    return path;
  };
}

export function mapFigure(
  subject: Subject,
  points: MapPoint[],
  axes: [string, string],
  size: number,
): Figure {
  const { beam, selected, units, palette } = subject;
  const gain = gainWords(beam, units);
  const labels = new Map(mapAxes(beam, units));
  const coordinate = (key: string, point: Pick<MapPoint, 'lengths' | 'gain' | 'likely'>): number =>
    key === 'gain'
      ? gain.value(point.gain)
      : key === 'likely'
        ? units.value(point.likely, 'small')
        : units.value(point.lengths[Number(key)], 'span');
  const classes = [
    {
      label: 'under neither',
      colour: palette.faint,
      sign: '×',
      has: (p: MapPoint) => !p.interval && !p.possibility,
    },
    {
      label: 'interval only',
      colour: palette.models.interval,
      sign: '○',
      has: (p: MapPoint) => p.interval && !p.possibility,
    },
    {
      label: 'possibilistic only',
      colour: palette.models.possibility,
      sign: '△',
      has: (p: MapPoint) => !p.interval && p.possibility,
    },
    {
      label: 'under both',
      colour: palette.models.possibility,
      sign: '●',
      has: (p: MapPoint) => p.interval && p.possibility,
    },
  ].map((kind) => ({
    ...kind,
    spots: points.filter(kind.has).map((point) => ({
      x: coordinate(axes[0], point),
      y: coordinate(axes[1], point),
      lengths: point.lengths,
      text: `Maximal: ${kind.label}. ${gain.heading}: ${gain.number(point.gain)}. Likely ${displacementName(beam)} ${units.text(point.likely, 'small')}.`,
    })),
  }));
  const all = classes.flatMap(({ spots }) => spots);
  const [xs, ys] = [extent(all.map(({ x }) => x)), extent(all.map(({ y }) => y))];
  const corners =
    all.length > 0
      ? [
          [xs[0], ys[0]],
          [xs[1], ys[1]],
        ]
      : [];
  const [judged] = Object.values(selected.under);
  const own =
    judged && selected.lengths.length === beam.segments.length
      ? [{ lengths: selected.lengths, gain: judged.gain, likely: selected.detail.likely }]
      : [];
  const verdicts = beam.kind === 'bar' ? 'exact verdicts' : 'verdicts from a search for rivals';
  return {
    plot: {
      x: axis(labels.get(axes[0])!, { inset: 6 }),
      y: axis(labels.get(axes[1])!, { grid: true, inset: 6 }),
      marks: [
        axes[0] === 'likely'
          ? ruleX([units.value(tightestLimit(beam), 'small')], { strokeDasharray: '3 3' })
          : null,
        axes[1] === 'likely'
          ? ruleY([units.value(tightestLimit(beam), 'small')], { strokeDasharray: '3 3' })
          : null,
        // These two only set the scales.
        dot(corners, { r: 0 }),
        ...classes.map(({ spots, colour, sign }) => swarm(spots, sign, colour)),
        dot(own, {
          x: (point) => coordinate(axes[0], point),
          y: (point) => coordinate(axes[1], point),
          r: 6,
          symbol: 'diamond2',
          fill: palette.ink,
          stroke: palette.paper,
        }),
      ],
    },
    spots: all,
    legend: [
      ...classes
        .toReversed()
        .filter(({ spots }) => spots.length > 0)
        .map(({ label, colour, sign }, i) => ({
          label: i === 0 ? `Maximal ${label}` : label,
          colour,
          sign,
        })),
      { label: entryName(selected), colour: palette.ink, sign: '◆' },
      ...(axes.includes('likely') ? [{ label: 'limit', colour: palette.muted, sign: '┄' }] : []),
    ],
    note: `${points.length < size ? `${points.length} of ${size}` : points.length} designs, with ${verdicts}. Click one to try it.`,
  };
}

export function rangesFigure(
  { beam, selected, units, palette }: Subject,
  { ranges = {}, map = [], penalty }: Studies,
): Figure {
  const names = beam.segments
    .map((_, i) => segmentName(beam, i))
    .map((name) => (name.length > 14 ? `${name.slice(0, 13)}…` : name));
  const shown = (length: number): number => units.value(length, 'span');
  const crowded = names.length > 12;
  const sets = (['interval', 'possibility'] as const).map((model) => {
    const bars = names.flatMap((name, i) => {
      // The map may have met maximal designs that the search for the ranges did not.
      const found = [
        ...(ranges[model]?.ranges[i] ?? []),
        ...(ranges[model]?.exact
          ? []
          : map.filter((point) => point[model]).map(({ lengths }) => lengths[i])),
      ];
      const range: Range = extent(found);
      return found.length > 0
        ? [
            {
              name,
              x1: shown(range[0]),
              x2: shown(range[1]),
              text: `${name}, ${MODEL_WORDS[model].title.toLowerCase()}: ${rangeText(range, units, 'span')} ${units.unit('span')}`,
            },
          ]
        : [];
    });
    return {
      model,
      bars,
      label: `${MODEL_WORDS[model].title} (${ranges[model]?.exact ? 'exact' : 'those found'})`,
    };
  });
  return {
    plot: {
      marginLeft: 12 + 6.4 * Math.max(...names.map((name) => name.length)),
      x: axis(`Length (${units.unit('span')})`, { domain: [0, shown(beam.length)], grid: true }),
      y: {
        type: 'point',
        domain: names,
        label: null,
        tickSize: 0,
        ticks: names.filter((_, i) => i % Math.ceil(names.length / 16) === 0),
      },
      marks: [
        ...sets.map(({ model, bars }, k) =>
          ruleY(bars, {
            y: 'name',
            x1: 'x1',
            x2: 'x2',
            stroke: palette.models[model],
            strokeWidth: crowded ? 1.5 : 5,
            strokeLinecap: 'round',
            dy: (2 * k - 1) * (crowded ? 1 : 3.5),
          }),
        ),
        dot(selected.lengths.slice(0, names.length), {
          x: shown,
          y: (_, i) => names[i],
          r: crowded ? 2 : 5,
          symbol: 'diamond2',
          fill: palette.ink,
          stroke: palette.paper,
        }),
      ],
    },
    spots: sets.flatMap(({ bars }) =>
      bars.flatMap(({ name, x1, x2, text }) =>
        [x1, (x1 + x2) / 2, x2].map((x) => ({ x, y: name, text })),
      ),
    ),
    legend: [
      ...sets.map(({ model, label }) => ({ label, colour: palette.models[model], sign: '━' })),
      { label: entryName(selected), colour: palette.ink, sign: '◆' },
    ],
    note: `A length outside its range belongs to no maximal design found.${penalty?.sure === undefined ? ' Where no design is safe, every design is maximal.' : ''}`,
  };
}
