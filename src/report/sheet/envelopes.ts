// Diagrams of the least and the most of each result along the member.
import { baysOf } from '../../fem/member.js';
import type { Result } from '../../fem/response.js';
import { bestBy, type Range } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import type { StationRanges } from '../../problems/beam/results/envelope.js';
import { figure, headingOf } from '../../problems/beam/working/steps.js';
import type { Envelopes } from '../../studies/reportData.js';
import type { Display } from '../../units/display.js';
import { combinationsText } from '../checks.js';
import { DIAGRAMS, type Diagram } from '../diagrams.js';
import { textWidth } from '../drawing/labels.js';
import type { Label, Polygon, Point } from '../drawing/shapes.js';
import { drawingSvg } from '../drawing/svg.js';
import { markup, type Markup } from '../markup.js';
import { LIGHT } from '../palette.js';

/** In pixels. */
const [PAGE, MARGIN, TOP, DEPTH, FOOT] = [672, 22, 32, 44, 16];
/** Up to so many supports, the diagrams stand side by side. */
const FEW_SUPPORTS = 4;
/** A peak below this share of the greatest is not labelled. */
const SLIGHT = 0.02;

/** The highest and the lowest value in each bay, the greatest first. */
function peaksOf(
  beam: Beam,
  stations: StationRanges[],
  result: Result,
): { at: number; value: number }[] {
  return baysOf(beam)
    .flatMap(({ from, to }) => {
      const within = stations.filter(({ at }) => at >= from && at <= to);
      return [-1, 1].flatMap((sign) => {
        const end = Number(sign > 0);
        const peak = bestBy(within, (station) => sign * station[result][end]);
        return peak && sign * peak[result][end] > 0
          ? [{ at: peak.at, value: peak[result][end] }]
          : [];
      });
    })
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
}

function diagramSvg(
  beam: Beam,
  { stations }: Envelopes[Result],
  diagram: Diagram,
  units: Display,
): Markup {
  const { result, title: name, measure, down } = diagram;
  const width = beam.supports.length > FEW_SUPPORTS ? PAGE : PAGE / DIAGRAMS[beam.kind].length;
  const { ink, faint, paper, models } = LIGHT;
  const drawn = stations.flatMap((station) =>
    station[result].map((value) => (down ? value : -value)),
  );
  const [low, high] = [Math.min(0, ...drawn), Math.max(0, ...drawn)];
  const x = (at: number): number => MARGIN + ((width - 2 * MARGIN) * at) / beam.length;
  const y = (value: number): number =>
    TOP + (DEPTH * ((down ? value : -value) - low)) / (high - low || 1);
  const [least, most] = [0, 1].map((end) =>
    stations.map((station): Point => [x(station.at), y(station[result][end])]),
  );
  const axis: Point[] = [
    [x(0), y(0)],
    [x(beam.length), y(0)],
  ];
  const patches: Polygon[] = [
    ...beam.supports.map(({ at }): Polygon => ({
      points: [
        [x(at), TOP],
        [x(at), TOP + DEPTH],
      ],
      colour: faint,
      stroke: 0.7,
      dashed: true,
    })),
    { points: [...least, ...most.toReversed()], colour: models.interval, opacity: 0.16 },
    { points: axis, colour: ink, stroke: 0.7 },
    ...[least, most].map((points) => ({ points, colour: models.interval, stroke: 1.2 })),
  ];

  const title = headingOf(name, measure, units);

  const labels: Label[] = [
    { at: [0, 8], text: title, colour: ink, anchor: 'start', heading: true },
  ];
  const taken: { above: boolean; span: Range }[] = [];
  for (const { at, value } of peaksOf(beam, stations, result)) {
    const text = figure(units.value(value, measure), result === 'displacement' ? 3 : 4);
    const span: Range = [x(at) - textWidth(text) / 2 - 2, x(at) + textWidth(text) / 2 + 2];
    const above = y(value) < y(0);
    const clashes = taken.some(
      (one) => one.above === above && one.span[0] < span[1] && span[0] < one.span[1],
    );
    if (clashes || Math.abs(value) < SLIGHT * Math.max(-low, high)) continue;
    taken.push({ above, span });
    labels.push({
      at: [x(at), y(value) + (above ? -8 : 8)],
      text,
      colour: ink,
      anchor: 'middle',
      halo: paper,
    });
  }
  const row = { id: result, top: 0, bottom: 0, axis: y(0), solids: [], patches, labels };
  return drawingSvg({ width, height: TOP + DEPTH + FOOT, rows: [row] }, { title });
}

export function envelopeFigure(beam: Beam, envelopes: Envelopes, units: Display): Markup {
  const diagrams = DIAGRAMS[beam.kind];
  const captions = diagrams.map(
    ({ title, result, senses }) =>
      `${title} under ${combinationsText(beam, envelopes[result].combinations)}${senses ? `: ${senses[0]} is positive` : ''}.`,
  );
  return markup`<figure class="envelopes">${diagrams.map((diagram) => diagramSvg(beam, envelopes[diagram.result], diagram, units))}
<figcaption>The least and the most across the ranges. ${captions.join(' ')}</figcaption></figure>`;
}
