import { markup, type Markup } from '../markup.js';
import { FONT_SIZE, HEADING_SIZE } from './labels.js';
import type { Drawing, DrawnRow, Label, Polygon, Point } from './shapes.js';

const px = (value: number): number => Math.round(value * 100) / 100;
const path = (points: Point[]): string => `M${points.flat().map(px).join(' ')}`;
const optional = (name: string, value?: string | number): Markup | undefined =>
  value === undefined ? undefined : markup` ${name}="${value}"`;

/** Seen from the side. A web lies in the shade of its flanges. */
function solidsSvg({ solids, axis }: DrawnRow): Markup[] {
  return solids.map(({ from, to, profile: { height, flange }, colour }) => {
    const box = (depth: number): Markup =>
      markup`x="${px(from)}" y="${px(axis - depth / 2)}" width="${px(to - from)}" height="${px(depth)}"`;
    const web = flange ? markup`<rect ${box(height - 2 * flange)} fill="#0003"/>` : undefined;
    return markup`<rect ${box(height)} fill="${colour}" stroke="#0004" stroke-width="0.5"/>${web}`;
  });
}

function patchSvg({ points, hole, colour, opacity, stroke, dashed, kind }: Polygon): Markup {
  const paint = stroke
    ? markup`d="${path(points)}" fill="none" stroke="${colour}" stroke-width="${stroke}"${optional('stroke-dasharray', dashed ? '5 4' : undefined)}`
    : markup`d="${path(points)}Z${hole && `${path(hole)}Z`}" fill="${colour}"`;
  return markup`<path ${paint}${optional('opacity', opacity)}${optional('data-kind', kind)}/>`;
}

function labelSvg({ at: [x, y], text, colour, anchor, heading, suffix, halo }: Label): Markup {
  const font = heading ? markup` font-size="${HEADING_SIZE}" font-weight="600"` : undefined;
  const cleared = halo && markup` stroke="${halo}" stroke-width="3" paint-order="stroke"`;
  const more =
    suffix &&
    markup` <tspan dx="5" fill="${suffix.colour}" font-size="${FONT_SIZE}" font-weight="400">${suffix.text}</tspan>`;
  return markup`<text x="${px(x)}" y="${px(y + 4)}" fill="${colour}" text-anchor="${anchor}"${font}${cleared}>${text}${more}</text>`;
}

/** The drawing, flat. The scene leaves the solids out, where three.js paints them. */
export function drawingSvg(
  { width, height, rows, upright }: Pick<Drawing, 'width' | 'height' | 'rows' | 'upright'>,
  { solids = true, title = 'The designs, drawn to one scale' } = {},
): Markup {
  const solidsOf = (row: DrawnRow): Markup | Markup[] =>
    upright ? markup`<g transform="matrix(0 1 1 0 0 0)">${solidsSvg(row)}</g>` : solidsSvg(row);
  const groups = rows.map(
    (row) =>
      markup`<g data-row="${row.id}">${solids ? solidsOf(row) : ''}${row.patches.map(patchSvg)}${row.labels.map(labelSvg)}</g>`,
  );
  return markup`<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${title}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" style="max-width:100%;height:auto" font-family="system-ui, sans-serif" font-size="${FONT_SIZE}" fill-rule="evenodd" stroke-linejoin="round">${groups}</svg>`;
}
