import { Markup, markup } from '../../report/markup.js';
import type { Palette } from '../../report/palette.js';
import type { Key } from './figure.js';

const LINE = 17;

/** A plot as a file that stands alone: with its title, legend and background. */
export function standaloneSvg(
  plot: SVGSVGElement,
  title: string,
  legend: Key[],
  { paper, ink }: Palette,
): string {
  const [width, height] = [plot.width.baseVal.value, plot.height.baseVal.value];
  const keys = legend.map(
    ({ label, colour, sign = '■' }, i) =>
      markup`<text x="12" y="${height + 40 + LINE * i}"><tspan fill="${colour}">${sign}</tspan> ${label}</text>`,
  );
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height + 36 + LINE * legend.length}" font-family="system-ui, sans-serif" font-size="12" fill="${ink}">
<rect width="100%" height="100%" fill="${paper}"/><text x="12" y="18" font-weight="600">${title}</text>
<g transform="translate(0 24)">${new Markup(new XMLSerializer().serializeToString(plot))}</g>${keys}</svg>
`.text;
}
