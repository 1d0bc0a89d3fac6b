import { markup, type Markup } from '../markup.js';
import { FONT_SIZE, type Drawing, type DrawnRow } from './shapes.js';

const px = (value: number): number => Math.round(value * 100) / 100;

function rowShapes({ solids, patches, axis }: DrawnRow): Markup {
  const rectangles = solids.map(
    ({ from, to, height, colour }) =>
      markup`<rect x="${px(from)}" y="${px(axis - height / 2)}" width="${px(to - from)}" height="${px(height)}" fill="${colour}" stroke="#0004" stroke-width="0.5"/>`,
  );
  const polygons = patches.map(
    ({ points, colour, opacity }) =>
      markup`<polygon points="${points.flat().map(px).join(' ')}" fill="${colour}" opacity="${opacity}"/>`,
  );
  return markup`${rectangles}${polygons}`;
}

function rowLabels({ labels }: DrawnRow): Markup[] {
  return labels.map(
    ({ at: [x, y], text, colour, anchor, bold }) =>
      markup`<text x="${px(x)}" y="${px(y + 4)}" fill="${colour}" text-anchor="${anchor}" font-weight="${bold ? 600 : 400}">${text}</text>`,
  );
}

/** The drawing, flat. */
export function drawingSvg({ width, height, rows }: Drawing, labelled = true): Markup {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="The designs, drawn to one scale" viewBox="0 0 ${width} ${height}" font-size="${FONT_SIZE}">${rows.map(rowShapes)}${labelled ? rows.map(rowLabels) : ''}</svg>`;
}
