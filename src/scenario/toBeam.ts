// A beam scenario in SI, with every check that involves several fields.
import { baysOf } from '../fem/member.js';
import type { Beam } from '../problems/beam/beam.js';
import { sizeProblem } from '../problems/beam/search/size.js';
import { contextOf, type Context } from './beam/context.js';
import { derivedLimits } from './beam/derivedLimits.js';
import { toDesigns } from './beam/designs.js';
import { checkLimitTypes, toLimits } from './beam/limits.js';
import { toCases } from './beam/loadCases.js';
import { afterLoadTests } from './beam/loadTests.js';
import { checkOneKind, memberKindOf, toLoads } from './beam/loads.js';
import { checkMagnitude } from './beam/magnitude.js';
import { checkMass } from './beam/mass.js';
import { toMaterials, warnOfFigures } from './beam/materials.js';
import { checkNeeds } from './beam/needs.js';
import { toObjective, toPenalty, toTimesSafe } from './beam/objective.js';
import { toRestraints } from './beam/restraints.js';
import {
  checkReach,
  checkTension,
  inService,
  toRules,
  warnOfCharacteristicValues,
} from './beam/rules.js';
import { checkBounds, toChoices, toOptions, toSegments } from './beam/segments.js';
import { warnOfStaleLimits } from './beam/staleLimits.js';
import { warnOfStubs } from './beam/stubs.js';
import { checkBearings, inOrder, readSupports, toHinges } from './beam/supports.js';
import type { Findings } from './error.js';
import type { BeamScenarioV3 } from './format.js';
import { toView } from './view.js';

export const DEFAULT_CONTAMINATION = 0.05;

type Loading = Pick<Beam, 'kind' | 'supports' | 'hinges' | 'loads' | 'loadCases' | 'limits'>;

/** With loads of both kinds there is no telling which supports and limits would suit. */
function toLoading(context: Context, oneKind: boolean): Loading {
  const { scenario, length } = context;
  const kind = memberKindOf(scenario);
  const written = readSupports(context);
  const supports = inOrder(written);
  checkBearings(context, written);
  const hinges = oneKind ? toHinges(context, kind, written) : [];
  const placed = ![length, ...supports.map(({ at }) => at)].some(Number.isNaN);
  const bays = placed ? baysOf({ supports, length }) : [];
  const cases = toCases(context, bays.length);
  const loads = toLoads(context, { supports, hinges }, cases.ofLoads);
  if (oneKind) checkLimitTypes(context, kind);
  const limits = toLimits(context, bays, cases);
  return { kind, supports, hinges, loads, loadCases: cases.loadCases, limits };
}

export function toBeam(scenario: BeamScenarioV3, findings: Findings): Beam {
  const context = contextOf(scenario, findings);
  const oneKind = checkOneKind(context);
  const loading = toLoading(context, oneKind);
  const rules = toRules(context, loading.loadCases);
  const materials = toMaterials(context, loading.kind).map((material) =>
    inService(material, rules),
  );
  const options = toOptions(context);
  const beam: Beam = {
    problem: 'beam',
    name: scenario.name ?? 'Untitled beam',
    description: scenario.description ?? '',
    ...(scenario.titleBlock && { titleBlock: { ...scenario.titleBlock } }),
    ...(scenario.view && { view: toView(scenario.view) }),
    length: context.length,
    ...loading,
    ...toRestraints(context, loading.kind),
    ...(rules && { rules }),
    materials,
    segments: toSegments(context, options),
    choices: toChoices(options),
    objective: toObjective(context, options),
    penalty: NaN,
    ...toTimesSafe(context),
    contamination: scenario.contamination ?? DEFAULT_CONTAMINATION,
    designs: [],
  };
  // Too many cases, or supports that cannot be placed, leave nothing to combine.
  if (rules && oneKind && findings.faults.length === 0)
    beam.limits.push(...derivedLimits(context, beam, options));
  if (rules && oneKind) checkReach(context, beam, options);
  if (oneKind) checkNeeds(context, beam, options);
  checkMass(context, beam);
  if (checkBounds(context, beam.segments)) {
    beam.designs = toDesigns(context, beam, options);
    beam.penalty = toPenalty(context, beam, options);
  }
  const tooLarge = findings.faults.length === 0 && sizeProblem(beam);
  if (tooLarge) findings.fault(['segments'], tooLarge);
  if (rules && beam.kind === 'bar' && findings.faults.length === 0) checkTension(context, beam);
  if (findings.faults.length === 0) beam.materials = afterLoadTests(context, beam);
  // A figure that no material has explains an odd response, and more exactly.
  if (!warnOfFigures(context, materials) && findings.faults.length === 0)
    checkMagnitude(context, beam);
  if (findings.faults.length > 0) return beam;
  warnOfCharacteristicValues(context, beam);
  warnOfStubs(context, beam);
  warnOfStaleLimits(context, beam);
  return beam;
}
