// The kinds of load that the panel offers, and what a new one starts as.
import { bestBy, indices as upTo } from '../../numeric/vector.js';
import type { BeamScenarioV3, AnyLoad } from '../../scenario/format.js';
import { floorLoadText, splitFloorLoad, type FloorLoad } from '../../units/floorLoad.js';
import { valueOf } from '../../units/quantity.js';
import { along, isBar, supportPositions } from '../state/layout.js';
import type { Fields } from './fields.js';

const ON_BARS = { axial: 'Axial load', hangingWeight: 'Own weight, hanging' };
const ON_BEAMS = {
  floor: 'Area load',
  distributed: 'Line load',
  point: 'Point load',
  moment: 'Moment',
  selfWeight: 'Self-weight',
};

export const KIND_NAMES: Record<string, string> = { ...ON_BARS, ...ON_BEAMS };

export const loadKinds = (scenario: BeamScenarioV3): Record<string, string> =>
  isBar(scenario) ? ON_BARS : ON_BEAMS;

export const floorOf = (load: AnyLoad): FloorLoad | undefined =>
  load.type === 'distributed' ? splitFloorLoad(load.intensity) : undefined;

/** Its type, or "floor" for a distributed load that is a pressure times a spacing. */
export const kindOf = (load: AnyLoad): string => (floorOf(load) ? 'floor' : load.type);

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
export function longestMiddle(scenario: BeamScenarioV3): string {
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
