// Edits to the list of materials.
import { defaultColour } from '../../report/palette.js';
import { LIMITS } from '../../scenario/limits.js';
import type { BeamScenarioV3, AnyMaterial } from '../../scenario/format.js';
import { priceOf } from '../../units/price.js';
import { materialsOf } from './choices.js';
import { editBeam, freshName } from './edit.js';
import { mapMaterialNames } from './opening.js';
import { valueAt } from './patch.js';
import { mention, state } from './store.js';

type Entries = [string, AnyMaterial][];

const namesNow = (): string[] => Object.keys((state().work.scenario as BeamScenarioV3).materials);

export function colourOf({ materials }: BeamScenarioV3, name: string): string | undefined {
  const index = Object.keys(materials).indexOf(name);
  return index < 0 ? undefined : (materials[name].colour ?? defaultColour(index));
}

/** Default colours go by position, so they are written down before positions change. */
function rearrange(scenario: BeamScenarioV3, change: (entries: Entries) => Entries): void {
  const coloured = Object.entries(scenario.materials).map(([name, entry], i): Entries[number] => [
    name,
    { ...entry, colour: entry.colour ?? defaultColour(i) },
  ]);
  scenario.materials = Object.fromEntries(change(coloured));
}

function redirect(scenario: BeamScenarioV3, from: string, to: string): void {
  mapMaterialNames(scenario, (name) => (name === from ? to : name));
}

const PRICES = {
  costPerMetre: 'length',
  costPerCubicMetre: 'sectionModulus',
  costPerKg: 'mass',
} as const;

const isPrice = (key: string): boolean => key in PRICES;
export const isPriced = (item: object): boolean => Object.keys(item).some(isPrice);

const without = (entry: AnyMaterial, drop: (key: string) => boolean): Partial<AnyMaterial> =>
  Object.fromEntries(Object.entries(structuredClone(entry)).filter(([key]) => !drop(key)));

/** The dearest of the others' prices, so that a material with none is not picked for being cheap. */
function startingPrice(others: AnyMaterial[]): Partial<AnyMaterial> {
  for (const [key, per] of Object.entries(PRICES)) {
    const prices = others.map((other) => priceOf(valueAt(other, [key]), per) || 0);
    if (prices.some(Boolean)) return { [key]: Math.max(...prices) };
  }
  return {};
}

/** A material has no effect until it is used: it becomes an option of a one-piece beam, or else a last segment. */
export function addMaterial(base: string, entry: AnyMaterial): void {
  if (namesNow().length >= LIMITS.materials)
    return mention(`A scenario holds at most ${LIMITS.materials} materials. Remove one first.`);
  const name = freshName(base, namesNow());
  editBeam((scenario) => {
    const { segments } = scenario;
    const others = Object.values(scenario.materials);
    const taken = others.map(({ colour }, i) => colour ?? defaultColour(i));
    const colour = [...taken.keys(), taken.length]
      .map(defaultColour)
      .find((one) => !taken.includes(one));
    const price = isPriced(entry) ? {} : startingPrice(others);
    // One price among none would turn the default aim from mass to cost.
    const figures = scenario.objective || others.some(isPriced) ? entry : without(entry, isPrice);
    scenario.materials[name] = JSON.parse(JSON.stringify({ ...price, colour, ...figures }));
    if (segments.length === 1) {
      segments[0].material = { oneOf: [...materialsOf(segments[0]), name] };
      return mention(
        `"${name}" was added, as one that the app may pick. Set its price in the panel.`,
      );
    }
    if (segments.length >= LIMITS.segments) return;
    segments.push({ material: name, ...(!scenario.section && { section: segments[0].section }) });
    for (const { choices } of scenario.designs ?? []) choices?.push({});
    mention(
      `"${name}" was added, with a segment at the end. Set its cost and bounds in the panel.`,
    );
  });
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
  const used = (state().work.scenario as BeamScenarioV3).segments.some((segment) =>
    materialsOf(segment).every((other) => other === name),
  );
  editBeam((scenario) => {
    rearrange(scenario, (entries) => entries.filter(([other]) => other !== name));
    for (const segment of scenario.segments) {
      const rest = materialsOf(segment).filter((other) => other !== name);
      if (rest.length > 0) segment.material = rest.length > 1 ? { oneOf: rest } : rest[0];
    }
    redirect(scenario, name, heir);
  });
  if (used) mention(`The segments of "${name}" are now of "${heir}".`);
}

/** Its segments, prices and colour stay, and none of its old figures. */
export function replaceMaterial(name: string, base: string, entry: AnyMaterial): void {
  const next = freshName(
    base,
    namesNow().filter((other) => other !== name),
  );
  const isFigure = (key: string): boolean =>
    !isPrice(key) && !['colour', 'oneBatch', 'treatAs'].includes(key);
  editBeam((scenario) => {
    const replaced = (old: AnyMaterial): AnyMaterial =>
      ({ ...without(entry, isPrice), ...without(old, isFigure) }) as AnyMaterial;
    rearrange(scenario, (entries) =>
      entries.map(([key, old]) => (key === name ? [next, replaced(old)] : [key, old])),
    );
    redirect(scenario, name, next);
  });
}
