import { box, iShape, rectangle, round, sectionKey, type Section } from '../fem/section.js';
import { ROUNDING } from '../numeric/tolerances.js';
import { valueOf } from '../units/quantity.js';
import { fieldName, type Findings, type Path } from './error.js';
import type { AnySection, SectionOption, SectionSizes } from './format.js';
import { SECTIONS } from './sections/catalogue.js';
import { sectionNamed, unknownSection } from './sections/names.js';

export const UNREADABLE_SECTION: Section = rectangle(NaN, NaN);

const PROPERTIES = {
  area: 'area',
  inertia: 'inertia',
  sectionModulus: 'sectionModulus',
  shearArea: 'area',
  depth: 'length',
  plasticModulus: 'sectionModulus',
  lateralInertia: 'inertia',
  torsionConstant: 'inertia',
  warpingConstant: 'warpingConstant',
} as const;

const FORMS =
  'Give a name such as "IPE 200", or one of {width, height, plies?}, {diameter}, {diameter, wall}, {width, height, wall}, {width, height, web, flange}, or those that you know of {area, inertia, sectionModulus, shearArea, depth, plasticModulus, lateralInertia, torsionConstant, warpingConstant}.';

function generalSection(entry: SectionSizes): Section {
  const given = (key: keyof typeof PROPERTIES): number | undefined =>
    entry[key] === undefined ? undefined : valueOf(entry[key], PROPERTIES[key]);
  const [area, inertia, shearArea] = [given('area'), given('inertia'), given('shearArea')];
  // It is drawn as a rectangle with the same area and inertia, or as a square if only one is known.
  const drawnArea = area ?? Math.sqrt(12 * (inertia ?? NaN));
  const height = Math.sqrt(inertia ? (12 * inertia) / drawnArea : drawnArea);
  return {
    shape: 'general',
    area,
    inertia,
    sectionModulus: given('sectionModulus'),
    shearArea,
    effectiveShearArea: shearArea,
    plasticModulus: given('plasticModulus'),
    lateralInertia: given('lateralInertia'),
    torsionConstant: given('torsionConstant'),
    warpingConstant: given('warpingConstant'),
    depth: given('depth'),
    width: drawnArea / height,
    height,
  };
}

function sizedSection(entry: SectionSizes, path: Path, findings: Findings): Section {
  const keys = Object.keys(entry);
  if (keys.length > 0 && keys.every((key) => key in PROPERTIES)) return generalSection(entry);
  const size = (key: Exclude<keyof SectionSizes, 'plies'>): number => valueOf(entry[key], 'length');
  const [width, height, diameter, wall] = [
    size('width'),
    size('height'),
    size('diameter'),
    size('wall'),
  ];
  const fault = (key: string, message: string): void => findings.fault([...path, key], message);
  switch (keys.sort().join(' ')) {
    case 'height width':
    case 'height plies width':
      return rectangle(width, height, Number(entry.plies ?? 1));
    case 'diameter':
      return round(diameter);
    case 'diameter wall':
      if (2 * wall > diameter)
        fault(
          'wall',
          'The wall is thicker than half the diameter. Make it thinner, or leave it out for a solid bar.',
        );
      return round(diameter, wall);
    case 'height wall width':
      if (2 * wall >= Math.min(width, height))
        fault(
          'wall',
          'The walls leave no hollow. Make them thinner, or leave them out for a solid rectangle.',
        );
      return box(width, height, wall);
    case 'flange height web width':
    case 'flange height radius web width': {
      const [web, flange] = [size('web'), size('flange')];
      const radius = entry.radius === undefined ? 0 : size('radius');
      if (web > width)
        fault('web', 'The web is thicker than the section is wide. Make it thinner.');
      else if (2 * flange >= height)
        fault('flange', 'The two flanges fill the whole height. Give the thickness of one flange.');
      else if (2 * radius > Math.min(width - web, height - 2 * flange) + ROUNDING * width)
        fault(
          'radius',
          'The fillets do not fit between the web and the flanges. Make the radius smaller.',
        );
      return iShape({ width, height, web, flange, radius });
    }
    default:
      // A misspelt key is reported by itself.
      if (!findings.faults.some(({ field }) => field.startsWith(`${fieldName(path)}.`)))
        findings.fault(path, FORMS);
      return UNREADABLE_SECTION;
  }
}

export function toSection(entry: SectionOption, path: Path, findings: Findings): Section {
  if (typeof entry === 'object')
    return {
      ...sizedSection(entry, path, findings),
      written: Object.fromEntries(
        Object.entries(entry).map(([key, value]) => [key, String(value)]),
      ),
    };
  const section = sectionNamed(String(entry));
  if (!section) findings.fault(path, unknownSection(String(entry)));
  return section ? { ...section, written: entry } : UNREADABLE_SECTION;
}

/** A section that a segment may have, and where the scenario gives it. */
export interface PlacedSection {
  section: Section;
  path: Path;
}

/** One section, or the different ones of a choice. */
export function toSectionOptions(
  entry: AnySection,
  path: Path,
  findings: Findings,
): PlacedSection[] {
  const keys = Object.keys(entry);
  if (keys.length > 1 && (keys.includes('oneOf') || keys.includes('family')))
    findings.fault(
      path,
      'A choice stands alone. Give a family, a list of options, or one section.',
    );
  if (typeof entry === 'object' && 'family' in entry)
    return (SECTIONS[entry.family] ?? [UNREADABLE_SECTION]).map((section) => ({ section, path }));
  if (typeof entry !== 'object' || !('oneOf' in entry))
    return [{ section: toSection(entry, path, findings), path }];
  const options = new Map<string, PlacedSection>();
  entry.oneOf.forEach((option, i) => {
    const place = [...path, 'oneOf', i];
    const section = toSection(option, place, findings);
    const key = sectionKey(section);
    if (!options.has(key)) options.set(key, { section, path: place });
  });
  return [...options.values()];
}
