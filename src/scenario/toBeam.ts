// A field that could not be read is NaN here, and fails no further comparison.
import type { Beam, Material, Segment } from '../problems/beam/beam.js';
import { lengthSpace } from '../problems/beam/space.js';
import { gainSpan } from '../decision/design.js';
import { project } from '../numeric/project.js';
import { sum } from '../numeric/vector.js';
import { display, formatNumber, systemOf } from '../units/display.js';
import type { Findings } from './error.js';
import { checkMagnitude } from './magnitude.js';
import { lookupIn, type Lookup } from './nearest.js';
import { valueOf } from '../units/quantity.js';
import { toLoading } from './toLoading.js';
import { toSection, UNREADABLE_SECTION } from './toSection.js';
import { toUncertain } from './toUncertain.js';
import type { BeamScenario } from './types.js';

export const DEFAULT_CONTAMINATION = 0.05;
/** A design's lengths may miss their total or a bound by this share of the beam, as rounded numbers do. */
const ROUNDING = 1e-6;
/** The moduli of structural materials lie between these, in Pa. */
const [SOFTEST, STIFFEST] = [1e6, 2e12];

interface Context {
  scenario: BeamScenario;
  length: number;
  findings: Findings;
  show(length: number): string;
  materialIndex: Lookup;
}

function toMaterials({ scenario, findings }: Context): Material[] {
  return Object.entries(scenario.materials).map(([name, entry]) => {
    const path = ['materials', name, 'modulus'];
    const modulus = toUncertain(entry.modulus, (text) => valueOf(text, 'modulus'), path, findings);
    const { min, max } = modulus.cuts[0];
    if (min < SOFTEST)
      findings.warn(
        path,
        `No structural material is as soft as ${formatNumber(min)} Pa. Check the unit: MPa or GPa?`,
      );
    if (max > STIFFEST)
      findings.warn(
        path,
        `No structural material is as stiff as ${formatNumber(max / 1e9)} GPa. Check the unit.`,
      );
    const density = entry.density === undefined ? 0 : valueOf(entry.density, 'density');
    return {
      name,
      modulus,
      density,
      costPerMetre: entry.costPerMetre,
      colour: entry.colour,
      oneBatch: entry.oneBatch ?? false,
      treatAs: entry.treatAs ?? 'interval',
    };
  });
}

function toSegments(
  { scenario, length, findings, materialIndex }: Context,
  bending: boolean,
): Segment[] {
  const shared = scenario.section && toSection(scenario.section, ['section'], findings);
  const materials = Object.entries(scenario.materials);
  const selfWeight = scenario.loads.some(({ type }) => type === 'selfWeight');
  const needs: ['area' | 'inertia', string][] = [
    bending
      ? ['inertia', 'Bending needs the second moment of area']
      : ['area', 'An axial load needs the area'],
  ];
  if (selfWeight) needs.push(['area', 'Self-weight needs the area']);
  return scenario.segments.map((entry, i) => {
    const path = ['segments', i];
    const material = materialIndex(entry.material, [...path, 'material']);
    const section = entry.section
      ? toSection(entry.section, [...path, 'section'], findings)
      : shared;
    if (!section)
      findings.fault(['section'], 'This is missing. Give a section such as {"area": "500 mm^2"}.');
    const sectionPath = [...(entry.section ? path : []), 'section'];
    for (const [property, purpose] of needs) {
      if (section && section[property] === undefined)
        findings.fault(
          [...sectionPath, property],
          `${purpose}. Give "${property}", or the section's dimensions.`,
        );
    }
    const minLength = entry.minLength === undefined ? 0 : valueOf(entry.minLength, 'length');
    const maxLength = entry.maxLength === undefined ? Infinity : valueOf(entry.maxLength, 'length');
    if (minLength > maxLength * (1 + 1e-12)) {
      findings.fault(
        [...path, 'minLength'],
        `minLength (${entry.minLength}) is above maxLength (${entry.maxLength}). Lower the one, or raise the other.`,
      );
    }
    const [name, own] = materials[material] ?? [];
    const costPerMetre = entry.costPerMetre ?? own?.costPerMetre;
    if (own && costPerMetre === undefined && scenario.objective.type === 'cost') {
      findings.fault(
        ['materials', name, 'costPerMetre'],
        'This is missing. The cost objective needs a cost for every segment.',
      );
    }
    if (own && own.density === undefined && selfWeight) {
      findings.fault(
        ['materials', name, 'density'],
        'This is missing. Self-weight needs a density, such as "7850 kg/m^3".',
      );
    }
    return {
      material,
      section: section ?? UNREADABLE_SECTION,
      minLength,
      maxLength: Math.max(minLength, Math.min(maxLength, length)),
      costPerMetre: entry.costPerMetre,
    };
  });
}

/** Whether the bounds leave any design at all. */
function checkBounds({ length, findings, show }: Context, segments: Segment[]): boolean {
  const least = sum(segments.map(({ minLength }) => minLength));
  const most = sum(segments.map(({ maxLength }) => maxLength));
  const [long, short] = [least > length * (1 + 1e-12), most < length * (1 - 1e-12)];
  if (long)
    findings.fault(
      ['segments'],
      `Their minLength values add up to ${show(least)}, more than the length of ${show(length)}. Lower them, or lengthen the beam.`,
    );
  if (short)
    findings.fault(
      ['segments'],
      `Their maxLength values add up to ${show(most)}, less than the length of ${show(length)}. Raise them, or shorten the beam.`,
    );
  return !long && !short && !Number.isNaN(least + most);
}

function checkPenalty({ findings, show }: Context, beam: Beam): void {
  if (beam.segments.some(({ material }) => material < 0)) return;
  const space = lengthSpace(beam);
  if (space.gain.some(Number.isNaN)) return;
  const [least] = gainSpan(space);
  if (!(beam.penalty >= least - 1e-12 * Math.abs(least))) return;
  if (beam.objective.type === 'cost') {
    findings.fault(
      ['objective', 'failureCost'],
      `A failure must cost more than any design does. Give more than ${formatNumber(-least, 6)}, the cost of the dearest.`,
    );
  } else {
    findings.fault(
      ['objective', 'penalty'],
      `The penalty is too mild: it must lie below every design's gain. Give less than ${show(least)}.`,
    );
  }
}

function toDesigns(
  { scenario, length, findings, show }: Context,
  segments: Segment[],
): Beam['designs'] {
  const bounds = {
    lower: segments.map((s) => s.minLength),
    upper: segments.map((s) => s.maxLength),
  };
  return (scenario.designs ?? []).map(({ name, lengths: typed }, d) => {
    const path = ['designs', d, 'lengths'];
    const lengths = typed.map((text) => valueOf(text, 'length'));
    if (lengths.length !== segments.length) {
      findings.fault(
        path,
        `There are ${lengths.length} lengths for ${segments.length} segments. Give one for each.`,
      );
      return { name, lengths, picks: [] };
    }
    const miss = Math.abs(sum(lengths) - length);
    if (miss > ROUNDING * length)
      findings.fault(
        path,
        `These add up to ${show(sum(lengths))}. Make them add up to the length, ${show(length)}.`,
      );
    const strays = lengths.map((value, i) =>
      Math.max(0, bounds.lower[i] - value, value - bounds.upper[i]),
    );
    strays.forEach((stray, i) => {
      if (stray > ROUNDING * length)
        findings.fault(
          [...path, i],
          `This is outside its segment's bounds. Give from ${show(bounds.lower[i])} to ${show(bounds.upper[i])}.`,
        );
    });
    const rounded = findings.faults.length === 0 && miss + sum(strays) > 1e-11 * length;
    return { name, lengths: rounded ? project(lengths, bounds, length) : lengths, picks: [] };
  });
}

export function toBeam(scenario: BeamScenario, findings: Findings): Beam {
  const units = display(systemOf(scenario));
  const length = valueOf(scenario.length, 'length');
  const context: Context = {
    scenario,
    length,
    findings,
    show: (value) => units.text(value, 'span', 7),
    materialIndex: lookupIn(Object.keys(scenario.materials), 'material', findings),
  };
  const loading = toLoading(scenario, length, findings);
  const materials = toMaterials(context);
  const segments = toSegments(context, loading.kind === 'beam');
  const { objective } = scenario;
  const feasible =
    checkBounds(context, segments) &&
    !findings.faults.some(({ field }) => field.endsWith('.minLength'));
  const beam: Beam = {
    problem: 'beam',
    name: scenario.name ?? 'Untitled beam',
    description: scenario.description ?? '',
    length,
    ...loading,
    materials,
    segments,
    choices: [],
    objective:
      objective.type === 'cost'
        ? { type: 'cost' }
        : {
            type: 'length',
            material: context.materialIndex(objective.material, ['objective', 'material']),
          },
    penalty:
      objective.type === 'cost' ? -objective.failureCost : valueOf(objective.penalty, 'length'),
    contamination: scenario.contamination ?? DEFAULT_CONTAMINATION,
    designs: feasible ? toDesigns(context, segments) : [],
  };
  if (feasible && (beam.objective.type !== 'length' || beam.objective.material >= 0))
    checkPenalty(context, beam);
  // A modulus that no material has is warned of already, and more exactly.
  const explained = materials.some(
    ({ modulus: { cuts } }) => cuts[0].min < SOFTEST || cuts[0].max > STIFFEST,
  );
  if (findings.faults.length === 0 && !explained) checkMagnitude(beam, findings);
  return beam;
}
