// Edits to a section: another shape of about the same size, or a choice.
import { FAMILIES, sectionsOf, type Family } from '../../catalogue/sections.js';
import type { Section } from '../../fem/section.js';
import { bestBy } from '../../numeric/vector.js';
import { createFindings, type Path } from '../../scenario/error.js';
import type { BeamScenarioV3, AnySection, SectionOption } from '../../scenario/format.js';
import { toSectionOptions } from '../../scenario/toSection.js';
import type { Display } from '../../units/display.js';
import { priceOf } from '../../units/price.js';
import { materialsOf } from './choices.js';
import { editBeam } from './edit.js';
import { put, valueAt } from './patch.js';
import { mention } from './store.js';

export function formOf(entry: AnySection): string {
  if (typeof entry !== 'object') return 'named';
  const has = (key: string): boolean => key in entry;
  if (has('family') || has('oneOf')) return has('family') ? 'family' : 'oneOf';
  if (has('web') || has('flange')) return 'I';
  if (has('diameter')) return has('wall') ? 'tube' : 'circle';
  if (has('width') || has('height')) return has('wall') ? 'box' : 'rectangle';
  return 'general';
}

export const isChoice = (entry: unknown): boolean =>
  typeof entry === 'object' && ['family', 'oneOf'].includes(formOf(entry as AnySection));

/** The section itself, or the middle one of a choice; nothing if it cannot be read. */
export function typicalOf(entry: AnySection | undefined): Section | undefined {
  const options = entry === undefined ? [] : toSectionOptions(entry, [], createFindings());
  const section = options[Math.floor(options.length / 2)]?.section;
  return section?.height > 0 ? section : undefined;
}

function familyNear(section: Section | undefined, { system }: Display): Family {
  const own = FAMILIES.find((family) =>
    sectionsOf(family).some(({ name }) => name === section?.name),
  );
  if (own) return own;
  const [steel, wood] = system === 'SI' ? (['IPE', 'sawn'] as const) : (['W', '2x'] as const);
  return section?.shape === 'rectangle' ? wood : steel;
}

/** A section of another form, with about the same area or stiffness. */
export function reshaped(entry: AnySection | undefined, form: string, units: Display): AnySection {
  const read = typicalOf(entry);
  const {
    width,
    height,
    area = width * height,
  } = read ?? { area: 1e-3, width: 0.025, height: 0.04 };
  const inertia = read?.inertia || (width * height ** 3) / 12;
  const size = (length: number): string => units.text(length, 'small', 3);
  const outline = { width: size(width), height: size(height) };
  const round = Math.sqrt((4 * area) / Math.PI);
  const family = familyNear(read, units);
  switch (form) {
    case 'rectangle':
      return { width: size(area / height), height: size(height) };
    case 'circle':
      return { diameter: size(round) };
    case 'tube':
      return { diameter: size(round / 0.6), wall: size(round / 6) };
    case 'box':
      return { ...outline, wall: size(Math.min(width, height) / 10) };
    case 'I':
      return {
        ...outline,
        web: size(read?.web ?? width / 10),
        flange: size(read?.flange ?? height / 20),
      };
    case 'named':
      return bestBy(sectionsOf(family), (one) => -Math.abs(Math.log(one.inertia! / inertia))).name;
    case 'family':
      return { family };
    case 'oneOf':
      return { oneOf: [(read?.written ?? outline) as SectionOption] };
    default:
      return {
        area: units.text(area, 'area'),
        inertia: units.text(inertia, 'inertia'),
        ...(read?.sectionModulus && {
          sectionModulus: units.text(read.sectionModulus, 'sectionModulus'),
        }),
        ...(read?.shearArea && { shearArea: units.text(read.shearArea, 'area') }),
      };
  }
}

/** A price by length would make every size cost the same, so it becomes one by volume, at the old size. */
function priceByVolume(scenario: BeamScenarioV3, before: BeamScenarioV3): void {
  scenario.segments.forEach((segment, i) => {
    const area = typicalOf(before.segments[i].section ?? before.section)?.area;
    if (!area || !isChoice(segment.section ?? scenario.section)) return;
    for (const name of materialsOf(segment)) {
      const price = priceOf(valueAt(scenario, ['materials', name, 'costPerMetre']), 'length');
      if (Number.isNaN(price)) continue;
      const material = scenario.materials[name];
      delete material.costPerMetre;
      if (material.costPerKg === undefined)
        material.costPerCubicMetre ??= Number((price / area).toPrecision(4));
      mention(
        'The prices by length have become prices by volume, so that a larger size costs more.',
      );
    }
  });
}

export function setSection(path: Path, entry: AnySection | undefined): void {
  editBeam((scenario) => {
    const before = structuredClone(scenario);
    put(scenario, path, structuredClone(entry));
    if (isChoice(entry)) priceByVolume(scenario, before);
  });
}
