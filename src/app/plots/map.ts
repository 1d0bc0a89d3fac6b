// A sample of designs, by their gain and how near they come to their limits, marked by their verdicts.
import { dot, ruleY, type RenderFunction } from '@observablehq/plot';
import { extent } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { segmentName } from '../../problems/beam/working/names.js';
import { utilisationText } from '../../report/checks.js';
import { entryTitle, gainWords, spanText } from '../../report/words.js';
import type { Entry } from '../../studies/compare.js';
import type { MapPoint } from '../../studies/map.js';
import type { MaximalStudy } from '../../studies/tabJobs.js';
import type { Display } from '../../units/display.js';
import { formatNumber } from '../../units/format.js';
import { axis, type Figure, type Setting } from './figure.js';

/** What can go up the side, by key: the worst utilisation, or a segment's index. */
export function mapAxes(beam: Beam, units: Display): [key: string, label: string][] {
  return [
    ['worst', 'Governing check at worst (%)'],
    ...beam.segments.map((_, i): [string, string] => [
      String(i),
      `Segment ${segmentName(beam, i)} (${units.unit('span')})`,
    ]),
  ];
}

const RING = 'm-2.2 0a2.2 2.2 0 1 0 4.4 0a2.2 2.2 0 1 0-4.4 0';
const OUTLINES: Record<string, string> = {
  '×': 'm-2-2l4 4m0-4l-4 4',
  '○': RING,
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

/** The gains of each model's maximal designs: of the whole set once that is known, and of the sample. */
function reading({ beam, units }: Setting, { map = [], sets }: MaximalStudy): string {
  const gain = gainWords(beam, units);
  const [ranges, likely] = (['interval', 'possibility'] as const).map((model) => {
    const gains = map.filter((point) => point[model]).map((point) => point.gain);
    const values = [...gains, ...(sets?.[model]?.gainRange ?? [])].map(gain.value);
    return values.length > 0 && spanText(extent(values), (value) => formatNumber(value, 3));
  });
  if (!ranges || !likely) return 'Working…';
  if (sets?.interval === null)
    return `No design was found that passes across your ranges, so they rule none out. ${sets.possibility === null ? 'Nor do the likely values.' : `${gain.heading}: the likely values leave ${likely} open.`}`;
  const narrowed = ranges === likely ? 'leave that as it is' : `narrow that to ${likely}`;
  return `Each mark is a design, and no other is sure to beat a coloured one, though it may fail. Their ${gain.heading[0].toLowerCase()}${gain.heading.slice(1)} runs from ${ranges}; the likely values ${narrowed}.`;
}

export function mapFigure(
  setting: Setting & { selected?: Entry },
  study: MaximalStudy,
  up: string,
): Figure {
  const { beam, selected, units, palette } = setting;
  const points = study.map ?? [];
  const gain = gainWords(beam, units);
  const place = (point: Pick<MapPoint, 'lengths' | 'gain' | 'worst'>): [number, number] => [
    gain.value(point.gain),
    up === 'worst' ? 100 * point.worst : units.value(point.lengths[Number(up)], 'span'),
  ];
  const kindOf = ({ interval, possibility }: MapPoint): number =>
    possibility ? 2 : Number(interval);
  const kinds = [
    {
      label: beam.limits.some(({ always }) => always) ? 'beaten, or too weak' : 'beaten',
      colour: palette.faint,
      sign: '×',
    },
    { label: 'unbeaten on the ranges alone', colour: palette.models.interval, sign: '○' },
    {
      label: 'unbeaten with the likely values (maximal)',
      colour: palette.models.possibility,
      sign: '●',
    },
  ].map((kind, k) => ({
    ...kind,
    spots: points
      .filter((point) => kindOf(point) === k)
      .map((point) => {
        const [x, y] = place(point);
        const under = [
          'neither model',
          'intervals only',
          point.interval ? 'both' : 'possibility only',
        ];
        const text = `Maximal under ${under[k]}. ${gain.heading}: ${gain.number(point.gain)}. At worst ${utilisationText(point.worst)} of a limit.`;
        return { x, y, design: point.lengths, text };
      }),
  }));
  const spots = kinds.flatMap((kind) => kind.spots);
  const [xs, ys] = [extent(spots.map(({ x }) => x)), extent(spots.map(({ y }) => y))];
  const own = selected && {
    ...selected,
    worst: Math.max(...selected.checks.map(({ utilisation }) => utilisation[1])),
  };
  return {
    plot: {
      x: axis(gain.heading, { inset: 6 }),
      y: axis(new Map(mapAxes(beam, units)).get(up)!, { grid: true, inset: 6 }),
      marks: [
        up === 'worst' ? ruleY([100], { stroke: palette.ink, strokeDasharray: '3 3' }) : null,
        // These two only set the scales.
        dot(spots.length > 0 ? [0, 1].map((end) => [xs[end], ys[end]]) : [], { r: 0 }),
        ...kinds.map((kind) => swarm(kind.spots, kind.sign, kind.colour)),
        dot(own ? [place(own)] : [], {
          r: 6,
          symbol: 'diamond2',
          fill: palette.ink,
          stroke: palette.paper,
        }),
      ],
    },
    spots,
    legend: [
      ...[kinds[1], kinds[2], kinds[0]].filter((kind) => kind.spots.length > 0),
      ...(selected ? [{ label: entryTitle(selected), colour: palette.ink, sign: '◆' }] : []),
      ...(up === 'worst'
        ? [{ label: 'passes below this line', colour: palette.ink, sign: '┄' }]
        : []),
    ],
    reading: reading(setting, study),
    note: `${points.length} designs, with ${study.exact ? 'exact verdicts' : 'verdicts from a search for rivals'}. Click one to try it.`,
  };
}
