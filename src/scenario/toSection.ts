import type { Section } from '../fem/section.js';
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

const PROPERTIES = {
  area: 'area',
  inertia: 'inertia',
  sectionModulus: 'sectionModulus',
  shearArea: 'area',
} as const;

function generalSection(entry: SectionEntry): Section {
  const given = (key: keyof typeof PROPERTIES): number | undefined =>
    entry[key] === undefined ? undefined : valueOf(entry[key], PROPERTIES[key]);
  const [area, inertia] = [given('area'), given('inertia')];
  // It is drawn as a rectangle with the same area and inertia, or as a square if only one is known.
  const drawnArea = area ?? Math.sqrt(12 * (inertia ?? NaN));
  const height = Math.sqrt(inertia ? (12 * inertia) / drawnArea : drawnArea);
  return {
    shape: 'general',
    area,
    inertia,
    sectionModulus: given('sectionModulus'),
    shearArea: given('shearArea'),
    width: drawnArea / height,
    height,
  };
}

export function toSection(entry: SectionEntry, path: Path, findings: Findings): Section {
  const [width, height, diameter, wall] = [
    entry.width,
    entry.height,
    entry.diameter,
    entry.wall,
  ].map((size) => valueOf(size, 'length'));
  const keys = Object.keys(entry);
  if (keys.length > 0 && keys.every((key) => key in PROPERTIES)) return generalSection(entry);
  switch (keys.sort().join(' ')) {
    case 'height width':
      return {
        shape: 'rectangle',
        area: width * height,
        inertia: (width * height ** 3) / 12,
        sectionModulus: (width * height ** 2) / 6,
        shearArea: (2 * width * height) / 3,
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
      const area = (Math.PI * (diameter ** 2 - bore ** 2)) / 4;
      const inertia = (Math.PI * (diameter ** 4 - bore ** 4)) / 64;
      return {
        shape: bore === 0 ? 'circle' : 'tube',
        area,
        inertia,
        sectionModulus: (2 * inertia) / diameter,
        shearArea: bore === 0 ? (3 * area) / 4 : area / 2,
        width: diameter,
        height: diameter,
      };
    }
    default:
      findings.fault(
        path,
        'Give one of {area, inertia, sectionModulus, shearArea} (those that you know), {width, height}, {diameter} or {diameter, wall}.',
      );
      return UNREADABLE_SECTION;
  }
}
