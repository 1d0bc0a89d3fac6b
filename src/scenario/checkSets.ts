// Ready-made sets of checks. A set only fills in ordinary limits, which the user can see and edit.
// The factors come from secondary sources; no standard was read directly.
import type { UnitSystem } from '../units/display.js';
import { caseNames, DEFAULT_CASE } from './beam/loadCases.js';
import { memberKindOf } from './beam/loads.js';
import type {
  BeamScenarioV3,
  AnyLimits,
  AnySection,
  DeflectionLimit,
  LoadCaseEntry,
  StrengthLimit,
} from './format.js';
import { migrate } from './migrate.js';
import { nameFinder } from './names.js';

export const LIVE_CASE = 'live';

/** Pattern loading: each span carries from none to all of its live load. The likely share is our assumption. */
export const PATTERN_LOADING: LoadCaseEntry = {
  scale: { min: 0, likely: [0.2, 0.5], max: 1 },
  bySpan: true,
};

/** The factors on the dead and the live load, and where they and the limit come from. */
type Combination = { name: string; dead: number; live: number; note: string };

export interface CheckSet {
  id: 'en-timber' | 'en-steel' | 'us-steel' | 'us-timber';
  name: string;
  /** Where its factors come from, and what they assume. */
  notes: string;
  /** A start that suits it: its units, the name of a common material, and sizes to choose from. */
  units: UnitSystem;
  material: string;
  section: AnySection;
  /** Each allows the span over `divisor`. */
  deflections: (Combination & { divisor: number })[];
  /** Each is checked for stress and for shear. */
  strengths: (Combination & { strengthFactor: number })[];
}

const COMMON = 'The limit is a common choice.';
const IBC = 'A floor limit of the IBC.';

const floorDeflections = (note: string, divisor = 240): CheckSet['deflections'] => [
  { name: 'live', dead: 0, live: 1, divisor: 360, note },
  { name: 'dead + live', dead: 1, live: 1, divisor, note },
];

const TIMBER =
  'on 5% strengths of solid timber in a heated dwelling. No factor for depth, load sharing or cracks (k_cr) is applied.';
const ASCE =
  'A strength combination of ASCE 7-16. Elastic stresses against 0.9 of the yield strength, with no plastic reserve.';
const ALLOWABLE =
  'Unfactored loads against allowable stresses, with no factor for size or repetitive members.';

const JOISTS = [45, 70].flatMap((width) =>
  [120, 145, 170, 195, 220, 245, 270, 295].map((height) => ({
    width: `${width} mm`,
    height: `${height} mm`,
  })),
);

export const CHECK_SETS: CheckSet[] = [
  {
    id: 'en-timber',
    name: 'Timber floor, EN factors',
    notes:
      'For solid timber in a heated dwelling, with 5% strengths. Creep: k_def 0.6 and ψ₂ 0.3. Strength: k_mod/γ_M, with k_mod 0.8 under live load and 0.6 under dead load alone, and γ_M 1.3. No factor for depth, load sharing or cracks is applied. The deflection limits are common choices; yours may differ.',
    units: 'SI',
    material: 'timber C24',
    section: { oneOf: JOISTS },
    deflections: [
      floorDeflections(COMMON)[0],
      {
        name: 'final, with creep',
        dead: 1.6,
        live: 1.18,
        divisor: 250,
        note: `Creep, with k_def = 0.6 and ψ₂ = 0.3: 1 + k_def = 1.6 on dead load, and 1 + ψ₂ k_def = 1.18 on live load. ${COMMON}`,
      },
    ],
    strengths: [
      {
        name: '1.35 dead + 1.5 live',
        dead: 1.35,
        live: 1.5,
        strengthFactor: 0.615,
        note: `k_mod/γ_M = 0.8/1.3 = 0.615 under live load, ${TIMBER}`,
      },
      {
        name: '1.35 dead',
        dead: 1.35,
        live: 0,
        strengthFactor: 0.461,
        note: `k_mod/γ_M = 0.6/1.3 = 0.461 under dead load alone, ${TIMBER}`,
      },
    ],
  },
  {
    id: 'en-steel',
    name: 'Steel beam, EN factors',
    notes:
      'Elastic stresses against the yield strength, with no material factor and no plastic reserve. The deflection limits are common choices; yours may differ.',
    units: 'SI',
    material: 'steel S355',
    section: { family: 'IPE' },
    deflections: floorDeflections(COMMON, 250),
    strengths: [
      {
        name: '1.35 dead + 1.5 live',
        dead: 1.35,
        live: 1.5,
        strengthFactor: 1,
        note: 'Elastic stresses against the yield strength, with no material factor and no plastic reserve.',
      },
    ],
  },
  {
    id: 'us-steel',
    name: 'Steel beam, US combinations',
    notes:
      'The strength combinations of ASCE 7-16 and the floor limits of the IBC. Elastic stresses against 0.9 of the yield strength, with no plastic reserve.',
    units: 'US',
    material: 'steel A992',
    section: { family: 'W' },
    deflections: floorDeflections(IBC),
    strengths: [
      { name: '1.2 dead + 1.6 live', dead: 1.2, live: 1.6, strengthFactor: 0.9, note: ASCE },
      { name: '1.4 dead', dead: 1.4, live: 0, strengthFactor: 0.9, note: ASCE },
    ],
  },
  {
    id: 'us-timber',
    name: 'Lumber floor, US allowable stresses',
    notes:
      'Unfactored loads, so the strengths must be allowable stresses, as those of the US lumber grades are, and never 5% or yield strengths. Dead load alone takes 0.9 of them. No factor for size, repetitive members or creep is applied. The floor limits are those of the IBC.',
    units: 'US',
    material: 'Douglas fir-larch No. 2',
    section: { family: '2x' },
    deflections: floorDeflections(`${IBC} No factor for creep is applied.`),
    strengths: [
      { name: 'dead + live', dead: 1, live: 1, strengthFactor: 1, note: ALLOWABLE },
      {
        name: 'dead',
        dead: 1,
        live: 0,
        strengthFactor: 0.9,
        note: `${ALLOWABLE} Dead load alone takes 0.9 of them, for its duration.`,
      },
    ],
  },
];

/** A set's limits, for a beam with these variable load cases. An overhang takes twice its length as L. */
export function limitsOf(
  { name: setName, deflections, strengths }: CheckSet,
  liveCases = [LIVE_CASE],
): { deflection: DeflectionLimit[]; stress: StrengthLimit[]; shear: StrengthLimit[] } {
  const factorsOf = ({ dead, live }: Combination): Record<string, number> =>
    Object.fromEntries(
      [[DEFAULT_CASE, dead], ...liveCases.map((name) => [name, live])].filter(
        ([, factor]) => factor !== 0,
      ),
    );
  const noteOf = ({ note }: Combination): string => `From the ready-made set “${setName}”. ${note}`;
  const strengthLimits = (): StrengthLimit[] =>
    strengths.map((one) => ({
      name: one.name,
      factors: factorsOf(one),
      strengthFactor: one.strengthFactor,
      note: noteOf(one),
    }));
  return {
    deflection: deflections.map((one) => ({
      name: one.name,
      max: `L/${one.divisor}`,
      overhang: `2L/${one.divisor}`,
      factors: factorsOf(one),
      note: noteOf(one),
    })),
    stress: strengthLimits(),
    shear: strengthLimits(),
  };
}

/**
 * The scenario, in version 2, with a set's limits in place of its own. Every case but "dead" takes the
 * live load's factors, so that no load is left out. A bar takes the stress checks, and keeps its elongation.
 */
export function withCheckSet(scenario: BeamScenarioV3, set: CheckSet): BeamScenarioV3 {
  const result: BeamScenarioV3 = { ...structuredClone(migrate(scenario)), version: 2 };
  const findDead = nameFinder([DEFAULT_CASE]);
  const liveCases = [...new Set(caseNames(result))].filter((name) => findDead(name) < 0);
  if (liveCases.length === 0) {
    // A factor may name only a known case. The reader then warns that this one has no loads yet.
    const declared = Object.keys(result.loadCases ?? {});
    liveCases.push(declared[nameFinder(declared)(LIVE_CASE)] ?? LIVE_CASE);
    result.loadCases = { [liveCases[0]]: {}, ...result.loadCases };
  }
  const limits = limitsOf(set, liveCases);
  const { elongation } = result.limits ?? {};
  const ofBar: AnyLimits = { ...(elongation && { elongation }), stress: limits.stress };
  return { ...result, limits: memberKindOf(result) === 'bar' ? ofBar : limits };
}
