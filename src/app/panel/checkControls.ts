// The list of checks. Each one's factors and settings are in checkDetails.ts.
import { baysOf, isOverhang, type Bay } from '../../fem/member.js';
import { writtenLimits, type LimitType, type WrittenLimit } from '../../scenario/beam/limits.js';
import { fieldName } from '../../scenario/error.js';
import { limitValue, readLimit } from '../../units/limit.js';
import { valueOf } from '../../units/quantity.js';
import { isStrength, removeCheck, setCheckKey } from '../state/checks.js';
import { editBeam } from '../state/edit.js';
import { isBar, supportPositions } from '../state/layout.js';
import { folder, remover, type Control } from './controls.js';
import { deferred } from './deferred.js';
import type { Fields } from './fields.js';
import { USUAL_FOR } from './usual.js';

export function checkTitle({ scenario }: Fields, type: LimitType): string {
  const stress = isBar(scenario) ? 'Axial stress' : 'Bending stress';
  return { elongation: 'Elongation', deflection: 'Deflection', stress, shear: 'Shear' }[type];
}

function baysIn({ scenario }: Fields): Bay[] {
  const supports = supportPositions(scenario).map((at) => ({ type: 'pin' as const, at }));
  return baysOf({ supports, length: valueOf(scenario.length, 'length') });
}

export const hasOverhang = (fields: Fields): boolean => baysIn(fields).some(isOverhang);

/** The lengths that "L" stands for in this key of a limit. */
function lengthsFor(fields: Fields, { entry }: WrittenLimit, key: string): number[] {
  const keyOf = (bay: Bay): string => (isOverhang(bay) && entry.overhang ? 'overhang' : 'max');
  return baysIn(fields).flatMap((bay) => (keyOf(bay) === key ? bay.to - bay.from : []));
}

export function limitField(fields: Fields, check: WrittenLimit, key: 'max' | 'overhang'): Control {
  const text = check.entry[key];
  const reading = readLimit(String(text));
  const share = 'limit' in reading && typeof reading.limit !== 'number' ? reading.limit : undefined;
  const path = check.short && key === 'max' ? check.path : [...check.path, key];
  const typed = fields.quantity(path, key === 'max' ? 'Limit' : 'On overhangs', 'small', {
    value: text,
    usual: USUAL_FOR.limit,
    otherwise: key === 'max' ? undefined : 'the same',
    slider: key === 'max' && !share,
    help: key === 'max' ? 'limit' : undefined,
    store: (copy, limit) => setCheckKey(copy, check, key, limit),
  });
  // "L/3" on the way to "L/360" is not worth applying.
  const ready = (draft: string): boolean => /^L ?\/ ?\d{3,}$/i.test(draft) || typed.ready!(draft);
  const control = { ...typed, ready };
  const allowed = share
    ? lengthsFor(fields, check, key).map((L) => limitValue(share, { L, span: L }))
    : [];
  if (allowed.length === 0 || !allowed.every((value) => value > 0)) return control;
  const [least, most] = [Math.min(...allowed), Math.max(...allowed)].map((value) =>
    fields.units.text(value, 'small'),
  );
  return { ...control, note: `Read as ${least}${most === least ? '' : ` to ${most}, by span`}` };
}

export function checkControls(fields: Fields): Control[] {
  const checks = writtenLimits(fields.scenario.limits);
  const each = checks.flatMap((check, i): Control[] => {
    const { type, entry } = check;
    const limit = isStrength(type) ? [] : [limitField(fields, check, 'max')];
    const details = deferred(({ checkDetails }) => checkDetails(fields, check));
    const title = `${checkTitle(fields, type)}${entry.name ? `, ${entry.name}` : ''}`;
    if (checks.length === 1)
      return [...limit, folder(`check ${i}`, `${title}: factors and more`, details)];
    return [
      folder(`check ${i}`, title, () => [...limit, ...details()], {
        field: fieldName(check.path),
        summary: entry.max && fields.shown(entry.max, 'small'),
        remove: remover(`check ${i + 1}`, () => editBeam((copy) => removeCheck(copy, check))),
      }),
    ];
  });
  return [
    ...each,
    folder(
      'limits',
      'Add a check, or use a set',
      deferred(({ moreChecks }) => moreChecks(fields)),
      { open: checks.length === 0 },
    ),
  ];
}
