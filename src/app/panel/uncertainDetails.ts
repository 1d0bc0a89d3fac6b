// The distribution and the possibility cuts of an uncertain number.
import { createFindings, fieldName, type Path } from '../../scenario/error.js';
import { toUncertain } from '../../scenario/toUncertain.js';
import type { UncertainEntry } from '../../scenario/types.js';
import { cutAt } from '../../uncertainty/uncertain.js';
import { editBeam } from '../state/edit.js';
import { put } from '../state/patch.js';
import { firstOf, pairControls, type Amounts } from './amounts.js';
import { buttons, choice, type Control } from './controls.js';
import type { FieldOptions, Fields } from './fields.js';
import { USUAL_FOR } from './usual.js';

type Entry = UncertainEntry<string | number>;

const FAMILIES = {
  '': 'Shaped as the possibility',
  uniform: 'Uniform',
  normal: 'Normal',
  lognormal: 'Lognormal',
  weibull: 'Weibull',
  gumbel: 'Gumbel',
};

export function distributionControls(
  fields: Fields,
  amounts: Amounts,
  path: Path,
  entry: Entry,
): Control[] {
  const here = [...path, 'distribution'];
  const { distribution } = entry;
  const [min, max] = [entry.min, entry.max].map(amounts.read);
  // Only test results can make an empirical distribution, so it is offered only while it is in use.
  const empirical = distribution?.type === 'empirical';
  const count = distribution?.ranks?.at?.(-1) ?? distribution?.values?.length ?? 0;
  const setType = (type: string): void => {
    if (type === 'empirical') return;
    const mean =
      distribution?.mean ??
      firstOf(entry.likely) ??
      amounts.write((min + max) / 2 || amounts.typical, 4);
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
      amounts,
      [...here, 'mean'],
      ['Mean', 'Mean up to'],
      {},
      { otherwise: 'no p-box', help: 'pbox' },
    ),
    amounts.field([...here, 'sd'], 'Sd', { ...only('sd', 'cov'), usual: USUAL_FOR.spread }),
    fields.number([...here, 'cov'], 'Cov: sd ÷ mean', only('cov', 'sd')),
  ];
}

export function cutControls(fields: Fields, amounts: Amounts, path: Path, entry: Entry): Control[] {
  const { cuts = [] } = entry;
  const setCuts = (next: Entry['cuts']): void =>
    editBeam((copy) => put(copy, [...path, 'cuts'], next?.length ? next : undefined));
  // A new cut lies on the present shape, so it changes nothing until it is edited.
  function add(): void {
    const level = (1 + Math.max(0, ...cuts.map((cut) => Number(cut.level) || 0))) / 2;
    const number = toUncertain(entry, amounts.read, [], createFindings());
    const [min, max] = cutAt(number, level).map((value) =>
      Number.isNaN(value) ? '' : amounts.write(value, 6),
    );
    setCuts([...cuts, { level, min, max }]);
  }
  return [
    ...cuts.flatMap((_, i) => [
      fields.number([...path, 'cuts', i, 'level'], `Cut ${i + 1}: level`, { help: 'cut' }),
      amounts.field([...path, 'cuts', i, 'min'], `Cut ${i + 1}: min`),
      amounts.field([...path, 'cuts', i, 'max'], `Cut ${i + 1}: max`),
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

export function basisControls(fields: Fields, path: Path): Control[] {
  return [
    fields.text([...path, 'basis'], 'Min and max are'),
    fields.number([...path, 'outsideChance'], 'Chance outside, %', {
      scale: 100,
      otherwise: 'not known',
    }),
  ];
}
