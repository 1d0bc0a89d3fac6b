// The loads: the size and place of each. The rest is in loadDetails.ts.
import { kindOfCase } from '../../scenario/beam/loadCases.js';
import type { AnyLoad } from '../../scenario/format.js';
import { LIMITS } from '../../scenario/limits.js';
import { floorLoadText, splitFloorLoad, type FloorLoad } from '../../units/floorLoad.js';
import { readQuantity, valueOf } from '../../units/quantity.js';
import { editBeam } from '../state/edit.js';
import { isBar } from '../state/layout.js';
import { distinctCases, caseOf, declareCases } from '../state/loadCases.js';
import { put } from '../state/patch.js';
import { addWeather } from '../state/rules.js';
import { mention } from '../state/store.js';
import { caseControls } from './caseControls.js';
import { folder, menu, remover, type Control, type TextControl } from './controls.js';
import type { Fields } from './fields.js';
import { loadDetails } from './loadDetails.js';
import { floorOf, KIND_NAMES, kindOf, loadKinds, newLoad } from './loadKinds.js';
import { USUAL_FOR } from './usual.js';

const WANTED = { pressure: 'a pressure, such as "2.5 kN/m^2"', length: 'a spacing' };

/** The reader sees a floor load whole, so each of its two fields says what is wrong with itself. */
function asFactor(
  fields: Fields,
  control: TextControl,
  dimension: keyof typeof WANTED,
  loads: number[],
): TextControl {
  const reading = readQuantity(control.value, dimension);
  const unread =
    control.value === '' ? `Give ${WANTED[dimension]}.` : 'problem' in reading && reading.problem;
  return {
    ...control,
    problem: control.problem ?? (unread ? fields.reworded(unread) : undefined),
    partOf: loads.map((i) => `loads[${i}].intensity`),
  };
}

/** One field for the spacing of all these floor loads. */
function spacingField(fields: Fields, indices: number[]): TextControl {
  const floors = indices.map((i) => floorOf(fields.scenario.loads[i])!);
  const [{ spacing }] = floors;
  const control = fields.quantity(['spacing', ...indices], 'Beam spacing', 'small', {
    value: spacing,
    help: 'spacing',
    usual: USUAL_FOR.spacing,
    store: (copy, text) =>
      indices.forEach((i, k) =>
        put(
          copy,
          ['loads', i, 'intensity'],
          floorLoadText({ ...floors[k], spacing: String(text) }),
        ),
      ),
    accepts(text) {
      const refused = valueOf(text, 'length') <= 0;
      if (refused) mention('The spacing stays as it was. It must be greater than zero.');
      return !refused;
    },
  });
  return asFactor(fields, control, 'length', indices);
}

function pressureField(fields: Fields, i: number, floor: FloorLoad): TextControl {
  const path = ['loads', i, 'intensity'];
  const control = fields.quantity(path, 'Pressure', 'pressure', {
    value: floor.pressure,
    slider: true,
    store(copy, text) {
      const pressure = String(text);
      const perLength = !Number.isNaN(valueOf(pressure, 'intensity'));
      if (perLength && !splitFloorLoad(pressure))
        mention(`${pressure} is a load per length, so load ${i + 1} is now a line load.`);
      put(copy, path, perLength ? pressure : floorLoadText({ ...floor, pressure }));
    },
  });
  const intensity = valueOf(floorLoadText(floor), 'intensity');
  return {
    ...asFactor(fields, control, 'pressure', [i]),
    note: Number.isNaN(intensity)
      ? undefined
      : `Read as ${fields.units.text(intensity, 'intensity', 5)}`,
  };
}

function sizeFields(fields: Fields, load: AnyLoad, i: number, ownSpacing: boolean): Control[] {
  const size = (key: 'force' | 'intensity' | 'moment', label: string): Control =>
    fields.quantity(['loads', i, key], label, key, { slider: true });
  const at = fields.position(['loads', i, 'at'], 'At');
  const floor = floorOf(load);
  if (floor)
    return [pressureField(fields, i, floor), ...(ownSpacing ? [spacingField(fields, [i])] : [])];
  switch (load.type) {
    case 'axial':
      return [
        size('force', 'Tension'),
        fields.position(['loads', i, 'at'], 'At', { otherwise: 'the free end' }),
      ];
    case 'point':
      return [size('force', 'Force, down'), at];
    case 'moment':
      return [size('moment', 'Anticlockwise'), at];
    case 'distributed':
      return [size('intensity', 'Load, down')];
    default:
      return [];
  }
}

function summaryOf(fields: Fields, load: AnyLoad): string | undefined {
  const floor = floorOf(load);
  if (floor) return fields.shown(floor.pressure, 'pressure');
  const key = (['force', 'intensity', 'moment'] as const).find((one) => one in load);
  return key && fields.shown((load as Record<string, unknown>)[key], key);
}

/** What sets a distributed load apart from a uniform one over the whole length. */
function extentOf(load: AnyLoad): string | undefined {
  if (load.type !== 'distributed') return undefined;
  if (load.endIntensity !== undefined) return 'varying';
  return load.from === undefined && load.to === undefined ? undefined : 'in part';
}

export function loadControls(fields: Fields): Control[] {
  const { scenario } = fields;
  const { loads } = scenario;
  const cases = distinctCases(scenario);
  const floors = loads.flatMap((load, i) => (floorOf(load) ? [i] : []));
  const oneSpacing = new Set(floors.map((i) => floorOf(loads[i])!.spacing)).size === 1;
  const each = loads.map((load, i) => {
    const onRoof =
      floorOf(load) && ['snow', 'wind', 'roofLive'].includes(kindOfCase(scenario, caseOf(load))!);
    const name = onRoof ? 'Roof load' : KIND_NAMES[kindOf(load)];
    const sizes = sizeFields(fields, load, i, !oneSpacing);
    const more = (): Control[] => loadDetails(fields, i);
    const label = load.type === 'distributed' ? 'Type, case and extent' : 'Type and case';
    return folder(
      `loads[${i}]`,
      `${i + 1}. ${name}${cases.length > 1 ? `, ${caseOf(load)}` : ''}`,
      sizes.length === 0
        ? more
        : () => [
            ...sizes,
            folder(`load ${i} details`, label, more, {
              summary: extentOf(load),
              open: load.type === 'point' && cases.length > 1 && i === loads.length - 1,
            }),
          ],
      {
        open: sizes.length > 0 && (i < 3 || i === loads.length - 1),
        summary: summaryOf(fields, load),
        remove: remover(
          `load ${i + 1}`,
          () =>
            editBeam((copy) => {
              copy.loads.splice(i, 1);
              declareCases(copy);
            }),
          loads.length === 1,
        ),
      },
    );
  });
  const add = (kind: string): void =>
    editBeam((copy) => {
      if (kind === 'snow' || kind === 'wind')
        addWeather(copy, kind, fields.units.system, loads.map(floorOf).find(Boolean)?.spacing);
      else copy.loads.push(newLoad(fields, kind));
    });
  const weather = scenario.rules && !isBar(scenario) && { snow: 'Snow', wind: 'Wind uplift' };
  return [
    ...(oneSpacing ? [spacingField(fields, floors)] : []),
    ...each,
    ...(loads.length < LIMITS.loads
      ? [menu('add load', 'Add a load', { ...loadKinds(scenario), ...weather }, add)]
      : []),
    folder('loadCases', 'Load cases', () => caseControls(fields), { summary: cases.join(', ') }),
  ];
}
