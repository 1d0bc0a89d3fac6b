// The user's own designs.
import { beamKey, type Beam } from '../../problems/beam/beam.js';
import { ownId, selectedEntry, type Entry } from '../../studies/compare.js';

import { LIMITS } from '../../scenario/limits.js';
import type { BeamScenario } from '../../scenario/types.js';
import { editBeam, freshName, lengthTexts } from './edit.js';
import { notify, setView, state, type State } from './store.js';
import { shownDesigns } from './view.js';

const PICKED = 'Picked from a plot';

const namesNow = (): string[] =>
  ((state().work.scenario as BeamScenario).designs ?? []).map(({ name }) => name);

export function addDesign(name: string, lengths: number[]): void {
  const names = namesNow();
  if (names.length >= LIMITS.designs)
    return notify(`A scenario holds at most ${LIMITS.designs} designs. Delete one first.`);
  editBeam(
    (scenario) =>
      void (scenario.designs ??= []).push({
        name: freshName(name, names),
        lengths: lengthTexts(scenario, lengths),
      }),
  );
  setView({ selected: ownId(names.length), rival: undefined });
}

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
export function pickDesign(lengths: number[]): void {
  const index = namesNow().indexOf(PICKED);
  if (index < 0) return addDesign(PICKED, lengths);
  setDesign(index, lengths);
  setView({ selected: ownId(index), rival: undefined });
}

export function renameDesign(index: number, name: string): void {
  editBeam((scenario) => void (scenario.designs![index].name = name));
}

export function deleteDesign(index: number): void {
  editBeam((scenario) => void scenario.designs!.splice(index, 1));
  setView({
    selected: index > 0 ? ownId(index - 1) : state().view.models.at(-1)!,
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

/** The last answer's designs. The user's own follow each edit at once, ahead of their verdicts. */
export function shownOf({ answer, spec, view }: State): Shown | undefined {
  if (!answer) return undefined;
  const live = spec?.problem === 'beam' && beamKey(spec) === beamKey(answer.beam);
  let { entries } = answer.comparison;
  if (live) {
    const judged = new Map(entries.map((entry) => [entry.id, entry]));
    const own = shownDesigns(view, spec.designs.length).map((i): Entry => ({
      id: ownId(i),
      role: 'own',
      ...spec.designs[i],
      design: spec.designs[i].lengths.concat(spec.designs[i].picks),
      detail: (judged.get(ownId(i)) ?? entries[0]).detail,
      under: judged.get(ownId(i))?.under ?? {},
    }));
    const rival = judged.get('rival');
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
