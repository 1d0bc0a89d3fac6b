// Edits to the list of materials.
import { defaultColour } from '../../report/palette.js';
import { LIMITS } from '../../scenario/limits.js';
import type { BeamScenario, MaterialEntry } from '../../scenario/types.js';
import { priceOf } from '../../units/price.js';
import { editBeam, freshName } from './edit.js';
import { mention, state } from './store.js';

type Entries = [string, MaterialEntry][];

const namesNow = (): string[] => Object.keys((state().work.scenario as BeamScenario).materials);

/** Default colours go by position, so they are written down before positions change. */
function rearrange(scenario: BeamScenario, change: (entries: Entries) => Entries): void {
  const coloured = Object.entries(scenario.materials).map(([name, entry], i): Entries[number] => [
    name,
    { ...entry, colour: entry.colour ?? defaultColour(i) },
  ]);
  scenario.materials = Object.fromEntries(change(coloured));
}

function redirect({ segments, objective }: BeamScenario, from: string, to: string): void {
  for (const user of [...segments, objective])
    if ('material' in user && user.material === from) user.material = to;
}

/** It is given a segment at the end, since a material without one has no effect. */
export function addMaterial(base: string, entry: MaterialEntry): void {
  if (namesNow().length >= LIMITS.materials)
    return mention(`A scenario holds at most ${LIMITS.materials} materials. Remove one first.`);
  const name = freshName(base, namesNow());
  editBeam((scenario) => {
    const others = Object.values(scenario.materials);
    const taken = others.map(({ colour }, i) => colour ?? defaultColour(i));
    const colour = [...taken.keys(), taken.length]
      .map(defaultColour)
      .find((one) => !taken.includes(one));
    const costPerMetre =
      scenario.objective.type === 'cost'
        ? Math.max(1, ...others.map((other) => priceOf(other.costPerMetre, 'length') || 0))
        : undefined;
    scenario.materials[name] = JSON.parse(JSON.stringify({ costPerMetre, colour, ...entry }));
    if (scenario.segments.length >= LIMITS.segments) return;
    scenario.segments.push({
      material: name,
      ...(!scenario.section && { section: scenario.segments[0].section }),
    });
  });
  mention(`"${name}" was added, with a segment at the end. Set its cost and bounds in the panel.`);
}

export function renameMaterial(from: string, to: string): void {
  if (to === from) return;
  // A whole number as a key would jump to the front of the list.
  if (/^\d+$/.test(to)) return mention(`A material's name needs a letter, such as "C${to}".`);
  if (to === '' || to === '__proto__' || namesNow().includes(to))
    return mention(`A material needs a name of its own, so "${from}" keeps its name.`);
  editBeam((scenario) => {
    rearrange(scenario, (entries) =>
      entries.map(([name, entry]) => [name === from ? to : name, entry]),
    );
    redirect(scenario, from, to);
  });
}

export function moveMaterial(from: number, to: number): void {
  editBeam((scenario) =>
    rearrange(scenario, (entries) => entries.with(from, entries[to]).with(to, entries[from])),
  );
}

export function removeMaterial(name: string): void {
  const heir = namesNow().find((other) => other !== name)!;
  const used = (state().work.scenario as BeamScenario).segments.some(
    ({ material }) => material === name,
  );
  editBeam((scenario) => {
    rearrange(scenario, (entries) => entries.filter(([other]) => other !== name));
    redirect(scenario, name, heir);
  });
  if (used) mention(`The segments of "${name}" are now of "${heir}".`);
}

/** Its segments, cost and colour stay. */
export function replaceMaterial(name: string, base: string, entry: MaterialEntry): void {
  const next = freshName(
    base,
    namesNow().filter((other) => other !== name),
  );
  editBeam((scenario) => {
    rearrange(scenario, (entries) =>
      entries.map(([key, old]) => (key === name ? [next, { ...old, ...entry }] : [key, old])),
    );
    redirect(scenario, name, next);
  });
}
