import type { Section } from '../beam/beam.js';
import type { Findings, Path } from './error.js';
import { valueOf } from '../units/quantity.js';
import type { SectionEntry } from './types.js';

export const UNREADABLE_SECTION: Section = {
  shape: 'general',
  area: NaN,
  inertia: NaN,
  width: NaN,
  height: NaN,
};

export function toSection(entry: SectionEntry, path: Path, findings: Findings): Section {
  const [width, height, diameter, wall] = [
    entry.width,
    entry.height,
    entry.diameter,
    entry.wall,
  ].map((size) => valueOf(size, 'length'));
  switch (Object.keys(entry).sort().join(' ')) {
    case 'area':
    case 'area inertia': {
      const area = valueOf(entry.area, 'area');
      const inertia = entry.inertia === undefined ? 0 : valueOf(entry.inertia, 'inertia');
      const depth = Math.sqrt(inertia ? (12 * inertia) / area : area);
      return { shape: 'general', area, inertia, width: area / depth, height: depth };
    }
    case 'height width':
      return {
        shape: 'rectangle',
        area: width * height,
        inertia: (width * height ** 3) / 12,
        width,
        height,
      };
    case 'diameter':
    case 'diameter wall': {
      if (2 * wall > diameter)
        findings.fault(
          [...path, 'wall'],
          'The wall is thicker than half the diameter. Make it thinner, or leave it out for a solid bar.',
        );
      const bore = entry.wall === undefined ? 0 : diameter - 2 * wall;
      return {
        shape: bore === 0 ? 'circle' : 'tube',
        area: (Math.PI * (diameter ** 2 - bore ** 2)) / 4,
        inertia: (Math.PI * (diameter ** 4 - bore ** 4)) / 64,
        width: diameter,
        height: diameter,
      };
    }
    default:
      findings.fault(
        path,
        'Give one of {area}, {area, inertia}, {width, height}, {diameter} or {diameter, wall}.',
      );
      return UNREADABLE_SECTION;
  }
}
