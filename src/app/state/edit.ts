// Edits to a beam scenario.

import { project } from '../../numeric/project.js';
import { distance, sum } from '../../numeric/vector.js';
import { display, formatNumber, systemOf } from '../../units/display.js';
import { readQuantity, valueOf } from '../../units/quantity.js';
import type { BeamScenario } from '../../scenario/types.js';
import { change } from './history.js';
import { mention } from './store.js';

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
  const total = valueOf(scenario.length, 'length');
  const lower = scenario.segments.map(({ minLength = '0 m' }) => valueOf(minLength, 'length'));
  const upper = scenario.segments.map(({ maxLength = scenario.length }) =>
    valueOf(maxLength, 'length'),
  );
  const sound = total > 0 && lower.every((least, i) => least >= 0 && least <= upper[i]);
  if (!sound || sum(lower) > total * (1 + 1e-12) || sum(upper) < total * (1 - 1e-12)) return;
  for (const design of scenario.designs ?? []) {
    const typed = lower.map((_, i) => Math.max(0, valueOf(design.lengths[i], 'length') || 0));
    const fitted = project(
      typed.map((length) => (length * total) / (sum(typed) || 1)),
      { lower, upper },
      total,
    );
    if (
      design.lengths.length === typed.length &&
      distance(fitted, typed) <= (1e-6 * total) / typed.length
    )
      continue;
    design.lengths = lengthTexts(scenario, fitted, design.lengths);
    mention(
      'Your own designs were adjusted to the new length and bounds. Undo takes that back too.',
    );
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
