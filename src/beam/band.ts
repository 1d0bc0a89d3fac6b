import { linspace, type Range } from '../numeric/vector.js';
import { boxAt } from '../uncertainty/box.js';
import { bestExcess, worstExcess } from '../uncertainty/row.js';

import type { Beam } from './beam.js';
import { respond } from './finiteElements.js';
import { governingModuli } from './governing.js';
import { influencer, weightsAt } from './influence.js';
import { moduliOf } from './moduli.js';

/** The least and greatest signed displacement over the interval box: along a bent beam, or at a bar's free end. */
export function displacementBand(beam: Beam, x: number[]): { at: number; range: Range }[] {
  if (beam.response === 'elongation') {
    const { best, worst } = governingModuli(beam, x);
    const at = (moduli: number[]): number => respond(beam, x, moduli).peak.value;
    return [{ at: beam.length - beam.supports[0].at, range: [at(best), at(worst)] }];
  }
  const moduli = moduliOf(beam);
  const influence = influencer(beam, moduli)(x);
  const box = boxAt(moduli.coefficients, 0);
  const terms = moduli.coefficients.map((_, k) => k);
  return linspace(0, beam.length, 61).map((at) => {
    const row = { terms, weights: weightsAt(influence, at), bound: 0 };
    return { at, range: [bestExcess(row, box) * beam.limit, worstExcess(row, box) * beam.limit] };
  });
}
