// The moments that a set of load states can cause: a centre, plus or minus each of some generators.

import { momentCurve } from '../../../../fem/element.js';
import { elementsAt, type Mesh } from '../../../../fem/mesh.js';
import { maximise, valueAt } from '../../../../numeric/polynomial.js';
import { SLACK } from '../../../../numeric/tolerances.js';
import { sum } from '../../../../numeric/vector.js';

/** Part of an element, from and to distances along it. No restraint starts or ends within one. */
export interface Portion {
  element: number;
  segment: number;
  bay: number;
  from: number;
  to: number;
  /** Of its middle, along the beam. */
  middle: number;
}

export function portionsOf({ elements, layout }: Mesh): Portion[] {
  const held = (layout.member.restraints ?? [])
    .flatMap(({ from, to }) => [from, to])
    .sort((a, b) => a - b);
  const near = SLACK * layout.member.length;
  return elements.flatMap(({ segment, bay, start, length }, element) => {
    const within = held.map((at) => at - start).filter((t) => t > near && t < length - near);
    const ends = [0, ...new Set(within), length];
    return ends.slice(1).map((to, i) => ({
      element,
      segment,
      bay,
      from: ends[i],
      to,
      middle: start + (ends[i] + to) / 2,
    }));
  });
}

export interface Peaks {
  /** By portion: the most of `sign` times the moment, at least 0, and where that is along the beam. */
  most(sign: number): { value: number; at: number }[];
  /** By portion: a magnitude that the moment reaches in every state. */
  least(): number[];
  /** The greatest magnitude at one place. */
  magnitudeAt(at: number): number;
}

/** `centre` and each generator are forces, as the force method gives them. */
export function peaksOf(
  mesh: Mesh,
  portions: Portion[],
  centre: readonly number[],
  generators: (readonly number[])[],
): Peaks {
  function peak(
    forces: readonly number[],
    { element, from, to }: Portion,
    sign: number,
  ): { value: number; at: number } {
    const curve = momentCurve(forces, element);
    const t = maximise(curve, from, to, sign);
    return { value: sign * valueAt(curve, t), at: mesh.elements[element].start + t };
  }
  const magnitude = (forces: readonly number[], portion: Portion): number =>
    Math.max(peak(forces, portion, 1).value, peak(forces, portion, -1).value);
  const spreads = portions.map((portion) =>
    sum(generators.map((forces) => magnitude(forces, portion))),
  );
  const [sagging, hogging] = [1, -1].map((sign) =>
    portions.map((portion, r) => {
      const { value, at } = peak(centre, portion, sign);
      return { value: Math.max(0, value + spreads[r]), at };
    }),
  );
  return {
    most: (sign) => (sign > 0 ? sagging : hogging),
    least: () =>
      spreads.map((spread, r) => Math.max(sagging[r].value, hogging[r].value) - 2 * spread),
    magnitudeAt: (at) =>
      Math.max(
        ...elementsAt(mesh, at).map((e) =>
          sum(
            [centre, ...generators].map((forces) =>
              Math.abs(valueAt(momentCurve(forces, e), at - mesh.elements[e].start)),
            ),
          ),
        ),
      ),
  };
}
