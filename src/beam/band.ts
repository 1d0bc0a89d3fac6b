import { linspace, sum, type Range } from '../numeric/vector.js';
import { boxAt } from '../uncertainty/box.js';
import { bestExcess, worstExcess } from '../uncertainty/row.js';
import { axialForce } from './bar.js';
import type { Beam } from './beam.js';
import { influencer, weightsAt } from './influence.js';
import { moduliOf } from './moduli.js';

/** The least and greatest signed displacement over the interval box: along a bent beam, or at a bar's free end. */
export function displacementBand(beam: Beam, x: number[]): { at: number; range: Range }[] {
  if (beam.response === 'elongation') {
    const at = (end: 'min' | 'max'): number =>
      axialForce(beam) *
      sum(
        beam.segments.map(
          ({ material, section }, i) =>
            x[i] / (section.area * beam.materials[material].modulus.cuts[0][end]),
        ),
      );
    return [{ at: beam.length - beam.supports[0].at, range: [at('max'), at('min')] }];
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
