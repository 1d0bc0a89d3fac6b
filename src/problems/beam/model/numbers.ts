// A beam's uncertain numbers, in one list: the compliances 1/E, the load scales, and the reciprocal strengths.
import { baysOf } from '../../../fem/member.js';
import { indices } from '../../../numeric/vector.js';
import type { Coefficient } from '../../../uncertainty/box.js';
import { isExact } from '../../../uncertainty/uncertain.js';
import type { BeamModel, Strength } from './beam.js';

export type Property = 'modulus' | Strength;

/** What a number is. A load's has a bay only when each bay has its own. */
export type NumberLabel =
  | { of: Property; material: number; segments: number[] }
  | { of: 'load'; loadCase: number; bay?: number };

export interface BeamNumbers {
  coefficients: Coefficient[];
  labels: NumberLabel[];
  /** The index of each, which every tangent plane shares. */
  terms: number[];
  /** The number that a segment has when made of this material; −1 for a strength that is exact or unused. */
  indexOf(property: Property, segment: number, material: number): number;
  /** For each load case in each bay: the number that scales it, or −1 for an exact scale. */
  scales: number[];
}

/** The materials that a segment may be made of. */
export function materialOptions({ choices, segments }: BeamModel, segment: number): number[] {
  for (const choice of choices)
    if (choice.of === 'material' && choice.segments.includes(segment)) return choice.options;
  return [segments[segment].material];
}

/** Each segment has its own numbers for each material that it may be made of, unless that is one batch. */
export function numbersOf(beam: BeamModel, checked: readonly Strength[]): BeamNumbers {
  const { materials, segments, loadCases } = beam;
  const coefficients: Coefficient[] = [];
  const labels: NumberLabel[] = [];
  const keyOf = (segment: number, material: number): number =>
    materials[material].oneBatch ? -1 - material : segment * materials.length + material;

  function addProperty(of: Property): Map<number, number> {
    const found = new Map<number, number>();
    for (let i = 0; i < segments.length; i++) {
      for (const material of materialOptions(beam, i)) {
        const { [of]: number, treatAs } = materials[material];
        if (!number || (of !== 'modulus' && isExact(number))) continue;
        const label = labels[found.get(keyOf(i, material)) ?? -1];
        if (label && 'segments' in label) label.segments.push(i);
        else {
          found.set(keyOf(i, material), labels.length);
          labels.push({ of, material, segments: [i] });
          coefficients.push({ number, form: 'reciprocal', treatAs });
        }
      }
    }
    return found;
  }

  const modulus = addProperty('modulus');
  const bays = indices(baysOf(beam).length);
  const scales = loadCases.flatMap(({ scale, bySpan, treatAs }, loadCase) => {
    if (isExact(scale)) return bays.map(() => -1);
    const add = (bay?: number): number => {
      labels.push({ of: 'load', loadCase, bay });
      return coefficients.push({ number: scale, form: 'plain', treatAs }) - 1;
    };
    if (bySpan && bays.length > 1) return bays.map(add);
    const whole = add();
    return bays.map(() => whole);
  });
  const byProperty = new Map<Property, Map<number, number>>([
    ['modulus', modulus],
    ...checked.map((name) => [name, addProperty(name)] as const),
  ]);
  return {
    coefficients,
    labels,
    terms: indices(coefficients.length),
    indexOf: (property, segment, material) =>
      byProperty.get(property)?.get(keyOf(segment, material)) ?? -1,
    scales,
  };
}

/** The indices of the materials that some segment may be made of. */
export function usedMaterials(beam: BeamModel): number[] {
  const used = new Set(beam.segments.flatMap((_, i) => materialOptions(beam, i)));
  return [...used].sort((a, b) => a - b);
}
