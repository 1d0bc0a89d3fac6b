// What is known of one number: a modulus, a strength, or the scale of a load case.
import { fieldName, type Path } from '../../scenario/error.js';
import type { BeamScenarioV3 } from '../../scenario/format.js';
import type { UncertainEntry } from '../../scenario/types.js';
import { editBeam } from '../state/edit.js';
import { recall } from '../state/history.js';
import { put, valueAt } from '../state/patch.js';
import { firstOf, pairControls, type Amount, type Amounts } from './amounts.js';
import { choice, folder, type Control } from './controls.js';
import type { FieldOptions, Fields } from './fields.js';
import { basisControls, cutControls, distributionControls } from './uncertainDetails.js';

type Known = Amount | UncertainEntry<Amount> | undefined;

const formOf = (known: unknown): string =>
  known === undefined ? 'none' : typeof known === 'object' ? 'range' : 'exact';

interface UncertainOptions {
  /** What leaving it out is called. Without it, it may not be left out. */
  none?: string;
  /** The range to start from. By default it is 10% either side of the exact value. */
  range?: UncertainEntry<Amount>;
}

function inForm(known: Known, form: string, amounts: Amounts, { range }: UncertainOptions): Known {
  if (form === 'none') return undefined;
  const value = typeof known === 'object' ? (firstOf(known.likely) ?? known.min) : known;
  const size = amounts.read(value) || amounts.typical;
  const likely = (value as Amount | undefined) ?? amounts.write(size, 3);
  if (form === 'exact') return range ? range.max : likely;
  return range ?? { min: amounts.write(0.9 * size, 3), likely, max: amounts.write(1.1 * size, 3) };
}

/** The bases that the app writes, each with what it says of the min alone. */
const OWN_BASES: [RegExp, string][] = [
  [/^(min is the 5% value)(?:, and max the 95% value)?$/, '$1'],
  [
    /^min (?:and max are the lowest and highest|is the lowest) (of \d+ tests)$/,
    'min is the lowest $1',
  ],
];

/** An end that is typed by hand is no longer a grade's percentile, nor the extreme of some tests. */
function endOptions(path: Path, end: 'min' | 'max'): FieldOptions {
  function store(copy: BeamScenarioV3, value: unknown): void {
    const entry = valueAt(copy, path) as UncertainEntry<unknown>;
    const { basis = '', outsideChance } = entry;
    const own = entry[end] !== value && OWN_BASES.find(([pattern]) => pattern.test(basis));
    entry[end] = value;
    if (!own) return;
    const ofMin = end === 'max' ? basis.replace(...own) : undefined;
    if (ofMin === basis) return;
    put(entry, ['basis'], ofMin);
    put(entry, ['outsideChance'], ofMin && outsideChance && outsideChance / 2);
  }
  return { slider: true, store };
}

export function uncertainControls(
  fields: Fields,
  amounts: Amounts,
  path: Path,
  label: string,
  options: UncertainOptions = {},
): Control[] {
  const known = valueAt(fields.scenario, path) as Known;
  const id = fieldName(path);
  function setForm(form: string): void {
    const earlier = recall((past) => formOf(valueAt(past, path)) === form);
    const next = earlier ? valueAt(earlier, path) : inForm(known, form, amounts, options);
    editBeam((copy) => put(copy, path, structuredClone(next)));
  }
  const form = choice(
    known === undefined ? id : `${id} form`,
    label,
    formOf(known),
    {
      ...((options.none || known === undefined) && { none: options.none ?? 'Not given' }),
      range: 'Uncertain',
      exact: 'One value',
    },
    setForm,
  );
  if (known === undefined) return [form];
  if (typeof known !== 'object') return [form, amounts.field(path, 'Value', { slider: true })];
  return [
    form,
    amounts.field([...path, 'min'], 'Min', endOptions(path, 'min')),
    ...pairControls(
      fields,
      amounts,
      [...path, 'likely'],
      ['Likely', 'Likely up to'],
      { otherwise: 'any', slider: true, help: 'likely' },
      { otherwise: 'the same' },
    ),
    amounts.field([...path, 'max'], 'Max', endOptions(path, 'max')),
    folder(
      `${id}.distribution folder`,
      'Distribution and basis',
      () => [...distributionControls(fields, amounts, path, known), ...basisControls(fields, path)],
      { summary: known.distribution?.type },
    ),
    folder(`${id}.cuts folder`, `Possibility cuts (${known.cuts?.length ?? 0})`, () =>
      cutControls(fields, amounts, path, known),
    ),
  ];
}
