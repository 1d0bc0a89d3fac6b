import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { rangeText } from '../../report/words.js';
import { display, type Display } from '../../units/display.js';
import { COMMON_MATERIALS, materialEntry, type CommonMaterial } from '../../scenario/materials.js';
import type { BeamScenario } from '../../scenario/types.js';
import { addMaterial, replaceMaterial } from '../state/materials.js';
import type { Dialog, State } from '../state/store.js';
import { Table } from '../view/parts.js';
import { save } from '../work/files.js';
import { paletteOf } from '../work/theme.js';
import { closeDialog, Modal, NEW_MATERIAL, Target } from './Modal.js';
import { Results } from './Results.js';

/** Many mail and chat programs cut or break a link that is longer. */
const SAFE_LINK_LENGTH = 2000;

function Share({ link }: { link: string }): VNode {
  const [outcome, setOutcome] = useState('');
  const long = link.length > SAFE_LINK_LENGTH;
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome('Copied.');
    } catch {
      setOutcome('The browser would not copy it. Select the link and copy it yourself.');
    }
  }
  return (
    <Modal title="Share this scenario">
      <div class="stack">
        <p>
          The link holds the whole scenario, with your choice of models and assurance, and nothing
          is sent to a server. It opens wherever this address of the app can be reached; for anyone
          else, send the saved file.
        </p>
        <input
          type="text"
          readOnly
          aria-label="Link"
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
        {long && (
          <p class="message" role="alert">
            This link has {link.length.toLocaleString('en')} characters. Mail and chat programs may
            cut one of more than {SAFE_LINK_LENGTH.toLocaleString('en')}, and then it will not open.
            It is safer to send the file.
          </p>
        )}
        <div class="choices">
          <button type="button" class="primary" onClick={copy}>
            Copy the link
          </button>
          {long && (
            <button type="button" onClick={save}>
              Save the file
            </button>
          )}
          <span role="status">{outcome}</span>
        </div>
      </div>
    </Modal>
  );
}

function CommonMaterials({ names, units }: { names: string[]; units: Display }): VNode {
  const [target, setTarget] = useState(NEW_MATERIAL);
  function use(material: CommonMaterial): void {
    if (target === NEW_MATERIAL) addMaterial(material.name, materialEntry(material));
    else replaceMaterial(target, material.name, materialEntry(material));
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
      `Density (${units.unit('density')})`,
    ],
    rows: COMMON_MATERIALS.map(({ name, moduli: [min, likely, max], density, source, assumed }) => [
      name,
      assumed ? `${source}. Our assumption: ${assumed}.` : source,
      rangeText([min * 1e9, max * 1e9], units, 'modulus', 3),
      likely ? units.number(likely * 1e9, 'modulus', 3) : 'any',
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
          supplier's data or your own tests.
        </p>
        <div class="choices">
          <Target names={names} value={target} onChange={setTarget} />
        </div>
        <Table label="Materials to pick from" table={table} cell={cell} />
      </div>
    </Modal>
  );
}

export function Dialogs({ state, dialog }: { state: State; dialog: Dialog }): VNode {
  if (dialog.kind === 'share') return <Share link={dialog.link} />;
  const names = Object.keys((state.work.scenario as BeamScenario).materials ?? {});
  const units = display(state.view.units);
  return dialog.kind === 'materials' ? (
    <CommonMaterials names={names} units={units} />
  ) : (
    <Results {...dialog} names={names} units={units} palette={paletteOf(state)} />
  );
}
