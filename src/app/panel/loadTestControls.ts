// The load tests of a beam that exists.

import type { LoadTestEntry } from '../../scenario/format.js';
import { LIMITS } from '../../scenario/limits.js';
import { editBeam } from '../state/edit.js';
import { isBar } from '../state/layout.js';
import { put } from '../state/patch.js';
import { buttons, folder, remover, type Control } from './controls.js';
import type { Fields } from './fields.js';
import { newLoad } from './loadKinds.js';
import { USUAL_FOR } from './usual.js';

function testFields(fields: Fields, test: LoadTestEntry, i: number): Control[] {
  const path = ['loadTests', i];
  const key = isBar(fields.scenario) ? 'elongation' : 'deflection';
  const loads = test.loads.flatMap((load, l): Control[] => {
    const size = (['force', 'intensity', 'moment'] as const).find((one) => one in load);
    return [
      ...(size ? [fields.quantity([...path, 'loads', l, size], 'Test load', size)] : []),
      ...('at' in load ? [fields.position([...path, 'loads', l, 'at'], 'Placed at')] : []),
    ];
  });
  const measured = test[key];
  const reading =
    typeof measured === 'object'
      ? (['min', 'max'] as const).map((end) =>
          fields.quantity(
            [...path, key, end],
            `Moved, at ${end === 'min' ? 'least' : 'most'}`,
            'small',
            { usual: USUAL_FOR.limit },
          ),
        )
      : [
          {
            ...fields.text([...path, key], 'Moved by'),
            placeholder: 'such as 3.2 ± 0.2 mm',
            ready: undefined,
          },
        ];
  return [...loads, fields.position([...path, 'at'], 'Measured at'), ...reading];
}

export function loadTestControls(fields: Fields): Control[] {
  const { scenario, units } = fields;
  const { loadTests = [] } = scenario;
  const set = (next: LoadTestEntry[]): void =>
    editBeam((copy) => put(copy, ['loadTests'], next.length > 0 ? next : undefined));
  // The measurement is left blank, so that no figure is ever made up.
  const load = newLoad(fields, isBar(scenario) ? 'axial' : 'point');
  const fresh = { loads: [load], at: 'at' in load ? load.at : units.text(0, 'span') };
  return [
    ...loadTests.map((test, i) =>
      folder(`loadTests[${i}]`, `Test ${i + 1}`, () => testFields(fields, test, i), {
        open: true,
        remove: remover(`test ${i + 1}`, () => set(loadTests.toSpliced(i, 1))),
      }),
    ),
    buttons('add test', {
      label: 'Add a load test',
      disabled: loadTests.length >= LIMITS.loadTests,
      run: () => set([...loadTests, fresh]),
    }),
  ];
}
