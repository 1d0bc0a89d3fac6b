// The field of a limit on movement, which says what a share such as L/360 comes to.
import { baysOf, isOverhang, type Bay } from '../../fem/member.js';
import type { WrittenLimit } from '../../scenario/beam/limits.js';
import { evaluate } from '../../units/expression.js';
import { readLimit } from '../../units/limit.js';
import { valueOf } from '../../units/quantity.js';
import { setCheckKey } from '../state/checks.js';
import { supportPositions } from '../state/layout.js';
import type { Control } from './controls.js';
import type { Fields } from './fields.js';
import { isWholeShare } from './typed.js';
import { USUAL_FOR } from './usual.js';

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

  const ready = (draft: string): boolean => isWholeShare(draft) || typed.ready!(draft);
  const control = { ...typed, ready };
  const allowed = share
    ? lengthsFor(fields, check, key).map((L) => evaluate(share, { L, span: L }))
    : [];
  if (allowed.length === 0 || !allowed.every((value) => value > 0)) return control;
  const [least, most] = [Math.min(...allowed), Math.max(...allowed)].map((value) =>
    fields.units.text(value, 'small'),
  );
  return { ...control, note: `Read as ${least}${most === least ? '' : ` to ${most}, by span`}` };
}
