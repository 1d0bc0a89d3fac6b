// Each piece of work has its own slot in local storage, and each tab remembers which one it has open.
// So opening something else, or working in a second tab, overwrites nothing.
import { ScenarioError } from '../../scenario/error.js';
import { PRESETS, type Preset } from '../../scenario/presets.js';
import { checkDraft } from '../../scenario/read.js';
import { newSlot } from '../state/history.js';
import { forEditing } from '../state/opening.js';
import { patchesIn } from '../state/patch.js';
import { notify, state, update, type State, type View, type Work } from '../state/store.js';

const SLOT = 'credal-beam:work:';
const TAB = 'credal-beam:tab';
const DELAY_MS = 300;

interface Saved extends Pick<Work, 'scenario' | 'source' | 'corrigible'> {
  savedAt: number;
}

/** For each slot that this tab works on: where it writes, and what it last saw there. */
const claims = new Map<string, { key: string; text: string | null; content: string }>();
let pending: Work | undefined;
let seen: Work | undefined;
let timer: number | undefined;
let failing = false;

/** Storage can be blocked, or hold anything; either reads as nothing. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const contentOf = ({ scenario, source }: Pick<Work, 'scenario' | 'source'>): string =>
  JSON.stringify({ scenario, source });
const savedIn = (slot: string): Saved | undefined =>
  attempt(() => JSON.parse(localStorage.getItem(SLOT + slot)!) ?? undefined);

/** Where a slot's work now is: another slot, if a second tab has written to that one. */
export const storedSlot = (slot: string): string =>
  claims.get(slot)?.key.slice(SLOT.length) ?? slot;

/** "Dec 20, 07:29:13". The first use of `toLocaleString` would hold up a drag for several frames. */
function timeText(date: Date): string {
  const clock = [date.getHours(), date.getMinutes(), date.getSeconds()];
  return `${date.toDateString().slice(4, 10)}, ${clock.map((part) => String(part).padStart(2, '0')).join(':')}`;
}

/** The newest first. */
export function listAutosaves(): State['autosaves'] {
  const slots =
    attempt(() => Object.keys(localStorage))?.filter((key) => key.startsWith(SLOT)) ?? [];
  return slots
    .map((key) => ({ slot: key.slice(SLOT.length), saved: savedIn(key.slice(SLOT.length)) }))
    .sort((a, b) => (b.saved?.savedAt ?? 0) - (a.saved?.savedAt ?? 0))
    .map(({ slot, saved }) => {
      const time = timeText(new Date(saved?.savedAt ?? 0));
      return {
        slot,
        label: `${String(saved?.scenario?.name || 'Untitled').slice(0, 50)} (${time})`,
      };
    });
}

/** The slot that already holds just this work, if one does. */
export function slotHolding(work: Work): string | undefined {
  return listAutosaves().find(
    ({ slot }) => attempt(() => contentOf(savedIn(slot)!)) === contentOf(work),
  )?.slot;
}

/** Throws a ScenarioError if what the slot holds cannot be opened. It is then left as it is. */
export function loadAutosave(slot: string): Work {
  const saved = savedIn(slot);
  if (!saved?.scenario) throw new ScenarioError([{ field: '', message: 'It is damaged or gone.' }]);
  const work = {
    scenario: forEditing(checkDraft(saved.scenario).scenario),
    corrigible: patchesIn(saved.corrigible),
    source: typeof saved.source === 'string' ? saved.source : undefined,
    slot,
  };
  claims.set(slot, {
    key: SLOT + slot,
    text: localStorage.getItem(SLOT + slot),
    content: contentOf(work),
  });
  return work;
}

export function forgetAutosave(slot: string): void {
  pending = undefined;
  attempt(() => localStorage.removeItem(SLOT + storedSlot(slot)));
  claims.delete(slot);
  update({ autosaves: listAutosaves() });
}

function write(work: Work, slot: string): void {
  const claim = claims.get(slot) ?? { key: SLOT + slot, text: null, content: '' };
  const content = contentOf(work);
  const there = localStorage.getItem(claim.key);
  if (content === claim.content && there === claim.text) return;
  const key = there === null || there === claim.text ? claim.key : SLOT + newSlot();
  const text = JSON.stringify({
    savedAt: Date.now(),
    scenario: work.scenario,
    source: work.source,
    corrigible: work.corrigible,
  } satisfies Saved);
  localStorage.setItem(key, text);
  claims.set(slot, { key, text, content });
}

export function flush(): void {
  clearTimeout(timer);
  const work = pending;
  pending = undefined;
  try {
    if (work?.slot) {
      write(work, work.slot);
      failing = false;
      update({ autosaves: listAutosaves() });
    }
  } catch {
    if (!failing)
      notify(
        "Autosave is not working, because this browser's storage is full or blocked. Your work is still here: use Save to keep it as a file.",
      );
    failing = true;
  }
  const { work: open, view } = state();
  attempt(() =>
    sessionStorage.setItem(
      TAB,
      JSON.stringify({ slot: open.slot && storedSlot(open.slot), preset: open.preset, view }),
    ),
  );
}

export function keepSaving({ work }: State): void {
  if (work === seen) return;
  seen = work;
  if (pending && pending.slot !== work.slot) flush();
  pending = work;
  clearTimeout(timer);
  timer = window.setTimeout(flush, DELAY_MS);
}

export const presetWork = ({ id, scenario }: Preset): Work => ({
  scenario: forEditing(scenario),
  preset: id,
});

/** What this tab had open, or else the newest autosave, or else the default preset. */
export function lastWork(): { work: Work; view?: View; trouble?: ScenarioError } {
  const tab = attempt<{ slot?: string; preset?: string; view?: View }>(() =>
    JSON.parse(sessionStorage.getItem(TAB)!),
  );
  const preset = PRESETS.find(({ id }) => id === tab?.preset);
  const fallback = presetWork(preset ?? PRESETS[0]);
  const slot = preset ? undefined : (tab?.slot ?? listAutosaves()[0]?.slot);
  if (slot === undefined) return { work: fallback, view: preset && tab?.view };
  try {
    return { work: loadAutosave(slot), view: tab?.view };
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    return { work: fallback, trouble: error };
  }
}

export function watchStorage(): void {
  addEventListener('pagehide', flush);
  document.addEventListener('visibilitychange', flush);
  addEventListener('storage', () => update({ autosaves: listAutosaves() }));
  addEventListener('beforeunload', (event) => {
    flush();
    if (failing) event.preventDefault();
  });
}

/** `serve` marks the page when it had to take another port, whose storage starts empty. */
export function explainMovedPort(): void {
  const usual = document.querySelector<HTMLMetaElement>('meta[name="usual-port"]')?.content;
  if (!usual || listAutosaves().length > 0) return;
  notify(
    `Port ${usual} was taken, so the app is on port ${location.port}. Autosaves belong to the port: any that you made on ${usual} are safe, and come back when the app runs there again. Use Save and Open to move work between the two.`,
  );
}
