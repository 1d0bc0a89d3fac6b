// A check of stress or shear: the force by statics, the stress that it causes, and what is allowed.
import type { Beam, Limit } from '../../problems/beam/model/beam.js';
import { MEASUREMENTS } from '../../problems/beam/limits/limitTypes.js';
import type { Working } from '../../problems/beam/results/working.js';
import { freeBody, type Action } from '../../studies/freeBody.js';
import type { Display } from '../../units/display.js';
import { figure, sumText, type Step } from './blocks.js';

/** A longer sum is not written out. */
const MOST_TERMS = 12;

const SYMBOLS = {
  sectionModulus: { name: 'Moment', action: 'M', property: 'W', stress: 'σ', strength: 'f' },
  area: { name: 'Axial force', action: 'N', property: 'A', stress: 'σ', strength: 'f' },
  shearArea: { name: 'Shear', action: 'V', property: 'Av', stress: 'τ', strength: 'fv' },
};

/** In the units of a force and a span, which a line load's own need not be. */
function actionText({ of, size, spread, triangular, arm }: Action, units: Display): string {
  const shown =
    of === 'intensity'
      ? units.value(size, 'force') / units.value(1, 'span')
      : units.value(size, of);
  const lengths = [spread, arm].flatMap((length) =>
    length === undefined ? [] : [figure(units.value(length, 'span'))],
  );
  return [figure(shown), ...(triangular ? ['½'] : []), ...lengths].join(' × ');
}

export function strengthSteps(beam: Beam, limit: Limit, working: Working, units: Display): Step[] {
  const { place, segments } = working;
  const { property } = MEASUREMENTS[beam.kind][limit.type]!.stress!;
  const symbols = SYMBOLS[property];
  const measure = place.result === 'moment' ? 'moment' : 'force';
  const { side, just, actions } = freeBody(beam, working);
  const value = figure(units.value(place.value, measure));
  const formula = sumText(actions.map((action) => actionText(action, units)));
  const written = actions.length <= MOST_TERMS && formula !== value ? `${formula} = ` : '';
  const { section, material } = beam.segments[place.segment];
  const size = section[property]!;
  const strength = segments[place.segment].strength!;
  const allowed = units.text(limit.strengthFactor * strength, 'stress');
  const piece =
    beam.segments.length > 1
      ? `, in segment ${place.segment + 1} (${beam.materials[material].name})`
      : '';
  return [
    [
      symbols.name,
      `${just ? `Just ${just} of` : 'At'} ${units.text(place.at, 'span')}${piece}, from the forces to its ${side}, in ${units.unit('force')} and ${units.unit('span')}:`,
      `${symbols.action} = ${written}${value} ${units.unit(measure)}`,
    ],
    [
      'Stress',
      `${symbols.stress} = |${symbols.action}|/${symbols.property} = ${units.text(Math.abs(place.value), measure)} / ${units.text(size, property === 'sectionModulus' ? property : 'area')} = ${units.text(Math.abs(place.value) / size, 'stress')}`,
    ],
    [
      'Limit',
      limit.strengthFactor === 1
        ? `${symbols.strength} = ${allowed}`
        : `k × ${symbols.strength} = ${figure(limit.strengthFactor)} × ${units.text(strength, 'stress')} = ${allowed}`,
    ],
  ];
}
