// What every part of a beam's reader needs. A field that could not be read is NaN there, whatever its
// type, and fails no further comparison.
import { ROUNDING, SLACK } from '../../numeric/tolerances.js';
import { display, systemOf, type Display } from '../../units/display.js';
import { valueOf } from '../../units/quantity.js';
import type { Findings, Path } from '../error.js';
import type { AnyMaterial, BeamScenarioV3 } from '../format.js';
import { listedMaterials } from '../materials.js';
import { lookupIn, type Lookup } from '../names.js';

export interface Context {
  scenario: BeamScenarioV3;
  length: number;
  findings: Findings;
  units: Display;
  /** A position or a length, in the scenario's units. */
  show(length: number): string;
  /** Reads a position. One that differs from an end or an earlier one by rounding alone becomes that one. */
  place(text: string, path: Path): number;
  /** Those that are listed and the grades that segments name, as they are written. */
  materials: Record<string, AnyMaterial>;
  materialIndex: Lookup;
}

export function contextOf(scenario: BeamScenarioV3, findings: Findings): Context {
  const units = display(systemOf(scenario));
  const length = valueOf(scenario.length, 'length');
  const materials = listedMaterials(scenario);
  const places: number[] = [];
  function place(text: string, path: Path): number {
    const at = valueOf(text, 'length');
    if (at < -SLACK * length || at > (1 + SLACK) * length) {
      findings.fault(
        path,
        `${text} is off the beam. Give a position from 0 to ${scenario.length}.`,
      );
      return NaN;
    }
    if (at > (1 - SLACK) * length) return length;
    if (at < SLACK * length) return 0;
    const same = places.find((other) => Math.abs(other - at) <= 2 * ROUNDING * length);
    if (same === undefined) places.push(at);
    return same ?? at;
  }
  return {
    scenario,
    length,
    findings,
    units,
    show: (value) => units.text(value, 'span', 7),
    place,
    materials,
    materialIndex: lookupIn(Object.keys(materials), 'material', findings),
  };
}
