// The outline of a cross-section.
import type { Section } from '../../fem/section.js';
import { arc, circle, corners, type Point, type Profile } from './shapes.js';

export function block(width: number, height: number): Profile {
  return { width, height, outline: corners([-width / 2, -height / 2], [width / 2, height / 2]) };
}

function iOutline(b: number, h: number, web: number, flange: number, radius: number): Point[] {
  const [x, y] = [web / 2, h / 2 - flange];
  const r = Math.max(0, Math.min(radius, b / 2 - x, y));
  const fillet: Point[] = r > 0.8 ? arc([x + r, r - y], r, -Math.PI / 2, -Math.PI, 4) : [[x, -y]];
  const quarter: Point[] = [[b / 2, -h / 2], [b / 2, -y], ...fillet];
  const side = [...quarter, ...quarter.map(([u, v]): Point => [u, -v]).reverse()];
  return [...side, ...side.map(([u, v]): Point => [-u, -v])];
}

/** `scale` is in pixels per metre. No wall is drawn thinner than `thinnest` pixels. */
export function profileOf(section: Section, scale: number, thinnest: number): Profile {
  const [width, height] = [section.width, section.height].map((size) =>
    Math.max(thinnest, scale * size),
  );
  const web = Math.max(thinnest, scale * (section.web ?? 0));
  const flange = Math.max(thinnest, scale * (section.flange ?? section.web ?? 0));
  const [boreWidth, boreHeight] = [width - 2 * web, height - 2 * flange];
  const round = { width, height, round: true, outline: circle([0, 0], height / 2) };
  if (section.shape === 'circle') return round;
  if (section.shape === 'tube')
    return boreWidth > 0 ? { ...round, hole: circle([0, 0], boreWidth / 2) } : round;
  if (section.shape === 'box' && boreWidth > 0 && boreHeight > 0)
    return { ...block(width, height), hole: block(boreWidth, boreHeight).outline };
  if (section.shape === 'I' && width > web && boreHeight > 0) {
    const outline = iOutline(width, height, web, flange, scale * (section.radius ?? 0));
    return { width, height, flange, outline };
  }
  return block(width, height);
}

/** Equal for sections that are drawn and named alike. */
export const profileKey = ({ shape, name, width, height, web, flange }: Section): string =>
  [shape, name, width, height, web, flange].join();

export function distinctSections(sections: Section[]): Section[] {
  return [...new Map(sections.map((section) => [profileKey(section), section])).values()];
}

/** The pixels per metre at which every section fits a box. */
export function sectionScale(sections: Section[], width: number, height: number): number {
  return Math.min(
    ...sections.flatMap((section) => [width / section.width, height / section.height]),
  );
}
