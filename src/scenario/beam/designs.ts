// The user's own designs.
import { sectionKey } from '../../fem/section.js';
import { project } from '../../numeric/project.js';
import { AGREEMENT, ROUNDING } from '../../numeric/tolerances.js';
import { sum } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import type { Segment } from '../../problems/beam/model/beam.js';
import { valueOf } from '../../units/quantity.js';
import type { Path } from '../error.js';
import type { AnyDesign } from '../format.js';
import { toSection } from '../toSection.js';
import type { Context } from './context.js';
import type { Options } from './segments.js';

/** They may miss their total or a bound a little, as rounded numbers do. */
function toLengths(
  { length, findings, show }: Context,
  segments: Segment[],
  typed: string[],
  path: Path,
): number[] {
  const lengths = typed.map((text) => valueOf(text, 'length'));
  if (lengths.length !== segments.length) {
    findings.fault(
      path,
      `There are ${lengths.length} lengths for ${segments.length} segments. Give one for each.`,
    );
    return lengths;
  }
  const lower = segments.map(({ minLength }) => minLength);
  const upper = segments.map(({ maxLength }) => maxLength);
  const miss = Math.abs(sum(lengths) - length);
  if (miss > AGREEMENT * length)
    findings.fault(
      path,
      `These add up to ${show(sum(lengths))}. Make them add up to the length, ${show(length)}.`,
    );
  const strays = lengths.map((value, i) => Math.max(0, lower[i] - value, value - upper[i]));
  strays.forEach((stray, i) => {
    if (stray > AGREEMENT * length)
      findings.fault(
        [...path, i],
        `This is outside its segment's bounds. Give from ${show(lower[i])} to ${show(upper[i])}.`,
      );
  });
  const rounded = findings.faults.length === 0 && miss + sum(strays) > 10 * ROUNDING * length;
  return rounded ? project(lengths, { lower, upper }, length) : lengths;
}

/** The index of an option for each of the beam's choices. `keys` has those of each segment's sections. */
function toPicks(
  { findings, materialIndex }: Context,
  { choices }: Beam,
  options: { materials: number[]; keys: string[] }[],
  given: AnyDesign['choices'],
  path: Path,
): number[] {
  if (!given && choices.length === 0) return [];
  if (given?.length !== options.length) {
    findings.fault(
      path,
      given
        ? `There are ${given.length} choices for ${options.length} segments. Give one for each.`
        : 'This is missing. The scenario offers choices, so a design gives the material and the section of each segment.',
    );
    return [];
  }
  function pick<T>(
    i: number,
    of: 'material' | 'section',
    offered: T[],
    chosen: T | undefined,
  ): number {
    const index = chosen === undefined ? 0 : offered.indexOf(chosen);
    if (chosen === undefined && offered.length > 1)
      findings.fault(
        [...path, i, of],
        `This is missing. Give one of the ${of}s that segment ${i + 1} offers.`,
      );
    if (index < 0)
      findings.fault(
        [...path, i, of],
        `Segment ${i + 1} does not offer this ${of}. Give one that it does, or add this to its options.`,
      );
    return index;
  }
  const picks = given.map(({ material, section }, i) => ({
    material: pick(
      i,
      'material',
      options[i].materials,
      material === undefined ? material : materialIndex(material, [...path, i, 'material']),
    ),
    section: pick(
      i,
      'section',
      options[i].keys,
      section === undefined
        ? section
        : sectionKey(toSection(section, [...path, i, 'section'], findings)),
    ),
  }));
  return choices.map(({ of, segments: [first, ...others] }) => {
    const odd = others.find((i) => picks[i][of] !== picks[first][of]);
    if (odd !== undefined && picks[first][of] >= 0)
      findings.fault(
        [...path, odd, of],
        `Segments ${first + 1} and ${odd + 1} share one choice of ${of}. Give both the same, or give each segment its own choice.`,
      );
    return picks[first][of];
  });
}

export function toDesigns(context: Context, beam: Beam, options: Options[]): Beam['designs'] {
  const { designs = [] } = context.scenario;
  const keyed = options.map(({ materials, sections }) => ({
    materials,
    keys: designs.length > 0 ? sections.map(({ section }) => sectionKey(section)) : [],
  }));
  return designs.map(({ name, lengths, choices }, d) => ({
    name,
    lengths: toLengths(context, beam.segments, lengths, ['designs', d, 'lengths']),
    picks: toPicks(context, beam, keyed, choices, ['designs', d, 'choices']),
  }));
}
