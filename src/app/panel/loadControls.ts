// The loads: the size and place of each. The rest is in loadDetails.ts.
import { bestBy, indices as upTo } from '../../numeric/vector.js';
import { floorLoadText, splitFloorLoad, type FloorLoad } from '../../units/floorLoad.js';
import { LIMITS } from '../../scenario/limits.js';
import { readQuantity, valueOf } from '../../units/quantity.js';
import type { AnyBeamScenario, AnyLoad } from '../../scenario/format.js';
import { editBeam } from '../state/edit.js';
import { along, isBar, supportPositions } from '../state/layout.js';
import { caseNames, caseOf, declareCases } from '../state/loadCases.js';
import { put } from '../state/patch.js';
import { mention } from '../state/store.js';
import { folder, menu, remover, type Control, type TextControl } from './controls.js';
import { deferred } from './deferred.js';
import type { Fields } from './fields.js';
import { USUAL_FOR } from './usual.js';

const ON_BARS = { axial: 'Axial load', hangingWeight: 'Own weight, hanging' };
const ON_BEAMS = {
  floor: 'Floor load',
  distributed: 'Line load',
  point: 'Point load',
  moment: 'Moment',
  selfWeight: 'Self-weight',
};

export const loadKinds = (scenario: AnyBeamScenario): Record<string, string> =>
  isBar(scenario) ? ON_BARS : ON_BEAMS;

const floorOf = (load: AnyLoad): FloorLoad | undefined =>
  load.type === 'distributed' ? splitFloorLoad(load.intensity) : undefined;

/** Its type, or "floor" for a distributed load that is a pressure times a spacing. */
export const memberKindOf = (load: AnyLoad): string => (floorOf(load) ? 'floor' : load.type);

const STARTS = {
  SI: {
    force: '1 kN',
    moment: '1 kN·m',
    intensity: '1 kN/m',
    pressure: '1 kN/m²',
    spacing: '0.6 m',
  },
  US: {
    force: '1 kip',
    moment: '1 kip·ft',
    intensity: '100 plf',
    pressure: '20 psf',
    spacing: '16 in',
  },
};

/** The middle of the longest span or overhang. */
function longestMiddle(scenario: AnyBeamScenario): string {
  const length = valueOf(scenario.length, 'length');
  const ends = [0, ...supportPositions(scenario), length];
  const bay = bestBy(upTo(ends.length - 1), (i) => ends[i + 1] - ends[i]);
  return along(scenario, (ends[bay] + ends[bay + 1]) / 2 / length || 0.5);
}

export function newLoad({ scenario, units }: Fields, kind: string): AnyLoad {
  const { force, moment, intensity, pressure, spacing } = STARTS[units.system];
  const at = longestMiddle(scenario);
  switch (kind) {
    case 'axial':
    case 'point':
      return { type: kind, force, at };
    case 'moment':
      return { type: kind, moment, at };
    case 'distributed':
      return { type: kind, intensity };
    case 'floor': {
      const other = scenario.loads.map(floorOf).find(Boolean);
      return {
        type: 'distributed',
        intensity: floorLoadText({ pressure, spacing: other?.spacing ?? spacing }),
      };
    }
    default:
      return { type: kind as 'selfWeight' | 'hangingWeight' };
  }
}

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
  const cases = caseNames(scenario);
  const floors = loads.flatMap((load, i) => (floorOf(load) ? [i] : []));
  const oneSpacing = new Set(floors.map((i) => floorOf(loads[i])!.spacing)).size === 1;
  const each = loads.map((load, i) => {
    const name = { ...ON_BARS, ...ON_BEAMS }[memberKindOf(load)];
    const sizes = sizeFields(fields, load, i, !oneSpacing);
    const more = deferred(({ loadDetails }) => loadDetails(fields, i));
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
    editBeam((copy) => void copy.loads.push(newLoad(fields, kind)));
  return [
    ...(oneSpacing ? [spacingField(fields, floors)] : []),
    ...each,
    ...(loads.length < LIMITS.loads
      ? [menu('add load', 'Add a load', loadKinds(scenario), add)]
      : []),
    folder(
      'loadCases',
      'Load cases',
      deferred(({ caseControls }) => caseControls(fields)),
      { summary: cases.join(', ') },
    ),
  ];
}
