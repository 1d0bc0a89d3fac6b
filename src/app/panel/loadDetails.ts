// A load's type, case and extent.
import type { AnyLoad } from '../../scenario/format.js';
import { LIMITS } from '../../scenario/limits.js';
import { floorLoadText, splitFloorLoad } from '../../units/floorLoad.js';
import { valueOf } from '../../units/quantity.js';
import { editBeam, freshName } from '../state/edit.js';
import { distinctCases, caseOf, moveToCase } from '../state/loadCases.js';
import { choice, type Control } from './controls.js';
import type { Fields } from './fields.js';
import { kindOf, loadKinds, newLoad } from './loadKinds.js';

const USUAL_CASES = ['dead', 'live', 'snow', 'wind'];

/** Its case stays, and so do its place and size where the new kind has them. */
function asKind(fields: Fields, load: AnyLoad, kind: string): AnyLoad {
  const fresh = newLoad(fields, kind);
  if (load.type === 'distributed' && fresh.type === 'distributed') {
    const { units } = fields;
    const intensity = valueOf(load.intensity, 'intensity');
    const spacing = splitFloorLoad(fresh.intensity)?.spacing;
    if (Number.isNaN(intensity)) return { ...load, ...fresh };
    if (!spacing) return { ...load, intensity: units.text(intensity, 'intensity', 6) };
    const pressure = units.text(intensity / valueOf(spacing, 'length'), 'pressure', 6);
    return { ...load, intensity: floorLoadText({ pressure, spacing }) };
  }
  return {
    ...fresh,
    ...('at' in load && 'at' in fresh && { at: load.at }),
    ...(load.case !== undefined && { case: load.case }),
  } as AnyLoad;
}

export function loadDetails(fields: Fields, i: number): Control[] {
  const { scenario } = fields;
  const load = scenario.loads[i];
  const names = distinctCases(scenario);
  const cases = [...new Set([...USUAL_CASES, ...names, freshName('other', names)])];
  const extent = (): Control[] => [
    fields.position(['loads', i, 'from'], 'From', { otherwise: 'the start' }),
    fields.position(['loads', i, 'to'], 'To', { otherwise: 'the end' }),
    fields.quantity(['loads', i, 'endIntensity'], 'Load at its end', 'intensity', {
      otherwise: 'uniform',
    }),
  ];
  return [
    choice(`loads[${i}].type`, 'Type', kindOf(load), loadKinds(scenario), (kind) =>
      editBeam((copy) => void (copy.loads[i] = asKind(fields, load, kind))),
    ),
    choice(
      `loads[${i}].case`,
      'Case',
      caseOf(load),
      names.length < LIMITS.loadCases ? cases : names,
      (name) => editBeam((copy) => moveToCase(copy, i, name)),
      'loadCase',
    ),
    ...(load.type === 'distributed' ? extent() : []),
  ];
}
