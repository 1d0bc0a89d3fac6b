// The properties that the loads, the limits and the objective need of every option of every segment.
import { isWeight } from '../../fem/member.js';
import type { Beam } from '../../problems/beam/beam.js';
import type { Need } from '../../problems/beam/limits/kind.js';
import { kindOf, titleOf } from '../../problems/beam/limits/limit.js';
import type { Material, Segment, Strength } from '../../problems/beam/model/beam.js';
import { strengthShare } from '../../problems/beam/model/strength.js';
import { isSoleDesign } from '../../problems/beam/search/space.js';
import { fieldName, type Path } from '../error.js';
import { withGrade } from '../materials.js';
import type { PlacedSection } from '../toSection.js';
import type { Context } from './context.js';
import type { Options } from './segments.js';

const SECTION_PROPERTIES = {
  area: 'the area',
  inertia: 'the second moment of area',
  sectionModulus: 'the section modulus',
  shearArea: 'the shear area',
  lateralInertia: 'the second moment of area about the weak axis',
  torsionConstant: 'the torsion constant',
  depth: 'the depth',
};

const MATERIAL_PROPERTIES = {
  bearingStrength: 'its strength across the grain, such as "2.5 MPa"',
  density: 'a density, such as "7850 kg/m^3"',
  strength: 'a strength, such as "24 MPa"',
  shearStrength: 'a shear strength, such as "4 MPa"',
  shearModulus: 'a shear modulus, such as "E/2.6", or the material\'s "kind"',
};

const isOfMaterial = (need: Need): need is keyof typeof MATERIAL_PROPERTIES =>
  need in MATERIAL_PROPERTIES;

/** A property, and what it is needed for. */
type Wanted = [Need, string];

const weighing = (purpose: string): Wanted[] => [
  ['area', purpose],
  ['density', purpose],
];

function commonNeeds({ scenario }: Context, beam: Beam): Wanted[] {
  const { kind, loads, objective } = beam;
  const needs: Wanted[] = [kind === 'beam' ? ['inertia', 'Bending'] : ['area', 'An axial load']];
  if (loads.some(isWeight))
    needs.push(...weighing(kind === 'beam' ? 'Self-weight' : 'Hanging weight'));

  if (objective.type === 'mass' && !isSoleDesign(beam))
    needs.push(
      ...weighing(
        scenario.objective
          ? 'Finding the lightest design'
          : 'With no prices the lightest design is sought, which',
      ),
    );
  return needs;
}

const limitNeeds = (beam: Beam, material: Material): Wanted[] =>
  beam.limits
    .filter(({ type }) => titleOf(type, beam.kind))
    .flatMap((limit) =>
      kindOf(limit)
        .needs(limit, beam, material)
        .map((need): Wanted => [need, `The ${limit.id ?? limit.type} check`]),
    );

function priceNeeds(
  { findings }: Context,
  segment: Segment,
  i: number,
  material: Material,
  chosen: boolean,
): Wanted[] {
  const path: Path = [
    ...(segment.costPerMetre === undefined ? ['materials', material.name] : ['segments', i]),
    'costPerMetre',
  ];
  if ((segment.costPerMetre ?? material.costPerMetre) !== undefined) {
    if (chosen)
      findings.fault(
        path,
        'A price by length is the same for every section, so the largest would cost no more. Remove it, and give the material a price by volume or by mass.',
      );
    return [];
  }
  if (material.costPerCubicMetre !== undefined) return [['area', 'A price by volume']];
  if (material.costPerKg !== undefined) return weighing('A price by mass');
  findings.fault(
    chosen ? ['materials', material.name, 'costPerCubicMetre'] : path,
    `This is missing. The cost objective needs a cost for every segment: give this material a price ${chosen ? '' : 'by length, '}by volume or by mass, or seek the least mass instead.`,
  );
  return [];
}

function checkGradeReaches(
  { findings, units }: Context,
  material: Material,
  sections: PlacedSection[],
  strength: Strength,
): void {
  const unknown =
    material.grade?.bySize &&
    material.sized?.includes(strength) &&
    sections.find(({ section }) => section.shape === 'general');
  if (unknown && !findings.warnings.some(({ field }) => field === fieldName(unknown.path)))
    findings.warn(
      unknown.path,
      `A section of properties has no thickness, so it takes the highest strength of ${material.grade!.name}. If any part is thick, give the material's "${strength}".`,
    );
  const beyond = sections.find(
    ({ section }) => section.height > 0 && strengthShare(material, section, strength) === undefined,
  );
  if (!beyond) return;
  const { name, bySize } = material.grade!;
  findings.fault(
    beyond.path,
    `The strength of ${name} is known up to a ${bySize!.of} of ${units.text(bySize!.steps.at(-1)![0], 'small')}. Use a smaller section, or give the material's "${strength}".`,
  );
}

export function checkNeeds(context: Context, beam: Beam, options: Options[]): void {
  const { findings } = context;
  const common = commonNeeds(context, beam);
  options.forEach(({ materials, sections }, i) => {
    for (const material of materials.map((index): Material | undefined => beam.materials[index])) {
      const needs = [...common, ...(material ? limitNeeds(beam, material) : [])];
      if (material?.shearModulus && beam.kind === 'beam')
        needs.push(['shearArea', 'Shear deformation']);
      if (material && beam.objective.type === 'cost')
        needs.push(...priceNeeds(context, beam.segments[i], i, material, sections.length > 1));
      for (const [key, purpose] of needs) {
        if (isOfMaterial(key)) {
          if (
            material &&
            withGrade(material.name, context.materials[material.name], beam.kind)[key] === undefined
          )
            findings.fault(
              ['materials', material.name, key],
              `This is missing. ${purpose} needs ${MATERIAL_PROPERTIES[key]}.`,
            );
          else if (material && key !== 'density' && key !== 'shearModulus')
            checkGradeReaches(context, material, sections, key);
          continue;
        }
        // A section with a shape has its height as its depth.
        const lacks = ({ section }: PlacedSection): boolean =>
          section[key] === undefined && (key !== 'depth' || section.shape === 'general');
        for (const { path } of sections.filter(lacks))
          findings.fault(
            [...path, key],
            `${purpose} needs ${SECTION_PROPERTIES[key]}. Give it, or the section's name or dimensions.`,
          );
      }
    }
  });
}
