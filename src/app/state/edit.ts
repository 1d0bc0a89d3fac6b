// Edits to a beam scenario.
import type { Beam } from '../../beam/beam.js';
import { lengthSpace } from '../../beam/moduli.js';
import { project } from '../../numeric/project.js';
import { sum } from '../../numeric/vector.js';
import { display, formatNumber, systemOf } from '../../scenario/display.js';
import { readQuantity, valueOf } from '../../scenario/quantity.js';
import type { BeamScenario } from '../../scenario/types.js';
import { change, verdictOn } from './history.js';

/** In the unit of the beam's length, with digits enough that a design on its limit stays on it. */
export function lengthText(scenario: BeamScenario, length: number): string {
  const total = readQuantity(String(scenario.length), 'length');
  const rounded = Math.abs(length) < 1e-13 ? 0 : length;
  return 'unit' in total
    ? `${formatNumber(rounded / total.factor, 13)} ${total.unit}`
    : display(systemOf(scenario)).text(rounded, 'span', 13);
}

/** Writes lengths over a design's, keeping the text of those that have not changed. */
export function lengthTexts(
  scenario: BeamScenario,
  lengths: number[],
  before: string[] = [],
): string[] {
  return lengths.map((length, i) =>
    Math.abs(valueOf(before[i], 'length') - length) <= 1e-13 * length
      ? before[i]
      : lengthText(scenario, length),
  );
}

/** Brings the user's designs back to the total length and within the bounds, when an edit has moved those. */
function refitDesigns(scenario: BeamScenario): void {
  if (!scenario.designs?.length) return;
  const { spec } = verdictOn({ scenario: { ...scenario, designs: [] } });
  if (!spec) return;
  const beam = spec as Beam;
  for (const design of scenario.designs) {
    const typed = beam.segments.map((_, i) =>
      Math.max(0, valueOf(design.lengths[i], 'length') || 0),
    );
    const scaled = typed.map((length) => (length * beam.length) / (sum(typed) || 1));
    const fitted = project(scaled, lengthSpace(beam), beam.length);
    if (
      design.lengths.length !== typed.length ||
      fitted.some((length, i) => Math.abs(length - typed[i]) > 1e-7 * beam.length)
    ) {
      design.lengths = lengthTexts(scenario, fitted, design.lengths);
    }
  }
}

/** `edit` changes a copy. Edits that share a `gesture` are undone together. */
export function editBeam(edit: (scenario: BeamScenario) => void, gesture?: string): void {
  change((work) => {
    const scenario = structuredClone(work.scenario) as BeamScenario;
    edit(scenario);
    refitDesigns(scenario);
    return { scenario };
  }, gesture);
}

/** `base`, or else "base 2", "base 3" and so on. */
export function freshName(base: string, taken: string[]): string {
  let name = base;
  for (let n = 2; taken.includes(name); n++) name = `${base} ${n}`;
  return name;
}
