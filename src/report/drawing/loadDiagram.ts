// For the calculation sheet: the load diagram, and a cross-section with its dimensions.
import { positionsOf } from '../../fem/loads.js';
import { baysOf } from '../../fem/member.js';
import type { Section } from '../../fem/section.js';
import type { Range } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import type { Display } from '../../units/display.js';
import { markup, type Markup } from '../markup.js';
import { LIGHT } from '../palette.js';
import { sectionLabel } from '../words.js';
import type { Frame } from './frame.js';
import { hangingDiagram, hangs } from './hanging.js';
import { beside, firstFree, textWidth } from './labels.js';
import { loadLayout } from './loadLayout.js';
import { loadMarks } from './loadMarks.js';
import { drawLoads } from './loads.js';
import { block, profileOf } from './profile.js';
import { dimension, emptyRow, type DrawnRow, type Label, type Point } from './shapes.js';
import { drawSupports, SUPPORT_HEIGHT } from './supports.js';
import { drawingSvg } from './svg.js';

/** The distances between neighbouring positions, along the level `y`. */
function drawChain(
  { x, units, palette, width }: Frame,
  row: DrawnRow,
  positions: number[],
  y: number,
): void {
  row.patches.push(
    ...dimension(
      positions.map((at) => [x(at), y]),
      palette.muted,
    ),
  );
  const taken: Range[] = [];
  positions.slice(1).forEach((to, i) => {
    const from = positions[i];
    const candidates = [units.text(to - from, 'span'), units.number(to - from, 'span', 3)]
      .filter((text) => textWidth(text) < x(to) - x(from) + 6)
      .map((text): Label => ({
        at: [x((from + to) / 2), y - 7],
        text,
        colour: palette.ink,
        anchor: 'middle',
      }));
    row.labels.push(...firstFree(candidates, width, taken));
  });
}

/** The supports, hinges and loads, with chains of dimensions: of the loads and hinges, the bays, and the whole. */
export function loadDiagramSvg(beam: Beam, units: Display): Markup {
  const [width, palette] = [720, LIGHT];
  const title = 'The supports and the loads';
  if (hangs(beam)) return drawingSvg(hangingDiagram(beam, { width, units, palette }), { title });
  const x = (at: number): number => 28 + ((width - 56) * at) / beam.length;
  const marks = loadMarks(beam, units, false);
  const layout = loadLayout(marks, { x, width });
  const half = 3;
  const axis = layout.height + half + 8;
  const frame: Frame = { beam, units, palette, width, x, axis, half };
  const row = emptyRow('loads', axis);
  row.solids.push({
    from: x(0),
    to: x(beam.length),
    profile: block(1, 2 * half),
    colour: palette.ink,
  });
  drawSupports(frame, row, () => half, 1);
  drawLoads(frame, row, marks, layout, axis - half - 1);

  const taken = beam.supports.map(({ at }): Range => [x(at) - 10, x(at) + 10]);
  beam.supports.forEach(({ stiffness }, i) => {
    if (!stiffness) return;
    const label = { text: units.text(stiffness, 'stiffness'), colour: palette.muted };
    row.labels.push(...firstFree(beside(label, taken[i], axis + half + 8), width, taken));
  });

  const bays = [0, ...baysOf(beam).map(({ to }) => to)];
  const all = new Set([...bays, ...beam.hinges, ...marks.flatMap(({ load }) => positionsOf(load))]);
  const chains = [[...all].sort((a, b) => a - b), bays, [0, beam.length]].filter(
    (chain, i, others) => chain.length !== others[i + 1]?.length,
  );
  const level = (i: number): number => axis + half + SUPPORT_HEIGHT + 21 * (i + 1);
  chains.forEach((chain, i) => drawChain(frame, row, chain, level(i)));
  const height = level(chains.length - 1) + 6;
  return drawingSvg({ width, height, rows: [row] }, { title });
}

/** Empty for a section that is given only by its properties. `size` is that of its longer side, in pixels. */
export function sectionSvg(section: Section, units: Display, size = 84): Markup {
  const palette = LIGHT;
  if (section.shape === 'general') return markup``;
  const profile = profileOf(section, size / Math.max(section.width, section.height), 1);
  const text = (metres: number): string => units.text(metres, 'small');
  const walls =
    section.shape === 'tube' || section.shape === 'box'
      ? { wall: section.web }
      : { web: section.web, flange: section.flange };
  const notes = Object.entries(walls).flatMap(([name, thickness]) =>
    thickness ? [`${name} ${text(thickness)}`] : [],
  );
  const across = profile.round ? `Ø${text(section.width)}` : text(section.width);
  const side = profile.round ? notes : [text(section.height), ...notes];

  const [x, y] = [
    Math.max(profile.width, textWidth(across)) / 2 + 5,
    Math.max(profile.height, 14 * side.length) / 2 + 5,
  ];
  const [left, right] = [x - profile.width / 2, x + profile.width / 2];
  const [top, bottom] = [y - profile.height / 2, y + profile.height / 2];
  const moved = ([u, v]: Point): Point => [x + u, y + v];
  const [points, hole] = [profile.outline.map(moved), profile.hole?.map(moved)];
  const row = emptyRow('section', y);
  row.patches.push(
    { points, hole, colour: palette.faint, kind: 'section' },
    ...(hole ? [points, hole] : [points]).map((ring) => ({
      points: [...ring, ring[0]],
      colour: palette.ink,
      stroke: 0.7,
    })),
    ...dimension(
      [
        [left, 2 * y + 4],
        [right, 2 * y + 4],
      ],
      palette.muted,
    ),
    ...(profile.round
      ? []
      : dimension(
          [
            [right + 9, top],
            [right + 9, bottom],
          ],
          palette.muted,
        )),
  );
  row.labels.push(
    { at: [x, 2 * y + 15], text: across, colour: palette.ink, anchor: 'middle' },
    ...side.map((words, i): Label => ({
      at: [right + 15, y + 14 * (i - (side.length - 1) / 2)],
      text: words,
      colour: notes.includes(words) ? palette.muted : palette.ink,
      anchor: 'start',
    })),
  );
  const width = Math.ceil(Math.max(2 * x, ...side.map((words) => right + 22 + textWidth(words))));
  const title = `Cross-section: ${sectionLabel(section, units)}`;
  return drawingSvg({ width, height: Math.ceil(2 * y + 23), rows: [row] }, { title });
}
