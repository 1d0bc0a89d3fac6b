// A check's factors and settings, and the ways to add checks.
import { titleOf } from '../../problems/beam/limits/limit.js';
import {
  LIMIT_KEYS,
  LIMIT_TYPES,
  writtenLimits,
  type LimitType,
  type WrittenLimit,
} from '../../scenario/beam/limits.js';
import { fieldName } from '../../scenario/error.js';
import { LIMITS } from '../../scenario/limits.js';
import { addCheck, isStrength, setCheckKey } from '../state/checks.js';
import { editBeam } from '../state/edit.js';
import { isBar } from '../state/layout.js';
import { distinctCases } from '../state/loadCases.js';
import { choice, menu, note, type Control } from './controls.js';
import type { FieldOptions, Fields } from './fields.js';
import { hasOverhang, limitField } from './limitField.js';

export function checkTitle({ scenario }: Fields, type: LimitType): string {
  return titleOf(type, isBar(scenario) ? 'bar' : 'beam') ?? type;
}

/** As "1.35 dead + 1.5 live". */
const combination = (factors: [string, unknown][]): string =>
  factors.map(([name, factor]) => (factor === 1 ? name : `${factor} ${name}`)).join(' + ');

function factorFields(fields: Fields, check: WrittenLimit): Control[] {
  const cases = distinctCases(fields.scenario);
  // With no factors every case counts once, so the first one typed must not make the others 0.
  const { factors = Object.fromEntries(cases.map((name) => [name, 1])) } = check.entry;
  return [...new Set([...cases, ...Object.keys(factors)])].map((name, i) =>
    fields.number([...check.path, 'factors', name], `Factor on ${name}`, {
      value: Object.hasOwn(factors, name) ? factors[name] : undefined,
      otherwise: '0: not counted',
      help: i === 0 ? 'factors' : undefined,
      store(copy, factor) {
        const all = Object.entries({ ...factors, [name]: factor });
        const given = all.filter(([, value]) => value !== undefined);
        setCheckKey(copy, check, 'factors', Object.fromEntries(given));
        // A name that states the factors must not outlive them.
        if (check.entry.name === combination(Object.entries(factors)))
          setCheckKey(copy, check, 'name', combination(given));
      },
    }),
  );
}

export function checkDetails(fields: Fields, check: WrittenLimit): Control[] {
  const { type, entry, path } = check;
  const keyed = (key: 'name' | 'note' | 'strengthFactor'): FieldOptions => ({
    value: entry[key],
    store: (copy, value) => setCheckKey(copy, check, key, value),
  });
  const overhang = type === 'deflection' && (hasOverhang(fields) || entry.overhang !== undefined);
  return [
    ...(overhang ? [limitField(fields, check, 'overhang')] : []),
    ...factorFields(fields, check),
    ...(isStrength(type)
      ? [
          fields.number([...path, 'strengthFactor'], 'Factor on strength', {
            ...keyed('strengthFactor'),
            otherwise: '1',
          }),
        ]
      : []),
    choice(
      fieldName([...path, 'always']),
      'A bolder design',
      (entry.always ?? LIMIT_KEYS[type].always) ? 'always' : 'risk',
      { always: 'Must still pass this', risk: 'May risk failing this' },
      (rule) => editBeam((copy) => setCheckKey(copy, check, 'always', rule === 'always')),
      'always',
    ),
    fields.text([...path, 'name'], 'Name', keyed('name')),
    fields.text([...path, 'note'], 'Note for the sheet', keyed('note')),
  ];
}

export function moreChecks(fields: Fields): Control[] {
  const { scenario } = fields;
  const types = LIMIT_TYPES.filter((type) => titleOf(type, isBar(scenario) ? 'bar' : 'beam'));
  function add(type: LimitType): void {
    const { short } = LIMIT_KEYS[type];
    editBeam((copy) => addCheck(copy, type, short ? { [short.key]: short.example } : {}));
  }
  const titles = Object.fromEntries(types.map((type) => [type, checkTitle(fields, type)]));

  return [
    writtenLimits(scenario.limits).length < LIMITS.limits
      ? menu('add check', 'Add a check', titles, (type) => add(type as LimitType))
      : note('add check', `A scenario holds at most ${LIMITS.limits} checks.`),
  ];
}
