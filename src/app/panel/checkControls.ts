// The list of checks. Each one's factors and settings are in checkDetails.ts.
import { writtenLimits, type WrittenLimit } from '../../scenario/beam/limits.js';
import { fieldName } from '../../scenario/error.js';
import { isStrength, removeCheck, setCheckKey } from '../state/checks.js';
import { editBeam } from '../state/edit.js';
import { update } from '../state/store.js';
import { checkDetails, checkTitle, moreChecks } from './checkDetails.js';
import { buttons, folder, remover, type Control } from './controls.js';
import type { Fields } from './fields.js';
import { limitField } from './limitField.js';
import { rulesControls } from './rulesControls.js';

const frequencyField = (fields: Fields, check: WrittenLimit): Control =>
  fields.quantity(
    check.short ? check.path : [...check.path, 'min'],
    'Least frequency',
    'frequency',
    {
      value: check.entry.min,
      store: (copy, min) => setCheckKey(copy, check, 'min', min),
    },
  );

export function checkControls(fields: Fields): Control[] {
  const checks = writtenLimits(fields.scenario.limits);
  const each = checks.flatMap((check, i): Control[] => {
    const { type, entry } = check;
    const limit = isStrength(type)
      ? []
      : [type === 'frequency' ? frequencyField(fields, check) : limitField(fields, check, 'max')];
    const details = (): Control[] => checkDetails(fields, check);
    const title = `${checkTitle(fields, type)}${entry.name ? `, ${entry.name}` : ''}`;
    if (checks.length === 1 && !fields.scenario.rules)
      return [...limit, folder(`check ${i}`, `${title}: factors and more`, details)];
    return [
      folder(`check ${i}`, title, () => [...limit, ...details()], {
        field: fieldName(check.path),
        summary: entry.max && fields.shown(entry.max, 'small'),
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
