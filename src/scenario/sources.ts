// Where each figure of a material comes from. A material has one `source`, and its figures may have changed
// since, in the app or in the file. So a built-in source is credited only with the figures that are still its own.
import { creditOf, type CommonMaterial, type Figure } from '../catalogue/material.js';
import { COMMON_MATERIALS } from '../catalogue/materials.js';
import { bestBy } from '../numeric/vector.js';
import { valueOf } from '../units/quantity.js';
import type { AnyMaterial } from './format.js';
import { figuresOf, PRICES_NOTE } from './materials.js';

const NAMES: Record<Figure, string> = {
  modulus: 'modulus',
  strength: 'strength',
  shearStrength: 'shear strength',
  bearingStrength: 'bearing strength',
  shearModulus: 'shear modulus',
  density: 'density',
};
const FIGURES = Object.keys(NAMES) as Figure[];
const PRICES = ['costPerMetre', 'costPerCubicMetre', 'costPerKg'] as const;

/** Equal for one figure in two spellings or units. */
function figureKey(entry: AnyMaterial, figure: Figure): string {
  const value = entry[figure];
  const texts = typeof value === 'object' ? [value.min, value.likely, value.max].flat() : [value];
  const dimension = figure === 'density' ? figure : 'stress';
  return texts.map((text) => Math.fround(valueOf(text, dimension)) || text).join();
}

function changedFrom(common: CommonMaterial, entry: AnyMaterial): Figure[] {
  const originals = (['SI', 'US'] as const).map((units) => figuresOf(common, units));
  return FIGURES.filter(
    (figure) =>
      entry[figure] !== undefined &&
      originals.every((original) => figureKey(original, figure) !== figureKey(entry, figure)),
  );
}

function heading(figures: Figure[]): string {
  const list = figures.map((figure) => NAMES[figure]).join(', ');
  return list[0].toUpperCase() + list.slice(1);
}

/** Its `source` while that holds for every figure, and otherwise each figure's own. Empty if none is known. */
export function sourceOf(entry: AnyMaterial): string {
  const { modulus, source = '' } = entry;
  const tests = typeof modulus === 'object' && / of (\d+) tests/.exec(modulus.basis ?? '')?.[1];
  const tested = tests ? [`Modulus: ${tests} test results.`] : [];
  const credited = COMMON_MATERIALS.filter(
    (common) =>
      source.startsWith(`${common.source}.`) &&
      (source.endsWith(PRICES_NOTE) || source === creditOf(common)),
  );
  if (credited.length === 0)
    return tests ? `${tested[0]} The rest: ${source || 'as entered.'}` : source;

  const common = bestBy(credited, (one) => -changedFrom(one, entry).length);
  const changed = changedFrom(common, entry);
  const prices: Partial<AnyMaterial> = common.price;
  const placeholder =
    source.endsWith(PRICES_NOTE) && PRICES.every((key) => entry[key] === prices[key]);
  if (changed.length === 0) return placeholder ? source : source.replace(` ${PRICES_NOTE}`, '');
  const entered = changed.filter((figure) => !(tests && figure === 'modulus'));
  const kept = FIGURES.filter((figure) => entry[figure] !== undefined && !changed.includes(figure));
  return [
    ...tested,
    entered.length > 0 && `${heading(entered)}: as entered.`,
    kept.length > 0 && `${heading(kept)}: ${creditOf(common, changed)}`,
    placeholder && PRICES_NOTE,
  ]
    .filter(Boolean)
    .join(' ');
}
