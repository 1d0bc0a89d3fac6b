// The user's own designs.
import { beamKey, type Beam } from '../../problems/beam/beam.js';
import { withChoices } from '../../problems/beam/model/beam.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import { LIMITS } from '../../scenario/limits.js';
import { ownId, selectedEntry, type Entry } from '../../studies/compare.js';
import { editBeam, freshName, lengthTexts } from './edit.js';
import { notify, setView, state, type State } from './store.js';
import { shownDesigns } from './view.js';

const PICKED = 'Picked from a plot';

const namesNow = (): string[] =>
  ((state().work.scenario as BeamScenarioV3).designs ?? []).map(({ name }) => name);

/** A design's `choices`, as the scenario writes them. Nothing, if the beam leaves nothing to choose. */
function choicesFor(picks: readonly number[]): object {
  const beam = state().spec ?? state().answer?.beam;
  if (beam?.problem !== 'beam' || beam.choices.length === 0) return {};
  const { segments } = withChoices(
    beam,
    beam.choices.map((_, c) => picks[c] ?? 0),
  );
  return {
    choices: segments.map(({ material, section }) => ({
      material: beam.materials[material].name,
      section: structuredClone(section.written),
    })),
  };
}

/** Makes these lengths, with this option for each choice, a design of the user's own, and selects it. */
export function addDesign(name: string, lengths: number[], picks: readonly number[] = []): void {
  const names = namesNow();
  if (names.length >= LIMITS.designs)
    return notify(`A scenario holds at most ${LIMITS.designs} designs. Delete one first.`);
  editBeam(
    (scenario) =>
      void (scenario.designs ??= []).push({
        name: freshName(name, names),
        lengths: lengthTexts(scenario, lengths),
        ...choicesFor(picks),
      }),
  );
  setView({ selected: ownId(names.length), rival: undefined });
}

/** Its choices stay. */
export function setDesign(
  index: number,
  lengths: number[],
  gesture?: string,
  typed?: { segment: number; text: string },
): void {
  editBeam((scenario) => {
    const design = scenario.designs![index];
    design.lengths = lengthTexts(
      scenario,
      lengths,
      typed ? design.lengths.with(typed.segment, typed.text) : design.lengths,
    );
  }, gesture);
}

/** Each pick replaces the last, until that one is given a name of its own. */
export function pickDesign(lengths: number[], picks: readonly number[] = []): void {
  const index = namesNow().indexOf(PICKED);
  if (index < 0) return addDesign(PICKED, lengths, picks);
  editBeam((scenario) => {
    scenario.designs![index] = {
      name: PICKED,
      lengths: lengthTexts(scenario, lengths),
      ...choicesFor(picks),
    };
  });
  setView({ selected: ownId(index), rival: undefined });
}

/** Gives one of the user's designs other options, and keeps its lengths. */
export function setPicks(index: number, picks: readonly number[]): void {
  editBeam((scenario) => void Object.assign(scenario.designs![index], choicesFor(picks)));
}

export function renameDesign(index: number, name: string): void {
  editBeam((scenario) => void (scenario.designs![index].name = name));
}

export function deleteDesign(index: number): void {
  editBeam((scenario) => void scenario.designs!.splice(index, 1));
  setView({
    selected: index > 0 ? ownId(index - 1) : state().view.models[0],
    rival: undefined,
  });
}

export interface Shown {
  beam: Beam;
  entries: Entry[];
  selected: Entry;
  /** Whether the beam is the current one, so that its designs can be edited. */
  live: boolean;
}

/**
 * One of the user's designs, if there are numbers for it: those of the very same design, or its own from
 * just before an edit. While a joint is dragged, its lengths follow at once, ahead of those numbers.
 */
function ownEntry(index: number, beam: Beam, judged: Entry[]): Entry | undefined {
  const { name, lengths, picks } = beam.designs[index];
  const design = [...lengths, ...picks];
  const now = { id: ownId(index), role: 'own', name, lengths, picks, design } as const;
  const same = judged.find((entry) => entry.design.join() === design.join());
  if (same) return { ...same, ...now, model: undefined };
  // A deletion moves the later designs up, under names that are known. A renaming brings a new one.
  const renamed = (old?: string): boolean =>
    judged.every((entry) => entry.name !== name) && beam.designs.every((own) => own.name !== old);
  const before = judged.find(
    ({ id, name: old }) => id === now.id && (old === name || renamed(old)),
  );
  return before?.picks.join() === picks.join() ? { ...before, ...now } : before;
}

/** The last answer's designs. A new design of the user's joins them once it has been worked out. */
export function shownOf({ answer, spec, view }: State): Shown | undefined {
  if (!answer) return undefined;
  const live = spec?.problem === 'beam' && beamKey(spec) === beamKey(answer.beam);
  let { entries } = answer.comparison;
  if (live) {
    const own = shownDesigns(view, spec.designs.length).flatMap(
      (i) => ownEntry(i, spec, entries) ?? [],
    );
    const rival = entries.find(({ role }) => role === 'rival');
    entries = [...entries.filter(({ role }) => role !== 'own' && role !== 'rival'), ...own].flatMap(
      (entry) => (rival && entry.id === view.rival?.of ? [entry, rival] : [entry]),
    );
  }
  return {
    beam: live ? spec : answer.beam,
    entries,
    selected: selectedEntry(entries, view.selected),
    live,
  };
}
