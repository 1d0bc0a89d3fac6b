// Keeps the choices of the user's designs among those that the scenario offers.
import { sectionKey, type Section } from '../../fem/section.js';
import { bestBy } from '../../numeric/vector.js';
import { createFindings, type Findings } from '../../scenario/error.js';
import type { BeamScenarioV3, AnySegment, SectionOption } from '../../scenario/format.js';
import { toSection, toSectionOptions } from '../../scenario/toSection.js';
import { mention } from './store.js';

export const materialsOf = ({ material }: AnySegment): string[] =>
  typeof material === 'object' ? material.oneOf : [material];

interface Offer {
  materials: string[];
  /** Segments that share a section share this list. */
  sections: Section[];
}

function offersOf({ section, segments }: BeamScenarioV3, findings: Findings): Offer[] {
  const read = (entry: typeof section): Section[] =>
    entry === undefined ? [] : toSectionOptions(entry, [], findings).map((one) => one.section);
  const shared = read(section);
  return segments.map((segment) => ({
    materials: materialsOf(segment),
    sections: segment.section === undefined ? shared : read(segment.section),
  }));
}

/** The same section; else the one that was edited in its place; else the nearest in stiffness. */
function sectionAmong(offered: Section[], before: Section[], wanted: Section): Section {
  const placeIn = (list: Section[]): number =>
    list.findIndex((section) => sectionKey(section) === sectionKey(wanted));
  const size = ({ inertia, area }: Section): number => Math.log(inertia ?? area ?? 1) || 0;
  const changed = offered.filter(
    (one, i) => !before[i] || sectionKey(one) !== sectionKey(before[i]),
  );
  const editedInPlace = offered.length === before.length && changed.length === 1;
  return (
    offered[placeIn(offered)] ??
    (editedInPlace ? offered[placeIn(before)] : undefined) ??
    bestBy(offered, (section) => -Math.abs(size(section) - size(wanted)))
  );
}

/** `before` is the scenario as it was before the edit. */
export function refitChoices(scenario: BeamScenarioV3, before: BeamScenarioV3): void {
  if (!scenario.designs?.length) return;
  const findings = createFindings();
  const offers = offersOf(scenario, findings);
  const readable = ({ sections }: Offer): boolean =>
    sections.length > 0 && sections.every(({ height }) => height > 0);
  if (findings.faults.length > 0 || !offers.every(readable)) return;
  if (offers.every(({ materials, sections }) => materials.length * sections.length === 1))
    return scenario.designs.forEach((design) => delete design.choices);
  const earlier = offersOf(before, createFindings());
  for (const design of scenario.designs) {
    const picked = new Map<Section[], Section>();
    design.choices = offers.map(({ materials, sections }, i) => {
      const old = earlier[i] ?? offers[i];
      const { material = old.materials[0], section } = design.choices?.[i] ?? {};
      const wanted =
        section === undefined
          ? (old.sections[0] ?? sections[0])
          : toSection(section, [], createFindings());
      if (!picked.has(sections)) picked.set(sections, sectionAmong(sections, old.sections, wanted));
      const chosen = picked.get(sections)!;
      const lost =
        (materials.length > 1 && !materials.includes(material)) ||
        (sections.length > 1 && sectionKey(chosen) !== sectionKey(wanted));
      if (lost && design.choices?.[i]?.material !== undefined)
        mention(
          `"${design.name}" now has the nearest option that is on offer. Undo takes that back too.`,
        );
      return {
        material: materials.includes(material) ? material : materials[0],
        section: structuredClone(chosen.written) as SectionOption,
      };
    });
  }
}
