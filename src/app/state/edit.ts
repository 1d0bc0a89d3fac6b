// Edits to a beam scenario.

import { project } from '../../numeric/project.js';
import { distance, sum } from '../../numeric/vector.js';
import { display, systemOf } from '../../units/display.js';
import { formatNumber } from '../../units/format.js';
import { readQuantity, valueOf } from '../../units/quantity.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import { migrate } from '../../scenario/migrate.js';
import { refitChoices } from './choices.js';
import { change } from './history.js';
import { diff, revert } from './patch.js';
import { mention, state, type Work } from './store.js';

type Edit = (scenario: BeamScenarioV3) => void;

/** In the unit of the beam's length, with digits enough that a design on its limit stays on it. */
export function lengthText(scenario: BeamScenarioV3, length: number): string {
  const total = readQuantity(String(scenario.length), 'length');
  const rounded = Math.abs(length) < 1e-13 ? 0 : length;
  const usual = display(systemOf(scenario)).text(rounded, 'span', 13);
  const roundInches = /^\d+ ft \d+(\.\d{1,3})? in$/.test(usual);
  return 'unit' in total && !(total.unit === 'ft' && roundInches)
    ? `${formatNumber(rounded / total.factor, 13)} ${total.unit}`
    : usual;
}

/** Writes lengths over a design's, keeping the text of those that have not changed. */
export function lengthTexts(
  scenario: BeamScenarioV3,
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
function refitDesigns(scenario: BeamScenarioV3): void {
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

function edited(scenario: BeamScenarioV3, edit: Edit): BeamScenarioV3 {
  const copy = structuredClone(scenario);
  edit(copy);
  refitDesigns(copy);
  refitChoices(copy, scenario);
  // A version-1 file that was opened with faults may only now be fit to migrate.
  return migrate(copy, { to: 3 });
}

/** Earlier edits stay open to correction until the scenario has no faults. */
const stillOpen = ({ corrigible }: Work): Work['corrigible'] =>
  state().spec ? undefined : corrigible;

/** `edit` changes a copy. Edits that share a `gesture` are undone together. */
export function editBeam(edit: Edit, gesture?: string): void {
  change(
    (work) => ({
      scenario: edited(work.scenario as BeamScenarioV3, edit),
      corrigible: stillOpen(work),
    }),
    gesture,
  );
}

/**
 * An edit of one field. If it corrects that field's last edit, all that the last one did is first taken
 * back, so a mistyped value leaves no support, load or design behind.
 */
export function editField(field: string, edit: Edit): void {
  change((work) => {
    const before = structuredClone(work.scenario) as BeamScenarioV3;
    revert(before, work.corrigible?.[field] ?? []);
    const scenario = edited(before, edit);
    return { scenario, corrigible: { ...stillOpen(work), [field]: diff(before, scenario) } };
  }, field);
}

/** `base`, or else "base 2", "base 3" and so on. */
export function freshName(base: string, taken: string[]): string {
  let name = base;
  for (let n = 2; taken.includes(name); n++) name = `${base} ${n}`;
  return name;
}
