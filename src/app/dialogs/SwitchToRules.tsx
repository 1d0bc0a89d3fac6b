// Replaces checks that were written by hand with those of a standard. It asks only what it cannot tell.

import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { KIND_TITLES, NO_COMPLIANCE, STANDARD_TITLES } from '../../report/words.js';
import { kindOfCase } from '../../scenario/beam/loadCases.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import type { Standard } from '../../standards/rules.js';
import type { UnitSystem } from '../../units/display.js';
import { valueOf } from '../../units/quantity.js';
import { editBeam, lengthText } from '../state/edit.js';
import { undo } from '../state/history.js';
import { isBar, supportPositions } from '../state/layout.js';
import { caseOf } from '../state/loadCases.js';
import { gradeOfMaterial, switchToRules } from '../state/rules.js';
import { notify } from '../state/store.js';
import { closeDialog, Modal } from './Modal.js';
import { Pictures, Select, type SelectProps } from './formParts.js';
import { HELD, restraintsOf, type Held } from './held.js';
import './new.css';

const MATERIAL_TITLES = { steel: 'Steel', timber: 'Sawn timber', glulam: 'Glulam', lvl: 'LVL' };

export function SwitchToRules({
  scenario,
  units,
}: {
  scenario: BeamScenarioV3;
  units: UnitSystem;
}): VNode {
  const [picked, setPicked] = useState<Record<string, string>>({});
  const select = (label: string, options: Record<string, string>, usual = ''): SelectProps => ({
    label,
    options: usual ? options : { '': 'Choose…', ...options },
    value: picked[label] ?? usual,
    onChange: (value) => setPicked({ ...picked, [label]: value }),
  });
  const names = Object.keys(scenario.materials);
  const grade = names.map((name) => gradeOfMaterial(scenario, name)?.grade).find(Boolean);
  const standard = select(
    'Standard',
    STANDARD_TITLES,
    (grade ? grade.system === 'US' : units === 'US') ? 'US ASD' : 'EN',
  );
  const cases = [...new Set(scenario.loads.map(caseOf))].map(
    (name) => [name, select(`“${name}” is`, KIND_TITLES, kindOfCase(scenario, name))] as const,
  );
  const materials = names
    .filter((name) => !gradeOfMaterial(scenario, name))
    .map(
      (name) =>
        [
          name,
          select(`“${name}” is made of`, MATERIAL_TITLES, scenario.materials[name].kind),
        ] as const,
    );
  const asksHeld = !isBar(scenario) && !scenario.restraints;
  const { centres: _, ...ways } = HELD;

  function apply(event: SubmitEvent): void {
    event.preventDefault();
    const valuesOf = <T,>(selects: (readonly [string, SelectProps])[]): Record<string, T> =>
      Object.fromEntries(selects.map(([name, { value }]) => [name, value as T]));
    const ends = supportPositions(scenario);
    const length = valueOf(scenario.length, 'length');
    const middles =
      ends.length > 1 ? ends.slice(1).map((to, i) => (ends[i] + to) / 2) : [length / 2];
    editBeam((copy) =>
      switchToRules(copy, {
        standard: standard.value as Standard,
        caseKinds: valuesOf(cases),
        materialKinds: valuesOf(materials),
        restraints: asksHeld
          ? restraintsOf(
              picked.held as Held,
              middles.map((at) => lengthText(scenario, at)),
            )
          : undefined,
      }),
    );
    closeDialog();
    notify('The checks now come from the standard. See Checks for the conditions of service.', {
      action: { label: 'Undo', run: undo },
    });
  }

  return (
    <Modal title="Take the checks from a standard">
      <form class="stack new" onSubmit={apply}>
        <div class="asks">
          <Select {...standard} />
          {[...cases, ...materials].map(([, props]) => (
            <Select key={props.label} {...props} />
          ))}
        </div>
        {asksHeld && (
          <fieldset>
            <legend>What holds it sideways?</legend>
            <Pictures
              label="What holds it sideways"
              options={ways}
              value={picked.held as keyof typeof ways}
              onChange={(held) => setPicked({ ...picked, held })}
            />
          </fieldset>
        )}
        <div class="choices">
          <button type="submit" class="primary">
            Switch to rules
          </button>
        </div>
        <p class="note">
          The rules replace your checks of strength, and any set of checks that the app wrote. They
          reach steel and wood only; for wood of your own, give characteristic strengths under the
          Eurocodes, and reference design values in the US. {NO_COMPLIANCE}
        </p>
      </form>
    </Modal>
  );
}
