// What high shear leaves of a bending resistance. The two envelopes of a combination are compared place by place.

import { stationAt } from '../../../../fem/adjoint.js';
import type { Quantity } from '../../../../fem/element.js';
import { lazy, weakMemo } from '../../../../numeric/memo.js';
import { filled, linspace } from '../../../../numeric/vector.js';
import type { Combination } from '../../../../standards/rules.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import {
  caseScales,
  envelope,
  superposition,
  type Effects,
} from '../combinations/superposition.js';
import { hasFixedForces } from '../computed/computedMode.js';
import { placeOf } from '../response/scaledResponse.js';
import { rulesFor, strengthAt, subjectOf, unitResistance } from './subjects.js';

const STATIONS = 48;

/** A section that shear has used up keeps this share, so that its utilisation stays finite. */
const LEAST_SHARE = 0.01;

/** Where the forces depend on the moduli: the softest, and each modulus at its stiffest in turn. */
function moduliToTry(prepared: Prepared, design: Meshed): number[][] {
  const { lo, hi } = prepared.whole;
  const numbers = hasFixedForces(design)
    ? []
    : new Set(design.structure.elements.map(({ compliance }) => compliance));
  return [hi, ...[...numbers].map((k) => hi.with(k, lo[k]))];
}

/** For each combination, in the order of `placeOf`: the share of the resistance that the largest moment may use. */
export function sharesUnderShear(
  prepared: Prepared,
  design: Meshed,
): (combination: Combination) => number[] | undefined {
  const { beam, layout, whole } = prepared;
  const { structure } = design;
  const scales = caseScales(prepared, whole);
  const elements = structure.elements
    .map((element, e) => ({ ...element, e }))
    .filter(({ segment }) => rulesFor(beam, beam.segments[segment]).bendingWithShear);
  if (elements.length === 0) return () => undefined;

  const trials = moduliToTry(prepared, design).map((point) => {
    const effectsOf = superposition(structure, point);
    return elements.map(({ e, length, bay, mark }) => {
      const count = Math.ceil((STATIONS * length) / (layout.bays[bay].to - layout.bays[bay].from));
      const along = (quantity: Quantity, places: number[]): Effects[] =>
        places.map((t) => effectsOf(stationAt(quantity, e, t)));
      const places = linspace(0, length, count + 1);
      // Under uniform line loads the shear is largest at an end.
      const uniform = layout.cases.every(({ slopes }) => slopes[mark] === 0);
      return {
        peaks: along('shear', uniform ? [0, length] : places),
        shears: lazy(() => along('shear', places)),
        moments: lazy(() => along('moment', places)),
      };
    });
  });

  return weakMemo((combination: Combination) => {
    const most = (effects: Effects, sign: number): number =>
      envelope(effects, sign, combination, scales);
    const left = elements.map(({ segment: i, bay }) => {
      const segment = beam.segments[i];
      const situation = { segment, bay: layout.bays[bay], sign: 1, combination };
      const strength = strengthAt(prepared, i, 'strength', whole.hi);
      const resistance = strength * unitResistance(beam, situation, 'shear').value;
      const subject = subjectOf(
        beam,
        situation,
        'strength',
        beam.materials[segment.material].strength!.cuts[0].max,
      );
      return (shear: Effects): number =>
        Math.max(
          rulesFor(beam, segment).bendingWithShear!(
            subject,
            Math.max(most(shear, 1), most(shear, -1)) / resistance,
          ),
          LEAST_SHARE,
        );
    });
    if (
      trials.every((trial) =>
        trial.every(({ peaks }, n) => peaks.every((shear) => left[n](shear) === 1)),
      )
    )
      return undefined;

    const shares = filled(placeOf(prepared, { segment: beam.segments.length, bay: 0 }, 1), 1);
    for (const trial of trials) {
      const [plain, raised] = [filled(shares.length), filled(shares.length)];
      trial.forEach(({ shears, moments }, n) => {
        shears().forEach((shear, s) => {
          const share = left[n](shear);
          for (const sign of [1, -1]) {
            const [place, moment] = [
              placeOf(prepared, elements[n], sign),
              most(moments()[s], sign),
            ];
            plain[place] = Math.max(plain[place], moment);
            raised[place] = Math.max(raised[place], moment / share);
          }
        });
      });
      plain.forEach((moment, place) => {
        if (moment > 0) shares[place] = Math.min(shares[place], moment / raised[place]);
      });
    }
    return shares;
  });
}
