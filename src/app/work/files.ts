// Opening, saving and sharing.
import { ScenarioError, type Fault } from '../../scenario/error.js';
import { LIMITS } from '../../scenario/limits.js';
import { PRESETS } from '../../scenario/presets.js';
import { checkDraft, readData } from '../../scenario/read.js';
import { writeScenario } from '../../scenario/write.js';
import { newSlot, openWork } from '../state/history.js';
import { forEditing } from '../state/opening.js';
import { withView } from '../state/savedView.js';
import { notify, state, update, type Work } from '../state/store.js';
import { readingOf } from '../state/reading.js';
import { applyViewParameters, viewParameters } from '../state/view.js';
import { flush, loadAutosave, presetWork, slotHolding } from './autosave.js';

export function download(suffix: string, content: Blob): void {
  const stem = String(state().work.scenario.name ?? '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 60);
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(content),
    download: (stem || 'scenario') + suffix,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function save(): void {
  const { work, view } = state();
  const text = work.source ?? writeScenario(withView(work.scenario, view));
  download('.json', new Blob([text], { type: 'application/json' }));
}

/** Runs `open`, and says why if it refuses. `what` names the thing opened. */
function guarded(what: string, open: () => void): void {
  try {
    open();
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    notify(`${what} could not be opened. Your work is unchanged.`, { faults: error.faults });
  }
}

function openBytes(what: string, read: () => Uint8Array, after?: () => void): void {
  guarded(what, () => {
    const doubts: Fault[] = [];
    const data = readData(read(), (doubt) => doubts.push(doubt));
    const work: Work = { scenario: forEditing(checkDraft(data).scenario) };
    const { faults } = readingOf(work);
    const open = (): void => {
      const slot = slotHolding(work);
      openWork(slot ? loadAutosave(slot) : { ...work, slot: newSlot() });
      after?.();
      if (doubts.length > 0) notify(`${what} is open. Check its names.`, { faults: doubts });
    };
    if (faults.length === 0) return open();
    notify(`${what} has faults, so it was not opened. Your work is unchanged.`, {
      faults,
      action: { label: 'Open it to mend them', run: open },
    });
  });
}

/** A table of test results goes to its own dialog; anything else is taken for a scenario. */
export async function openFile(file: File): Promise<void> {
  const bytes = new Uint8Array(await file.slice(0, LIMITS.scenarioBytes + 1).arrayBuffer());
  const table =
    /\.(xls[xmb]?|ods)$/i.test(file.name) ||
    (/\.(csv|tsv|txt|dat)$/i.test(file.name) && !bytes.subarray(0, 16).includes('{'.charCodeAt(0)));
  if (!table) openBytes(`"${file.name}"`, () => bytes);
  else if ('materials' in state().work.scenario) update({ dialog: { kind: 'results', file } });
  else notify('Test results describe a material. Open a bar or a beam first.');
}

/** Once opened, the link leaves the address bar, so that a reload keeps later edits. */
export async function openLink(): Promise<void> {
  const { hash } = location;
  if (hash.length < 2) return;
  const { fromFragment, isLink } = await import('../../scenario/link.js');
  if (!isLink(hash)) return;
  openBytes(
    'The link',
    () => fromFragment(hash),
    () => applyViewParameters(hash),
  );
  flush();
  history.replaceState(null, '', location.pathname + location.search);
}

export function openChoice(choice: string): void {
  flush();
  const preset = PRESETS.find(({ id }) => id === choice);
  guarded('That autosave', () => openWork(preset ? presetWork(preset) : loadAutosave(choice)));
}

export async function share(): Promise<void> {
  if (!state().spec) return notify('Mend the faults first, so that the link opens.');
  const { toFragment } = await import('../../scenario/link.js');
  update({
    dialog: {
      kind: 'share',
      link:
        location.href.split('#')[0] +
        toFragment(withView(state().work.scenario, state().view)) +
        viewParameters(state().view),
    },
  });
}
