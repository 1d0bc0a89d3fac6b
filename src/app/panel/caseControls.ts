// The load cases: how much of each acts, and where.
import { capital, KIND_TITLES } from '../../report/words.js';
import { kindOfCase } from '../../scenario/beam/loadCases.js';
import { fieldName } from '../../scenario/error.js';
import { DURATIONS, type CaseKind } from '../../standards/rules.js';
import { editBeam } from '../state/edit.js';
import { isBar } from '../state/layout.js';
import { distinctCases, caseOf, removeCase, renameCase } from '../state/loadCases.js';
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

const KIND_NOTES: Record<CaseKind, string> = {
  dead: 'It always acts, everywhere.',
  live: 'Each span carries all of it or none.',
  roofLive: 'Each span carries all of it or none, and never with snow.',
  snow: 'It may be absent. If not, each span carries all of it or half.',
  wind: 'It may be absent, and wind cases act one at a time. Suction is negative.',
};
const CATEGORY_TITLES = {
  live: { A: 'A: domestic', B: 'B: offices', C: 'C: assembly', D: 'D: shops', E: 'E: storage' },
  snow: { '': 'Below 1,000 m', high: 'Higher, or Nordic' },
};

/** Under rules, the kind of a case says how it is combined and patterned. */
function kindFields({ scenario }: Fields, name: string): Control[] {
  const kind = kindOfCase(scenario, name);
  const pick = (
    key: 'kind' | 'category' | 'duration',
    label: string,
    value: string,
    options: Record<string, string>,
  ): Control =>
    choice(fieldName(['loadCases', name, key]), label, value, options, (next) =>
      editBeam((copy) => {
        put(copy, ['loadCases', name, key], next || undefined);
        if (key === 'kind') put(copy, ['loadCases', name, 'category'], undefined);
      }),
    );
  const { category = kind === 'live' ? 'A' : '', duration = '' } = scenario.loadCases?.[name] ?? {};
  const en = scenario.rules!.standard === 'EN';
  return [
    pick('kind', 'Kind', kind ?? '', { ...(!kind && { '': 'Choose…' }), ...KIND_TITLES }),
    ...(kind ? [note(`kind of ${name}`, KIND_NOTES[kind])] : []),
    ...(en && (kind === 'live' || kind === 'snow')
      ? [pick('category', 'Category', category, CATEGORY_TITLES[kind])]
      : []),
    ...(en
      ? [
          pick('duration', 'Duration', duration, {
            '': 'As usual for its kind',
            ...Object.fromEntries(DURATIONS.map((one) => [one, capital(one)])),
          }),
        ]
      : []),
  ];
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
    ...(scenario.rules
      ? kindFields(fields, name)
      : [note(`${fieldName(path)} words`, inWords(scale, bySpan))]),
    ...((isBar(scenario) || scenario.rules) && !bySpan ? [] : [pattern]),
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
  return distinctCases(scenario).map((name, i) => {
    const used = scenario.loads.some((load) => caseOf(load) === name);
    const path = ['loadCases', name];
    const uncertain = typeof valueAt(scenario, [...path, 'scale']) === 'object';
    const pattern = uncertain && valueAt(scenario, [...path, 'bySpan']);
    const share = pattern ? 'any pattern' : uncertain ? 'uncertain' : 'exact';
    const kind = KIND_TITLES[kindOfCase(scenario, name)!]?.toLowerCase() ?? 'kind not known';
    return folder(`case ${i}`, name, () => caseFields(fields, name), {
      field: fieldName(path),
      summary: !used ? 'no loads' : scenario.rules ? kind : share,
      remove: used ? undefined : remover(`the case ${name}`, () => removeCase(name)),
    });
  });
}
