import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { groupIndices } from '../../numeric/vector.js';
import type { Beam } from '../../problems/beam/beam.js';
import { PRESETS } from '../../scenario/presets.js';
import { downloadScene } from '../scene/snapshot.js';
import { redo, undo } from '../state/history.js';
import { setView, update, type State } from '../state/store.js';
import { forgetAutosave, storedSlot } from '../work/autosave.js';
import { openChoice, openFile, save, share } from '../work/files.js';
import type { Export } from '../work/reports.js';
import { chooseTheme } from '../work/theme.js';
import { failedToLoad } from './parts.js';

const REPORTS: Record<Export, string> = {
  print: 'Print the calculation sheet…',
  sheet: 'Calculation sheet (HTML)',
  appendix: 'Sheet with its appendix (HTML)',
  designs: 'Designs (CSV)',
  response: 'Response along the beam (CSV)',
  deck: 'CalculiX deck (INP)',
};
const FORGET = ' forget';

function ScenarioMenu({ state: { work, autosaves } }: { state: State }): VNode {
  const value = work.preset ?? storedSlot(work.slot!);
  const listed = work.preset !== undefined || autosaves.some(({ slot }) => slot === value);
  function choose(select: HTMLSelectElement): void {
    const choice = select.value;
    select.value = value;
    if (choice !== FORGET) openChoice(choice);
    else if (confirm('Delete this autosave? Files that you have saved are not affected.')) {
      openChoice(PRESETS[0].id);
      forgetAutosave(work.slot!);
    }
  }
  return (
    <select aria-label="Preset" value={value} onChange={(event) => choose(event.currentTarget)}>
      {groupIndices(PRESETS, ({ group }) => group).map((members) => (
        <optgroup label={PRESETS[members[0]].group}>
          {members.map((i) => (
            <option value={PRESETS[i].id}>{PRESETS[i].scenario.name}</option>
          ))}
        </optgroup>
      ))}
      {(autosaves.length > 0 || !listed) && (
        <optgroup label="Your work, autosaved">
          {!listed && (
            <option key={value} value={value}>
              {work.scenario.name || 'Untitled'} (edited)
            </option>
          )}
          {autosaves.map(({ slot, label }) => (
            <option key={slot} value={slot}>
              {label}
            </option>
          ))}
          {listed && work.slot && (
            <option key={FORGET} value={FORGET}>
              Delete this autosave…
            </option>
          )}
        </optgroup>
      )}
    </select>
  );
}

function stepThrough(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const items = [...event.currentTarget.querySelectorAll('button')];
  items.at((items.findIndex((item) => item === event.target) + step) % items.length)!.focus();
}

function ExportMenu({ beam }: { beam?: Beam }): VNode {
  const menu = useRef<HTMLDivElement>(null);
  function place({ currentTarget }: { currentTarget: HTMLElement }): void {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    Object.assign(menu.current!.style, {
      left: `${Math.max(8, Math.min(left, innerWidth - 270))}px`,
      top: `${bottom + 4}px`,
    });
  }
  const report = (kind: Export): void =>
    void import('../work/reports.js').then(
      ({ downloadReport }) => downloadReport(kind, beam!),
      failedToLoad,
    );
  return (
    <>
      <button type="button" popovertarget="reports" disabled={!beam} onClick={place}>
        Export
      </button>
      <div
        id="reports"
        class="menu"
        popover="auto"
        ref={menu}
        onClick={() => menu.current!.hidePopover()}
        onKeyDown={stepThrough}
      >
        {Object.entries(REPORTS).map(([kind, label], i) => (
          <button type="button" autofocus={i === 0} onClick={() => report(kind as Export)}>
            {label}
          </button>
        ))}
        <button type="button" onClick={downloadScene}>
          Picture of the beams (PNG)
        </button>
        <p class="note">The working, the response and the deck are those of the selected design.</p>
      </div>
    </>
  );
}

function Icon({ path }: { path: string }): VNode {
  return (
    <svg viewBox="0 0 16 16" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

export function Toolbar({ state }: { state: State }): VNode {
  const { spec, view, past, future, dark, work } = state;
  const picker = useRef<HTMLInputElement>(null);
  function picked({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    if (currentTarget.files?.length) void openFile(currentTarget.files[0]);
    currentTarget.value = '';
  }
  return (
    <header>
      <h1>Credal Beam</h1>
      <button type="button" class="primary" onClick={() => update({ dialog: { kind: 'new' } })}>
        New
      </button>
      <ScenarioMenu state={state} />
      <div class="tools files">
        <input
          type="file"
          hidden
          ref={picker}
          accept=".json,.csv,.tsv,.txt,.xlsx"
          aria-label="File to open"
          onChange={picked}
        />
        <button type="button" onClick={() => picker.current!.click()}>
          Open
        </button>
        <button type="button" onClick={save}>
          Save
        </button>
        <button type="button" onClick={() => share().catch(failedToLoad)}>
          Share
        </button>
        <ExportMenu beam={spec?.problem === 'beam' ? spec : undefined} />
      </div>
      <div class="tools">
        <button
          type="button"
          aria-label="Undo"
          title="Undo (Ctrl+Z)"
          disabled={past.length === 0}
          onClick={undo}
        >
          <Icon path="M6 3 2.5 6.5 6 10M3 6.5h7a3.3 3.3 0 0 1 0 6.6H7" />
        </button>
        <button
          type="button"
          aria-label="Redo"
          title="Redo (Ctrl+Y)"
          disabled={future.length === 0}
          onClick={redo}
        >
          <Icon path="m10 3 3.5 3.5L10 10m3-3.5H6a3.3 3.3 0 0 0 0 6.6h3" />
        </button>
      </div>
      <div class="tools end">
        <div class="segmented" role="group" aria-label="Units">
          {(['SI', 'US'] as const).map((units) => (
            <button
              type="button"
              aria-pressed={view.units === units}
              disabled={!('segments' in work.scenario)}
              onClick={() => setView({ units, unitsChosen: true })}
            >
              {units}
            </button>
          ))}
        </div>
        <button
          type="button"
          aria-label="Dark theme"
          title="Dark theme"
          aria-pressed={dark}
          onClick={() => chooseTheme(!dark)}
        >
          <Icon path="M13.5 9.5a5.7 5.7 0 0 1-7-7 5.7 5.7 0 1 0 7 7z" />
        </button>
      </div>
    </header>
  );
}
