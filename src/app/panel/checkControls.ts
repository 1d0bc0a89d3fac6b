// The list of checks. Each one's factors and settings are in checkDetails.ts.
import { LIMIT_KEYS, writtenLimits, type WrittenLimit } from '../../scenario/beam/limits.js';
import { fieldName } from '../../scenario/error.js';
import { removeCheck, setCheckKey } from '../state/checks.js';
import { editBeam } from '../state/edit.js';
import { update } from '../state/store.js';
import { checkDetails, checkTitle, moreChecks } from './checkDetails.js';
import { buttons, folder, remover, type Control } from './controls.js';
import type { FieldOptions, Fields } from './fields.js';
import { limitField } from './limitField.js';
import { rulesControls } from './rulesControls.js';

function sizeFields(fields: Fields, check: WrittenLimit): Control[] {
  const { short } = LIMIT_KEYS[check.type];
  if (!short?.measure) return short ? [limitField(fields, check, 'max')] : [];
  const { key, measure } = short;
  const options: FieldOptions = {
    value: check.entry[key],
    store: (copy, value) => setCheckKey(copy, check, key, value),
  };
  return [
    fields.quantity(
      check.short ? check.path : [...check.path, key],
      key === 'min' ? 'At least' : 'At most',
      measure,
      options,
    ),
  ];
}

export function checkControls(fields: Fields): Control[] {
  const checks = writtenLimits(fields.scenario.limits);
  const each = checks.flatMap((check, i): Control[] => {
    const { type, entry } = check;
    const limit = sizeFields(fields, check);
    const details = (): Control[] => checkDetails(fields, check);
    const title = `${checkTitle(fields, type)}${entry.name ? `, ${entry.name}` : ''}`;
    if (checks.length === 1 && !fields.scenario.rules)
      return [...limit, folder(`check ${i}`, `${title}: factors and more`, details)];
    return [
      folder(`check ${i}`, title, () => [...limit, ...details()], {
        field: fieldName(check.path),
        summary: entry.max && fields.shown(entry.max, LIMIT_KEYS[type].short?.measure ?? 'small'),
        remove: remover(`check ${i + 1}`, () => editBeam((copy) => removeCheck(copy, check))),
      }),
    ];
  });
  const { rules } = fields.scenario;
  const useRules = {
    label: 'Take the checks from a standard…',
    run: (): void => update({ dialog: { kind: 'rules' } }),
  };
  return [
    ...(rules ? rulesControls(fields) : []),
    ...each,
    folder('limits', 'Add a check of your own', () => moreChecks(fields), {
      open: checks.length === 0 && !rules,
    }),
    ...(rules ? [] : [buttons('rules', useRules)]),
  ];
}
