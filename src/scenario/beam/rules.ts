// `rules`: the standard, the kind of each load case, and whether the standard reaches each segment.

import { MATERIAL_KINDS } from '../../catalogue/material.js';
import { stationAt } from '../../fem/adjoint.js';
import { structureOf } from '../../fem/forceMethod.js';
import { tensionSign, type Member } from '../../fem/member.js';
import { SLACK } from '../../numeric/tolerances.js';
import { extent } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import {
  caseScales,
  envelope,
  superposition,
} from '../../problems/beam/limits/combinations/superposition.js';
import { mechanicsOf } from '../../problems/beam/mechanics.js';
import {
  combinationText,
  isWood,
  waysOf,
  type LoadCase,
  type Material,
} from '../../problems/beam/model/beam.js';
import { segmentProperties } from '../../problems/beam/model/segments.js';
import { fixedLengths } from '../../problems/beam/search/space.js';
import { listText } from '../../problems/beam/working/names.js';
import { strengthCombinations } from '../../standards/combinations.js';
import { refusalOf } from '../../standards/materialRules.js';
import { modulusFactor } from '../../standards/nds.js';
import {
  CASE_KINDS,
  gradeSystemOf,
  type Action,
  type Combination,
  type Rules,
} from '../../standards/rules.js';
import { scaledBy } from '../../uncertainty/uncertain.js';
import { quote } from '../../units/quote.js';
import { LIMITS } from '../limits.js';
import type { Context } from './context.js';
import { kindOfCase } from './loadCases.js';
import type { Options } from './segments.js';

function toAction({ scenario, findings }: Context, name: string): Action {
  const kind = kindOfCase(scenario, name);
  const { category, duration } = scenario.loadCases?.[name] ?? {};
  const path = ['loadCases', name];
  if (!kind) {
    findings.fault(
      [...path, 'kind'],
      `The rules need to know what kind of load ${quote(name)} is. Give its "kind": one of ${listText(CASE_KINDS.map(quote), 'or')}.`,
    );
    return { kind: 'dead' };
  }
  if (category && kind !== (category === 'high' ? 'snow' : 'live'))
    findings.fault(
      [...path, 'category'],
      `"A" to "E" are for a live load, and "high" is for snow. Remove this, or change the case's kind.`,
    );
  if (scenario.rules!.standard !== 'EN' && (category ?? duration))
    findings.warn(
      [...path, category ? 'category' : 'duration'],
      'This is for EN. The US rules go by the kind of the case alone, and ignore it.',
    );
  else if (
    scenario.rules!.standard === 'EN' &&
    kind === 'live' &&
    !category &&
    /stor(age|e)\b|warehouse/i.test(name)
  )
    findings.warn(
      [...path, 'category'],
      `${quote(name)} is taken as a domestic load, category A. For storage, give the category "E".`,
    );
  return { kind, ...(category && { category }), ...(duration && { duration }) };
}

export function toRules(context: Context, loadCases: LoadCase[]): Rules | undefined {
  const { scenario, findings } = context;
  if (!scenario.rules) return undefined;
  const { standard, serviceClass = 1, loadSharing = false, incised = false } = scenario.rules;
  const actions = loadCases.map(({ name }) => toAction(context, name));
  const variable = actions.filter(({ kind }) => kind !== 'dead').length;
  if (variable > LIMITS.variableCases)
    findings.fault(
      ['loadCases'],
      `There are ${variable} variable load cases, and rules take ${LIMITS.variableCases} at most. Put loads that act together in one case.`,
    );
  if (incised && standard === 'EN')
    findings.warn(['rules', 'incised'], 'Incising is a factor of the US rules. EN ignores it.');
  return { standard, serviceClass, loadSharing, incised, actions };
}

/** Under the NDS, wet service and incising lower the modulus in every check. */
export function inService(material: Material, rules: Rules | undefined): Material {
  const factor =
    rules && rules.standard !== 'EN' && isWood(material) ? modulusFactor(material.kind!, rules) : 1;
  return factor === 1 ? material : { ...material, modulus: scaledBy(material.modulus, factor) };
}

function materialFault(
  material: Material,
  { standard }: Rules,
  member: Member['kind'],
): [key: string, message: string] | undefined {
  const { kind, grade } = material;
  if (!kind)
    return [
      'kind',
      `The rules need to know what ${quote(material.name)} is. Give its "grade", such as "${standard === 'EN' ? 'S355" or "C24' : 'A992" or "DF-L No. 2'}", or its "kind": ${listText(MATERIAL_KINDS.map(quote), 'or')}. For any other material, remove "rules" and write limits by hand.`,
    ];
  if (grade && grade.system !== gradeSystemOf(standard))
    return [
      'grade',
      `${grade.name} is a grade of the ${grade.system} standards, and its values do not suit ${standard}. Choose a grade of that system, or change the standard.`,
    ];
  if (kind !== 'steel' && member === 'bar')
    return [
      grade ? 'grade' : 'kind',
      'The rules reach steel ties only. For wood, remove "rules" and write limits by hand.',
    ];
  return undefined;
}

/** In Pa. The NDS gives no sawn softwood or common hardwood as much, and EN gives none so little. */
const MOST_US_SHEAR = 2e6;

/** A characteristic strength is some two or three times the design value that the US rules take it for. */
export function warnOfCharacteristicValues({ findings }: Context, beam: Beam): void {
  if (!beam.rules || beam.rules.standard === 'EN') return;
  for (const { name, kind, grade, shearStrength } of beam.materials)
    if (kind === 'timber' && !grade && shearStrength && shearStrength.cuts[0].min > MOST_US_SHEAR)
      findings.warn(
        ['materials', name, 'strength'],
        'These strengths look like characteristic values, as EN uses. The US rules take reference design values, which are under half as large, so this beam would seem too strong. Give those, or a US grade.',
      );
}

/** A choice may offer some pairs of section and material that the rules refuse. Those never pass. */
export function checkReach({ findings }: Context, beam: Beam, options: Options[]): void {
  const rules = beam.rules!;
  for (const { materials, sections } of options) {
    const pairs = materials.flatMap((index) => {
      const material: Material | undefined = beam.materials[index];
      const fault = material && materialFault(material, rules, beam.kind);
      if (fault) findings.fault(['materials', material.name, fault[0]], fault[1]);
      if (!material?.kind) return [];
      if (isWood(material) && rules.standard === 'US LRFD')
        findings.fault(
          ['rules', 'standard'],
          'Wood is checked by allowable stress. Use the standard "US ASD".',
        );
      return sections.map(({ section, path }) => ({
        path,
        refusal: refusalOf({ kind: material.kind!, section }, rules),
      }));
    });
    if (pairs.length > 0 && pairs.every(({ refusal }) => refusal))
      findings.fault(pairs[0].path, pairs[0].refusal!);
  }
}

/** A combination that pushes on the bar, where each segment has the least or the most weight that it can have. */
function pushingOn(beam: Beam, end: 0 | 1): Combination | undefined {
  const prepared = mechanicsOf(beam);
  const fixed = fixedLengths(beam);
  const weights = beam.segments.map((_, i) =>
    waysOf(beam, i).map(({ segment }) => segmentProperties(beam, segment, 0).weight),
  );
  // With free lengths, any segment may be anywhere.
  const properties = prepared.properties.map((own, i) => ({
    ...own,
    weight: extent(fixed ? weights[i] : weights.flat())[end],
  }));
  const lengths = fixed ?? beam.segments.map(() => beam.length / beam.segments.length);
  const structure = structureOf(prepared.primary(), properties, lengths);
  const effectsOf = superposition(structure, prepared.whole.hi);
  const forces = structure.elements.flatMap(({ length }, e) =>
    [0, length].map((t) => effectsOf(stationAt('shear', e, t))),
  );
  const scales = caseScales(prepared, prepared.whole);
  const most = (sign: number, combination: Combination): number =>
    Math.max(
      ...forces.map((force) => envelope(force, sign * tensionSign(beam), combination, scales)),
    );
  return strengthCombinations(beam.rules!).find(
    (combination) => most(-1, combination) > SLACK * most(1, combination),
  );
}

/** The rules know nothing of a strut's buckling. */
export function checkTension({ findings }: Context, beam: Beam): void {
  const pushing = pushingOn(beam, 0) ?? pushingOn(beam, 1);
  if (pushing)
    findings.fault(
      ['loads'],
      `Under ${combinationText(beam, pushing.factors)} this bar can be in compression, and the rules do not check a strut's buckling. Keep it in tension, or remove "rules" and write limits by hand.`,
    );
}
