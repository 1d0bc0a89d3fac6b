// The list of checks. Each one's factors and settings are in checkDetails.ts.
import { writtenLimits } from '../../scenario/beam/limits.js';
import { fieldName } from '../../scenario/error.js';
import { isStrength, removeCheck } from '../state/checks.js';
import { editBeam } from '../state/edit.js';
import { checkDetails, checkTitle, moreChecks } from './checkDetails.js';
import { folder, remover, type Control } from './controls.js';
import type { Fields } from './fields.js';
import { limitField } from './limitField.js';

export function checkControls(fields: Fields): Control[] {
  const checks = writtenLimits(fields.scenario.limits);
  const each = checks.flatMap((check, i): Control[] => {
    const { type, entry } = check;
    const limit = isStrength(type) ? [] : [limitField(fields, check, 'max')];
    const details = (): Control[] => checkDetails(fields, check);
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
    folder('limits', 'Add a check, or use a set', () => moreChecks(fields), {
      open: checks.length === 0,
    }),
  ];
}
