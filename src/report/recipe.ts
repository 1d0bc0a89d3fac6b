// A design in a few words, as one would ask for it.
import { dot, groupIndices, indices, sum } from '../numeric/vector.js';
import type { Beam } from '../problems/beam/beam.js';
import { withChoices, type Choice } from '../problems/beam/model/beam.js';
import { listText } from '../problems/beam/working/names.js';
import { PRICES_NOTE } from '../scenario/materials.js';
import type { Display } from '../units/display.js';
import { numberedText } from './checks.js';
import { gainWords, sizeText } from './words.js';

/** A design's lengths, and its option for each choice. */
export interface Made {
  lengths: number[];
  picks: number[];
}

/** More materials or sections than this are left to the drawing. */
const MOST_NAMED = 5;

/** "45 × 270 mm C16", or "2 m of steel and 1 m of GFRP". Sizes are named where they were chosen. */
export function recipeText(beam: Beam, { lengths, picks }: Made, units: Display): string {
  const parts = withChoices(beam, picks)
    .segments.map((segment, i) => ({ ...segment, length: lengths[i] }))
    .filter(({ length }) => length > 1e-9 * beam.length);
  const materials = groupIndices(parts, ({ material }) => material).map((group) => ({
    name: beam.materials[parts[group[0]].material].name,
    length: sum(group.map((i) => parts[i].length)),
  }));
  const shares =
    materials.length > MOST_NAMED
      ? `the ${materials.length} materials as drawn`
      : listText(materials.map(({ name, length }) => `${units.text(length, 'span')} of ${name}`));
  const sized = parts.length === 1 && parts[0].section.shape !== 'general';
  if (!sized && beam.choices.every(({ of }) => of !== 'section')) return shares;

  const sizes = parts
    .map(({ section }) => sizeText(section, units))
    .filter((size, i, all) => size !== all[i - 1]);
  const [{ name }, second] = materials;
  if (sizes.length === 1) return second ? `${sizes[0]}, with ${shares}` : `${sizes[0]} ${name}`;
  const stock = second ? shares : name;
  if (sizes.length > MOST_NAMED) return `${stock}, in the ${sizes.length} sections as drawn`;
  const unit = ` ${units.unit('small')}`;
  const short = sizes.every((size) => size.endsWith(unit))
    ? listText(sizes.map((size) => size.slice(0, -unit.length))) + unit
    : listText(sizes);
  return `${stock}, from the left ${short}`;
}

export const hasPlaceholderPrices = ({ objective, materials }: Beam): boolean =>
  objective.type === 'cost' && materials.some(({ source }) => source?.endsWith(PRICES_NOTE));

/** Its mass, or where a density is missing its volume. */
function bulkText(beam: Beam, { lengths, picks }: Made, units: Display): string | undefined {
  const { segments } = withChoices(beam, picks);
  const volumes = segments.map(({ section }, i) => section.area! * lengths[i]);
  const mass = dot(
    volumes,
    segments.map(({ material }) => beam.materials[material].density!),
  );
  return mass > 0
    ? `mass ${units.text(mass, 'mass', 3)}`
    : sum(volumes) > 0
      ? units.text(sum(volumes), 'volume', 3)
      : undefined;
}

/** With its cost or mass, though never a cost that the user did not give. A length that is the aim is in the recipe already. */
export function pricedRecipeText(beam: Beam, made: Made, gain: number, units: Display): string {
  const recipe = recipeText(beam, made, units);
  const amount = hasPlaceholderPrices(beam)
    ? bulkText(beam, made, units)
    : beam.objective.type !== 'length' && gainWords(beam, units).phrase(gain);
  return amount ? `${recipe}, ${amount}` : recipe;
}

/** The names of a choice's options. */
export function optionNames(beam: Beam, choice: Choice, units: Display): string[] {
  return choice.of === 'material'
    ? choice.options.map((material) => beam.materials[material].name)
    : choice.options.map((section) => sizeText(section, units));
}

/** Where one way of making the choices differs from another: "28 × 500 mm in segment 3". */
export function changesText(beam: Beam, picks: number[], from: number[], units: Display): string {
  const changed = indices(picks.length).filter((c) => picks[c] !== from[c]);
  if (changed.length > MOST_NAMED) return `${changed.length} other choices`;
  return listText(
    changed.map((c) => {
      const choice = beam.choices[c];
      return `${optionNames(beam, choice, units)[picks[c]]} in ${numberedText('segment', choice.segments)}`;
    }),
  );
}
