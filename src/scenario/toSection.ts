import { readSectionName } from '../catalogue/sectionNames.js';
import { FAMILIES, releasedSectionsOf, sectionsOf } from '../catalogue/sections.js';
import {
  box,
  depthOf,
  iShape,
  rectangle,
  round,
  sectionKey,
  type Section,
} from '../fem/section.js';
import { AGREEMENT, ROUNDING } from '../numeric/tolerances.js';
import { groupIndices } from '../numeric/vector.js';
import { display, systemOf } from '../units/display.js';
import { valueOf } from '../units/quantity.js';
import { fieldName, type Findings, type Path } from './error.js';
import type { AnySection, SectionOption, SectionSizes, SizeLimits } from './format.js';
import { FORMAT_VERSION, LIMITS } from './limits.js';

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
    case 'depth width':
      fault(
        'depth',
        'Did you mean "height"? A depth goes with a section that is given by its properties.',
      );
      return rectangle(width, size('depth'));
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
  const reading = readSectionName(String(entry));
  if ('section' in reading) return { ...reading.section, written: entry };
  findings.fault(path, reading.problem);
  return UNREADABLE_SECTION;
}

/** A section that a segment may have, and where the scenario gives it. */
export interface PlacedSection {
  section: Section;
  path: Path;
}

const SIZE_LIMITS = { maxDepth: 'depth', maxWidth: 'width' } as const;

/** The options within a choice's limits on size, or all of them with a fault if there are none. */
function within(
  options: PlacedSection[],
  entry: SizeLimits,
  path: Path,
  findings: Findings,
): PlacedSection[] {
  let left = options;
  for (const key of ['maxDepth', 'maxWidth'] as const) {
    const most = valueOf(entry[key], 'length');
    const size = ({ section }: PlacedSection): number =>
      key === 'maxDepth' ? depthOf(section) : section.width;
    const unknown = left.some(
      ({ section }) => section.shape === 'general' && (key === 'maxWidth' || !section.depth),
    );
    if (unknown && entry[key] !== undefined)
      findings.fault(
        [...path, key],
        `A section that is given by its properties has no ${SIZE_LIMITS[key]} to hold to this. ${key === 'maxDepth' ? 'Give each a "depth"' : 'List only those that fit'}, or remove this.`,
      );
    const kept = left.filter((option) => !(size(option) > (1 + AGREEMENT) * most));
    if (kept.length === 0) {
      const least = display(systemOf({ length: entry[key] })).text(
        Math.min(...left.map(size)),
        'small',
      );
      findings.fault(
        [...path, key],
        `No section of this choice has a ${SIZE_LIMITS[key]} within ${entry[key]}: the least is ${least}. Allow more, or offer other sections.`,
      );
    } else left = kept;
  }
  return left;
}

/** One section, or the different ones of a choice. What a family stands for depends on the format's version. */
export function toSectionOptions(
  entry: AnySection,
  path: Path,
  findings: Findings,
  version = FORMAT_VERSION,
): PlacedSection[] {
  if (typeof entry !== 'object') return [{ section: toSection(entry, path, findings), path }];
  const keys = Object.keys(entry).filter((key) => !(key in SIZE_LIMITS));
  if (!('family' in entry || 'oneOf' in entry)) {
    if (keys.length < Object.keys(entry).length)
      findings.fault(
        path,
        'A limit on the depth or the width belongs to a choice. Give it beside "family" or "oneOf", or remove it.',
      );
    return [{ section: toSection(entry, path, findings), path }];
  }
  if (keys.length > 1)
    findings.fault(
      path,
      'A choice stands alone. Give a family, a list of options, or one section.',
    );
  const offered =
    'oneOf' in entry
      ? entry.oneOf.flatMap((option, i) =>
          toSectionOptions(option, [...path, 'oneOf', i], findings, version),
        )
      : (FAMILIES.includes(entry.family)
          ? (version < 3 ? releasedSectionsOf : sectionsOf)(entry.family)
          : [UNREADABLE_SECTION]
        ).map((section) => ({ section, path }));
  const distinct = groupIndices(offered, ({ section }) => sectionKey(section)).map(
    ([i]) => offered[i],
  );
  const options = within(distinct, entry, path, findings);
  if (options.length > LIMITS.oneOf)
    findings.fault(
      path,
      `This choice has ${options.length} sections, and the limit is ${LIMITS.oneOf}. Offer fewer families, or give "maxDepth".`,
    );
  return options;
}
