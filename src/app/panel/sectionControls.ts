import type { Display, Measure } from '../../units/display.js';
import { createFindings, fieldName, type Path } from '../../scenario/error.js';
import { toSection } from '../../scenario/toSection.js';
import type { BeamScenario, SectionEntry } from '../../scenario/types.js';
import { editBeam } from '../state/edit.js';
import { recall } from '../state/history.js';
import { choice, type Control } from './controls.js';
import { put, valueAt, type Fields } from './fields.js';

const SHAPES = {
  general: 'Given by properties',
  rectangle: 'Rectangle',
  circle: 'Round bar',
  tube: 'Round tube',
};
const KEYS: Record<string, [keyof SectionEntry, string, Measure][]> = {
  general: [
    ['area', 'Area', 'area'],
    ['inertia', 'Second moment', 'inertia'],
    ['sectionModulus', 'Section modulus', 'sectionModulus'],
    ['shearArea', 'Shear area', 'area'],
  ],
  rectangle: [
    ['width', 'Width', 'small'],
    ['height', 'Height', 'small'],
  ],
  circle: [['diameter', 'Diameter', 'small']],
  tube: [
    ['diameter', 'Diameter', 'small'],
    ['wall', 'Wall', 'small'],
  ],
};

function shapeOf(entry: SectionEntry): string {
  return 'wall' in entry
    ? 'tube'
    : 'diameter' in entry
      ? 'circle'
      : 'width' in entry || 'height' in entry
        ? 'rectangle'
        : 'general';
}

/** A section of another shape, with about the same area. */
export function reshaped(
  entry: SectionEntry | undefined,
  shape: string,
  units: Display,
): SectionEntry {
  const read = entry && toSection(entry, [], createFindings());
  const {
    width,
    height,
    area = width * height,
  } = read && read.height > 0 ? read : { area: 1e-3, width: 0.025, height: 0.04 };
  const size = (length: number): string => units.text(length, 'small', 3);
  const round = Math.sqrt((4 * area) / Math.PI);
  if (shape === 'rectangle') return { width: size(area / height), height: size(height) };
  if (shape === 'circle') return { diameter: size(round) };
  if (shape === 'tube') return { diameter: size(round / 0.6), wall: size(round / 6) };
  return {
    area: units.text(area, 'area'),
    inertia: units.text(read?.inertia || (width * height ** 3) / 12, 'inertia'),
    ...(read?.sectionModulus && {
      sectionModulus: units.text(read.sectionModulus, 'sectionModulus'),
    }),
  };
}

/** With `inherits`, the section may be left out in favour of the beam's. */
export function sectionControls(fields: Fields, path: Path, inherits = false): Control[] {
  const { scenario, units } = fields;
  const entry = valueAt(scenario, path) as SectionEntry | undefined;
  const shape = entry ? shapeOf(entry) : '';
  const options = inherits
    ? { '': 'As the beam', ...SHAPES }
    : entry
      ? SHAPES
      : { '': 'By segment', ...SHAPES };
  const sectionAs = (next: string): unknown => {
    const sectionOf = (past: BeamScenario): SectionEntry | undefined =>
      valueAt(past, path) as SectionEntry | undefined;
    const earlier = recall(
      (past) => sectionOf(past) !== undefined && shapeOf(sectionOf(past)!) === next,
    );
    return earlier ? sectionOf(earlier) : reshaped(entry ?? scenario.section, next, units);
  };
  const set = (next: string): void =>
    editBeam((copy) => put(copy, path, next ? sectionAs(next) : undefined));
  const bent = scenario.limits.deflection !== undefined;
  const sizes = (KEYS[shape] ?? []).filter(
    ([key]) =>
      shape !== 'general' || key === 'area' || key in entry! || (bent && key !== 'shearArea'),
  );
  return [
    choice(fieldName(path), 'Section', shape, options, set),
    ...sizes.map(([key, label, measure]) =>
      fields.quantity([...path, key], label, measure, {
        otherwise: shape === 'general' ? 'not given' : undefined,
      }),
    ),
  ];
}
