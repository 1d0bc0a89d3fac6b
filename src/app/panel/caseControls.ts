// The load cases: how much of each acts, and where.
import { fieldName } from '../../scenario/error.js';
import { editBeam } from '../state/edit.js';
import { isBar } from '../state/layout.js';
import { caseNames, caseOf, removeCase, renameCase } from '../state/loadCases.js';
import { put, valueAt } from '../state/patch.js';
import { factors } from './amounts.js';
import { choice, folder, note, remover, type Control } from './controls.js';
import type { Fields } from './fields.js';
import { treatmentChoice } from './materialDetails.js';
import { uncertainControls } from './uncertainControls.js';

const NONE_TO_ALL = { min: 0, max: 1 };

function inWords(scale: unknown, bySpan: boolean): string {
  if (scale === undefined || scale === 1) return 'Its loads always act in full.';
  if (typeof scale !== 'object') return `Its loads are multiplied by ${scale}.`;
  const { min, max } = scale as typeof NONE_TO_ALL;
  const range = min === 0 && max === 1 ? 'none to all of' : `${min} to ${max} times`;
  return bySpan
    ? `Each span carries anything from ${range} its load, whatever the others carry. Every check takes the pattern that hurts most.`
    : `Anything from ${range} its loads acts, on all spans alike.`;
}

function caseFields(fields: Fields, name: string): Control[] {
  const { scenario } = fields;
  const path = ['loadCases', name];
  const scale = valueAt(scenario, [...path, 'scale']);
  const bySpan = valueAt(scenario, [...path, 'bySpan']) === true;
  const setPattern = (where: string): void =>
    editBeam((copy) => {
      put(copy, [...path, 'bySpan'], where === 'pattern' || undefined);
      // A load that always acts in full has no patterns.
      if (where === 'pattern' && typeof scale !== 'object')
        put(copy, [...path, 'scale'], { min: 0, max: scale ?? 1 });
    });
  const pattern = choice(
    fieldName([...path, 'bySpan']),
    'Acts on',
    bySpan ? 'pattern' : 'whole',
    { whole: 'All spans alike', pattern: 'Any pattern of spans' },
    setPattern,
    'pattern',
  );
  return [
    note(`${fieldName(path)} words`, inWords(scale, bySpan)),
    ...(isBar(scenario) && !bySpan ? [] : [pattern]),
    ...uncertainControls(fields, factors(fields), [...path, 'scale'], 'Share that acts', {
      none: 'All of it',
      range: NONE_TO_ALL,
    }),
    ...(typeof scale === 'object' || valueAt(scenario, [...path, 'treatAs'])
      ? [treatmentChoice(fields, path)]
      : []),
    {
      kind: 'text',
      id: `${fieldName(path)} name`,
      label: 'Name',
      value: name,
      set: (text) => renameCase(name, text.trim()),
    },
  ];
}

export function caseControls(fields: Fields): Control[] {
  const { scenario } = fields;
  return caseNames(scenario).map((name, i) => {
    const used = scenario.loads.some((load) => caseOf(load) === name);
    const path = ['loadCases', name];
    const uncertain = typeof valueAt(scenario, [...path, 'scale']) === 'object';
    const pattern = uncertain && valueAt(scenario, [...path, 'bySpan']);
    return folder(`case ${i}`, name, () => caseFields(fields, name), {
      field: fieldName(path),
      summary: !used ? 'no loads' : pattern ? 'any pattern' : uncertain ? 'uncertain' : 'exact',
      remove: used ? undefined : remover(`the case ${name}`, () => removeCase(name)),
    });
  });
}
