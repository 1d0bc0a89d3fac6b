// The segments, and what the search may choose for them.
import { ROUNDING } from '../../numeric/tolerances.js';
import { sum } from '../../numeric/vector.js';
import type { Choice, Segment } from '../../problems/beam/model/beam.js';
import { valueOf } from '../../units/quantity.js';
import type { AnySegment } from '../format.js';
import { LIMITS } from '../limits.js';
import { refuse } from '../error.js';
import { toSectionOptions, UNREADABLE_SECTION, type PlacedSection } from '../toSection.js';
import type { Context } from './context.js';

/** What one segment may be made of. Each list has at least one entry. */
export interface Options {
  /** Indices, with −1 for a name that is at fault. */
  materials: number[];
  /** Segments that share a section share this list. */
  sections: PlacedSection[];
}

function materialOptions(
  { materialIndex }: Context,
  { material }: AnySegment,
  i: number,
): number[] {
  const path = ['segments', i, 'material'];
  return typeof material === 'object'
    ? [...new Set(material.oneOf.map((name, k) => materialIndex(name, [...path, 'oneOf', k])))]
    : [materialIndex(material, path)];
}

export function toOptions(context: Context): Options[] {
  const { scenario, findings } = context;
  const shared =
    scenario.section === undefined
      ? undefined
      : toSectionOptions(scenario.section, ['section'], findings, scenario.version);
  let pairs = 0;
  return scenario.segments.map((entry, i) => {
    const materials = materialOptions(context, entry, i);
    let sections =
      entry.section === undefined
        ? shared
        : toSectionOptions(entry.section, ['segments', i, 'section'], findings, scenario.version);
    if (!sections) {
      findings.fault(
        ['section'],
        'This is missing. Give a section such as {"area": "500 mm^2"} or "IPE 200".',
      );
      sections = [{ section: UNREADABLE_SECTION, path: ['section'] }];
    }
    pairs += materials.length * sections.length;
    if (pairs > LIMITS.pairs) {
      refuse(
        'segments',
        `Over all segments there are more pairs of a material and a section than the limit of ${LIMITS.pairs}. Offer fewer options.`,
      );
    }
    return { materials, sections };
  });
}

export function toChoices(options: Options[]): Choice[] {
  const choices: Choice[] = [];
  const ofSections = new Map<PlacedSection[], Choice>();
  options.forEach(({ materials, sections }, i) => {
    if (materials.length > 1) choices.push({ of: 'material', segments: [i], options: materials });
    if (sections.length > 1 && !ofSections.has(sections)) {
      const choice: Choice = {
        of: 'section',
        segments: [],
        options: sections.map(({ section }) => section),
      };
      ofSections.set(sections, choice);
      choices.push(choice);
    }
    ofSections.get(sections)?.segments.push(i);
  });
  return choices;
}

export function toSegments({ scenario, length }: Context, options: Options[]): Segment[] {
  return scenario.segments.map((entry, i) => {
    const minLength = entry.minLength === undefined ? 0 : valueOf(entry.minLength, 'length');
    const maxLength = entry.maxLength === undefined ? Infinity : valueOf(entry.maxLength, 'length');
    return {
      material: options[i].materials[0],
      section: options[i].sections[0].section,
      minLength,
      maxLength: Math.max(minLength, Math.min(maxLength, length)),
      costPerMetre: entry.costPerMetre,
    };
  });
}

/** Whether the bounds leave any design at all. */
export function checkBounds(
  { scenario, length, findings, show }: Context,
  segments: Segment[],
): boolean {
  const before = findings.faults.length;
  scenario.segments.forEach(({ minLength, maxLength }, i) => {
    if (segments[i].minLength > valueOf(maxLength, 'length') * (1 + ROUNDING)) {
      findings.fault(
        ['segments', i, 'minLength'],
        `The least length (${minLength}) is above the greatest (${maxLength}). Lower the one, or raise the other.`,
      );
    }
  });
  const least = sum(segments.map(({ minLength }) => minLength));
  const most = sum(segments.map(({ maxLength }) => maxLength));
  if (least > length * (1 + ROUNDING)) {
    findings.fault(
      ['segments'],
      `Their least lengths add up to ${show(least)}, more than the length of ${show(length)}. Lower them, or lengthen the beam.`,
    );
  }
  if (most < length * (1 - ROUNDING)) {
    findings.fault(
      ['segments'],
      `Their greatest lengths add up to ${show(most)}, less than the length of ${show(length)}. Raise them, or shorten the beam.`,
    );
  }
  return findings.faults.length === before && !Number.isNaN(least + most);
}
