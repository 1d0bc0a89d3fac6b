// The moment or the force where a check governs, by statics.
import type { Display } from '../../../units/display.js';
import type { BeamModel } from '../model/beam.js';
import { freeBody, type Action } from './freeBody.js';
import { figure, sumText, type Step } from './steps.js';
import type { Working } from './working.js';

/** A longer sum is not written out. */
const MOST_TERMS = 12;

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

export function staticsStep(beam: BeamModel, working: Working, units: Display): Step {
  const { place } = working;
  const measure = place.result === 'moment' ? 'moment' : 'force';
  const [name, symbol] =
    measure === 'moment'
      ? ['Moment', 'M']
      : beam.kind === 'bar'
        ? ['Axial force', 'N']
        : ['Shear', 'V'];
  const { side, just, actions } = freeBody(beam, working);
  const value = figure(units.value(place.value, measure));
  const formula = sumText(actions.map((action) => actionText(action, units)));
  const written = actions.length <= MOST_TERMS && formula !== value ? `${formula} = ` : '';
  const material = beam.materials[beam.segments[place.segment].material];
  const piece =
    beam.segments.length > 1 ? `, in segment ${place.segment + 1} (${material.name})` : '';
  return [
    name,
    `${just ? `Just ${just} of` : 'At'} ${units.text(place.at, 'span')}${piece}, from the forces to its ${side}, in ${units.unit('force')} and ${units.unit('span')}:`,
    `${symbol} = ${written}${value} ${units.unit(measure)}`,
  ];
}
