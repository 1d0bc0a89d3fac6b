import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { creditOf, type CommonMaterial } from '../../catalogue/material.js';
import { COMMON_MATERIALS } from '../../catalogue/materials.js';
import type { Member } from '../../fem/member.js';
import { rangeText } from '../../report/words.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import type { Display } from '../../units/display.js';
import { materialEntry } from '../../scenario/materials.js';
import { objectiveOf } from '../panel/aimControls.js';
import { addMaterial, replaceMaterial } from '../state/materials.js';
import { state } from '../state/store.js';
import { Table } from '../view/parts.js';
import { closeDialog, Modal, NEW_MATERIAL, Target } from './Modal.js';

export function CommonMaterials({
  names,
  units,
  kind,
}: {
  names: string[];
  units: Display;
  kind: Member['kind'];
}): VNode {
  const [target, setTarget] = useState(NEW_MATERIAL);
  function use(material: CommonMaterial): void {
    const entry = materialEntry(
      material,
      units.system,
      kind,
      objectiveOf(state().work.scenario as BeamScenarioV3).type === 'cost',
    );
    if (target === NEW_MATERIAL) addMaterial(material.name, entry);
    else replaceMaterial(target, material.name, entry);
    closeDialog();
  }
  const unit = units.unit('modulus');
  const table = {
    words: 2,
    head: [
      'Material',
      'Source',
      `Range (${unit})`,
      `Likely (${unit})`,
      `Strength (${units.unit('stress')})`,
      `Density (${units.unit('density')})`,
    ],
    rows: COMMON_MATERIALS.map(({ name, moduli: [min, likely, max], strength, density }, i) => [
      name,
      creditOf(COMMON_MATERIALS[i]),
      rangeText([min * 1e9, max * 1e9], units, 'modulus', 3),
      likely ? units.number(likely * 1e9, 'modulus', 3) : 'any',
      strength ? units.number(strength * 1e6, 'stress', 3) : '–',
      units.number(density, 'density'),
    ]),
  };
  const cell = (row: number, column: number): VNode | undefined =>
    column === 0 ? (
      <button type="button" class="link" onClick={() => use(COMMON_MATERIALS[row])}>
        {table.rows[row][0]}
      </button>
    ) : column === 1 ? (
      <span class="note lines">{table.rows[row][1]}</span>
    ) : undefined;
  return (
    <Modal title="Common materials">
      <div class="stack">
        <p>
          These figures are <b>indicative</b>, from secondary sources. For a real design, use your
          supplier's data or your own tests. Each comes with a placeholder for its price.
        </p>
        <div class="choices">
          <Target names={names} value={target} onChange={setTarget} />
        </div>
        <Table label="Materials to pick from" table={table} cell={cell} />
      </div>
    </Modal>
  );
}
