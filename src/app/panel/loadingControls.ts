// The beam as a whole: its action, length, limit, supports and loads.
import { sum } from '../../numeric/vector.js';
import type { Display } from '../../units/display.js';
import { createFindings, type Path } from '../../scenario/error.js';
import { LIMITS } from '../../scenario/limits.js';
import { limitValue, readLimit } from '../../units/limit.js';
import { valueOf } from '../../units/quantity.js';
import { spanOf } from '../../scenario/toLoading.js';
import { toSection } from '../../scenario/toSection.js';
import type { BeamScenario, LoadEntry } from '../../scenario/types.js';
import { editBeam, lengthText } from '../state/edit.js';
import { recall } from '../state/history.js';
import { mention } from '../state/store.js';
import { buttons, choice, folder, type Control } from './controls.js';
import { put, type Fields } from './fields.js';
import { reshaped, sectionControls } from './sectionControls.js';

const LOAD_TYPES = {
  point: 'Point load',
  distributed: 'Distributed load',
  moment: 'Moment',
  selfWeight: 'Self-weight',
};

const isBent = ({ loads }: BeamScenario): boolean => loads.some(({ type }) => type !== 'axial');
const along = (scenario: BeamScenario, share: number): string =>
  lengthText(scenario, share * (valueOf(scenario.length, 'length') || 1));

/** E·A or E·I of the segments in series, at their lowest moduli. It sizes a first load that is worth a look. */
function rigidity(scenario: BeamScenario, property: 'area' | 'inertia'): number {
  const flexibilities = scenario.segments.map(({ material, section = scenario.section }) => {
    const modulus = scenario.materials[material]?.modulus;
    return (
      1 /
      (valueOf(typeof modulus === 'object' ? modulus.min : modulus, 'modulus') *
        (toSection(section ?? {}, [], createFindings())[property] ?? NaN))
    );
  });
  return flexibilities.length / sum(flexibilities) || 1e6;
}

function setAction(scenario: BeamScenario, bent: boolean, units: Display): void {
  const length = valueOf(scenario.length, 'length') || 1;
  const earlier = recall((past) => isBent(past) === bent && past.length === scenario.length);
  for (const holder of bent ? [scenario, ...scenario.segments] : []) {
    if (holder.section?.area && !holder.section.inertia)
      holder.section = {
        ...holder.section,
        inertia: reshaped(holder.section, 'general', units).inertia,
      };
  }
  if (earlier) {
    Object.assign(scenario, {
      loads: earlier.loads,
      limits: earlier.limits,
      supports: earlier.supports,
    });
    return;
  }
  mention(
    'The load, support and limit are starting values: set your own. Switching back restores the old ones.',
  );
  scenario.supports = [{ type: 'fixed', at: along(scenario, 0) }];
  if (!bent) {
    scenario.limits = { elongation: units.text(length / 1000, 'small', 2) };
    scenario.loads = [
      { type: 'axial', force: units.text(rigidity(scenario, 'area') / 1000, 'force', 2) },
    ];
    return;
  }
  scenario.limits = { deflection: 'L/100' };
  scenario.loads = [
    {
      type: 'point',
      force: units.text((3 * rigidity(scenario, 'inertia')) / (100 * length ** 2), 'force', 2),
      at: scenario.length,
    },
  ];
}

/** Supports and loads that were at the far end stay there. */
function setLength(scenario: BeamScenario, length: string): void {
  const end = valueOf(scenario.length, 'length');
  for (const item of [...(scenario.supports ?? []), ...scenario.loads] as Record<
    string,
    string
  >[]) {
    for (const key of ['at', 'to']) {
      if (Math.abs(valueOf(item[key], 'length') / end - 1) < 1e-9 && valueOf(length, 'length') > 0)
        item[key] = length;
    }
  }
  scenario.length = length;
}

/** The length that text such as "L/300" comes to on this beam; undefined for any other text. */
function shareOf(scenario: BeamScenario, text: unknown): number | undefined {
  const reading = readLimit(String(text));
  if ('problem' in reading || typeof reading.limit === 'number') return undefined;
  const L = valueOf(scenario.length, 'length');
  const supports = (scenario.supports ?? []).map(({ at }) => ({ at: valueOf(at, 'length') }));
  return limitValue(reading.limit, { L, span: spanOf(supports, L) });
}

function limitField(fields: Fields, response: string, limit: unknown): Control {
  const share = shareOf(fields.scenario, limit);
  const control = fields.quantity(['limits', response], 'Limit', 'small', {
    value: limit,
    slider: share === undefined,
    help: 'limit',
    store: (copy, text) => void (copy.limits = { [response]: text }),
  });
  return share && share > 0
    ? { ...control, note: `Read as ${fields.units.text(share, 'small')}` }
    : control;
}

/** A position may be typed as "L/3". One that is the far end but for the digits shown becomes that end. */
function positionField(fields: Fields, path: Path, label: string, otherwise?: string): Control {
  const store = (copy: BeamScenario, text: unknown): void => {
    const at = shareOf(copy, text);
    const share = (at ?? valueOf(text, 'length')) / valueOf(copy.length, 'length');
    const relative = at !== undefined && Number.isFinite(share);
    put(
      copy,
      path,
      Math.abs(share - 1) < 5e-5 ? copy.length : relative ? along(copy, share) : text,
    );
  };
  return fields.quantity(path, label, 'span', { otherwise, store });
}

export function beamControls(fields: Fields): Control[] {
  const { scenario, units } = fields;
  const bent = isBent(scenario);
  const response = bent ? 'deflection' : 'elongation';
  const stray = bent ? 'elongation' : 'deflection';
  const limit = scenario.limits[response] ?? scenario.limits[stray];
  return [
    choice(
      'action',
      'Loaded in',
      bent ? 'bending' : 'tension',
      { tension: 'Tension', bending: 'Bending' },
      (action) => editBeam((copy) => setAction(copy, action === 'bending', units)),
    ),
    fields.quantity(['length'], 'Length', 'span', {
      store: (copy, length) => setLength(copy, String(length)),
    }),
    ...sectionControls(fields, ['section']),
    limitField(fields, response, limit),
  ];
}

export function supportControls(fields: Fields): Control[] {
  const { scenario } = fields;
  const { supports = [{ type: 'fixed', at: '0 m' }] } = scenario;
  const [first, second] = supports;
  const layout = second
    ? 'span'
    : first?.type !== 'fixed'
      ? 'other'
      : valueOf(first.at, 'length') === 0
        ? 'left'
        : 'right';
  const options = {
    left: 'Clamped at the left',
    right: 'Clamped at the right',
    ...(isBent(scenario) && { span: 'Pin and roller' }),
    ...(layout === 'other' && { other: 'Other' }),
  };
  const set = (next: string): void =>
    editBeam((copy) => {
      const [start, end] = [along(copy, 0), copy.length];
      copy.supports =
        next === 'span'
          ? [
              { type: 'pin', at: start },
              { type: 'roller', at: end },
            ]
          : [{ type: 'fixed', at: next === 'left' ? start : end }];
    });
  const placed = second || (layout !== 'left' && first?.at !== scenario.length);
  return [
    choice('supports', 'Supports', layout, options, set),
    ...(placed
      ? supports.map(({ type }, i) =>
          positionField(
            fields,
            ['supports', i, 'at'],
            `${{ fixed: 'Clamp', pin: 'Pin', roller: 'Roller' }[type] ?? 'Support'} at`,
          ),
        )
      : []),
  ];
}

function newLoad(scenario: BeamScenario, type: string, units: Display): LoadEntry {
  const unit = (measure: 'force' | 'intensity' | 'moment'): string =>
    `${units.system === 'SI' ? 1 : 100} ${units.unit(measure)}`;
  if (type === 'point') return { type, force: unit('force'), at: along(scenario, 0.5) };
  if (type === 'moment') return { type, moment: unit('moment'), at: along(scenario, 0.5) };
  return type === 'distributed' ? { type, intensity: unit('intensity') } : { type: 'selfWeight' };
}

function loadFields(fields: Fields, load: LoadEntry, i: number): Control[] {
  const size = (key: 'force' | 'intensity' | 'moment', label: string): Control =>
    fields.quantity(['loads', i, key], label, key, { slider: true });
  const place = (key: string, label: string, otherwise?: string): Control =>
    positionField(fields, ['loads', i, key], label, otherwise);
  switch (load.type) {
    case 'axial':
      return [size('force', 'Tension')];
    case 'point':
      return [size('force', 'Force, down'), place('at', 'At')];
    case 'moment':
      return [size('moment', 'Anticlockwise'), place('at', 'At')];
    case 'distributed':
      return [
        size('intensity', 'Load, down'),
        place('from', 'From', 'the start'),
        place('to', 'To', 'the end'),
      ];
    default:
      return [];
  }
}

export function loadControls(fields: Fields): Control[] {
  const { scenario, units } = fields;
  const { loads } = scenario;
  if (!isBent(scenario) && loads.length === 1) return loadFields(fields, loads[0], 0);
  const each = loads.map((load, i) =>
    folder(
      `loads[${i}]`,
      `${i + 1}. ${{ ...LOAD_TYPES, axial: 'Axial load' }[load.type]}`,
      () => [
        ...(load.type === 'axial'
          ? []
          : [
              choice(`loads[${i}].type`, 'Type', load.type, LOAD_TYPES, (type) =>
                editBeam((copy) => void (copy.loads[i] = newLoad(copy, type, units))),
              ),
            ]),
        ...loadFields(fields, load, i),
        buttons(`loads[${i}] buttons`, {
          label: 'Remove',
          title: `Remove load ${i + 1}`,
          disabled: loads.length === 1,
          run: () => editBeam((copy) => void copy.loads.splice(i, 1)),
        }),
      ],
      { open: i < 3 && load.type !== 'selfWeight' },
    ),
  );
  const add = (): void => editBeam((copy) => void copy.loads.push(newLoad(copy, 'point', units)));
  return isBent(scenario)
    ? [
        ...each,
        buttons('add load', {
          label: 'Add a load',
          disabled: loads.length >= LIMITS.loads,
          run: add,
        }),
      ]
    : each;
}
