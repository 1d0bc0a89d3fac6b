// What is known of one modulus.
import { createFindings, fieldName, type Path } from '../../scenario/error.js';
import { valueOf } from '../../units/quantity.js';
import { toUncertain } from '../../scenario/toUncertain.js';
import type { BeamScenario, Modulus, UncertainEntry } from '../../scenario/types.js';
import { cutAt } from '../../uncertainty/uncertain.js';
import { editBeam } from '../state/edit.js';
import { buttons, choice, folder, type Control } from './controls.js';
import { put, valueAt, type FieldOptions, type Fields } from './fields.js';

type Entry = UncertainEntry<string>;

const FAMILIES = {
  '': 'Shaped as the possibility',
  uniform: 'Uniform',
  normal: 'Normal',
  lognormal: 'Lognormal',
  weibull: 'Weibull',
  gumbel: 'Gumbel',
};

const firstOf = (value: unknown): unknown => (Array.isArray(value) ? value[0] : value);

/** Two fields for a value that may be one quantity or two. */
function pairControls(
  fields: Fields,
  path: Path,
  labels: [string, string],
  first: FieldOptions,
  second: FieldOptions,
): Control[] {
  const value = valueAt(fields.scenario, path);
  const ends: unknown[] = Array.isArray(value) ? value : [value, undefined];
  return [first, second].map((options, end) => {
    const store = (copy: BeamScenario, text: unknown): void => {
      const given = ends.with(end, text).filter((one) => one !== undefined);
      put(copy, path, given.length === 2 ? given : given[0]);
    };
    return fields.quantity(end === 0 ? path : [...path, 1], labels[end], 'modulus', {
      ...options,
      value: ends[end],
      store,
    });
  });
}

function distributionControls(fields: Fields, path: Path, entry: Entry): Control[] {
  const here = [...path, 'distribution'];
  const { distribution } = entry;
  const [min, max] = [entry.min, entry.max].map((text) => valueOf(text, 'modulus'));
  // Only test results can make an empirical distribution, so it is offered only while it is in use.
  const empirical = distribution?.type === 'empirical';
  const count = distribution?.ranks?.at?.(-1) ?? distribution?.values?.length ?? 0;
  const setType = (type: string): void => {
    if (type === 'empirical') return;
    const mean =
      distribution?.mean ??
      firstOf(entry.likely) ??
      fields.units.text((min + max) / 2 || 1e9, 'modulus');
    const spread = distribution?.sd ? { sd: distribution.sd } : { cov: distribution?.cov ?? 0.1 };
    editBeam((copy) =>
      put(
        copy,
        here,
        type === '' ? undefined : type === 'uniform' ? { type } : { type, mean, ...spread },
      ),
    );
  };
  const family = choice(
    fieldName(here),
    'Family',
    distribution?.type ?? '',
    empirical ? { ...FAMILIES, empirical: `Empirical: ${count} results` } : FAMILIES,
    setType,
    'distribution',
  );
  if (!distribution || distribution.type === 'uniform') return [family];
  if (empirical)
    return [
      family,
      fields.number([...here, 'confidence'], 'Band confidence', {
        otherwise: '0.95',
        help: 'pbox',
      }),
    ];
  const only = (key: string, other: string): FieldOptions => ({
    otherwise: `from the ${other}`,
    store(copy, value) {
      put(copy, [...here, key], value);
      if (value !== undefined) put(copy, [...here, other], undefined);
    },
  });
  return [
    family,
    ...pairControls(
      fields,
      [...here, 'mean'],
      ['Mean', 'Mean up to'],
      {},
      { otherwise: 'no p-box', help: 'pbox' },
    ),
    fields.quantity([...here, 'sd'], 'Sd', 'modulus', only('sd', 'cov')),
    fields.number([...here, 'cov'], 'Cov: sd ÷ mean', only('cov', 'sd')),
  ];
}

function cutControls(fields: Fields, path: Path, entry: Entry): Control[] {
  const { cuts = [] } = entry;
  const setCuts = (next: Entry['cuts']): void =>
    editBeam((copy) => put(copy, [...path, 'cuts'], next?.length ? next : undefined));
  // A new cut lies on the present shape, so it changes nothing until it is edited.
  function add(): void {
    const level = (1 + Math.max(0, ...cuts.map((cut) => Number(cut.level) || 0))) / 2;
    const modulus = toUncertain(entry, (text) => valueOf(text, 'modulus'), [], createFindings());
    const [min, max] = cutAt(modulus, level).map((value) =>
      value ? fields.units.text(value, 'modulus', 6) : '',
    );
    setCuts([...cuts, { level, min, max }]);
  }
  return [
    ...cuts.flatMap((_, i) => [
      fields.number([...path, 'cuts', i, 'level'], `Cut ${i + 1}: level`, { help: 'cut' }),
      fields.quantity([...path, 'cuts', i, 'min'], `Cut ${i + 1}: min`, 'modulus'),
      fields.quantity([...path, 'cuts', i, 'max'], `Cut ${i + 1}: max`, 'modulus'),
    ]),
    buttons(
      `${fieldName(path)} cut buttons`,
      {
        label: 'Add a cut',
        run: add,
      },
      {
        label: 'Remove the last',
        disabled: cuts.length === 0,
        run: () => setCuts(cuts.slice(0, -1)),
      },
    ),
  ];
}

export function modulusControls(fields: Fields, name: string): Control[] {
  const path = ['materials', name, 'modulus'];
  const modulus = valueAt(fields.scenario, path) as Modulus;
  const id = fieldName(path);
  const exact = typeof modulus !== 'object';
  const toggled = (): Modulus => {
    if (!exact) return String(firstOf(modulus.likely) ?? modulus.min);
    const around = (factor: number): string =>
      fields.units.text(factor * (valueOf(modulus, 'modulus') || 1e9), 'modulus', 3);
    return { min: around(0.9), likely: modulus, max: around(1.1) };
  };
  const known = choice(
    `${id} form`,
    'Modulus',
    exact ? 'exact' : 'range',
    { range: 'Uncertain', exact: 'Known exactly' },
    () => editBeam((copy) => put(copy, path, toggled())),
  );
  if (exact) return [known, fields.quantity(path, 'Value', 'modulus', { slider: true })];
  return [
    known,
    fields.quantity([...path, 'min'], 'Min', 'modulus', { slider: true }),
    ...pairControls(
      fields,
      [...path, 'likely'],
      ['Likely', 'Likely up to'],
      { otherwise: 'any', slider: true, help: 'likely' },
      { otherwise: 'the same' },
    ),
    fields.quantity([...path, 'max'], 'Max', 'modulus', { slider: true }),
    folder(`${id}.distribution folder`, 'Distribution', () =>
      distributionControls(fields, path, modulus),
    ),
    folder(`${id}.cuts folder`, `Possibility cuts (${modulus.cuts?.length ?? 0})`, () =>
      cutControls(fields, path, modulus),
    ),
  ];
}
