// A solved member as plain data, exact along every element.
import { farthest, valueAt, type Polynomial } from '../numeric/polynomial.js';
import { SLACK, withoutRounding } from '../numeric/tolerances.js';
import { bestBy, indices } from '../numeric/vector.js';
import { curveOf, type Quantity } from './element.js';
import { tensionSign } from './member.js';
import type { Mesh } from './mesh.js';
import type { StiffnessSolution } from './stiffness.js';

/** Polynomials in the distance from the element's start. */
export interface ElementResults {
  segment: number;
  bay: number;
  start: number;
  length: number;
  /** Along a positive load. */
  displacement: Polynomial;
  /** The tension in a bar, and the shear in bending. */
  force: Polynomial;
  moment: Polynomial;
}

export interface MemberResults {
  elements: ElementResults[];
  reactions: StiffnessSolution['reactions'];
  /** The displacement of greatest magnitude. */
  peak: { at: number; value: number };
}

export type Result = 'displacement' | 'force' | 'moment';

/** Where along one element a result is greatest in magnitude, and its value there. */
export function peakOf(element: ElementResults, result: Result): { at: number; value: number } {
  const t = farthest(element[result], 0, element.length);
  return { at: element.start + t, value: valueAt(element[result], t) };
}

/** With the `sizes` of its results, a curve or a reaction that is zero but for rounding is zero. */
export function resultsOf(
  { elements: mesh, layout: { member } }: Mesh,
  solution: StiffnessSolution,
  sizes: Record<Quantity, number> = { displacement: 0, moment: 0, shear: 0 },
): MemberResults {
  const bar = member.kind === 'bar';
  const elements = mesh.map((element, e): ElementResults => {
    const { segment, bay, start, length } = element;
    const curve = (quantity: Quantity): Polynomial => {
      const terms = curveOf(solution, element, e, quantity);
      const isZero = terms.every(
        (term, k) => withoutRounding(term * length ** k, sizes[quantity]) === 0,
      );
      return isZero ? terms.map(() => 0) : terms;
    };
    const shear = curve('shear');
    return {
      segment,
      bay,
      start,
      length,
      displacement: curve('displacement'),
      force: bar ? shear.map((term) => tensionSign(member) * term) : shear,
      moment: bar ? [0] : curve('moment'),
    };
  });
  const peak = bestBy(
    elements.map((element) => peakOf(element, 'displacement')),
    ({ value }) => Math.abs(value),
  );
  const reactions = solution.reactions.map(({ at, force, moment }) => ({
    at,
    force: withoutRounding(force, sizes.shear),
    moment: withoutRounding(moment, sizes.moment),
  }));
  return { elements, reactions, peak };
}

export interface StationResults extends Record<Result, number> {
  at: number;
  segment: number;
}

/** The results at about `count` stations, with every peak, and both sides of every jump. */
export function stationsOf(
  { elements }: MemberResults,
  length: number,
  count = 100,
): StationResults[] {
  const stations = elements.flatMap((element) => {
    const { start, segment, displacement, force, moment } = element;
    const steps = Math.ceil((count * element.length) / length);
    const peaks = (['displacement', 'moment'] as const).map(
      (result) => peakOf(element, result).at - start,
    );
    return [...indices(steps + 1).map((i) => (element.length * i) / steps), ...peaks]
      .sort((a, b) => a - b)
      .filter((t, i, all) => i === 0 || t - all[i - 1] > SLACK * element.length)
      .map((t) => ({
        at: start + t,
        segment,
        displacement: valueAt(displacement, t),
        force: valueAt(force, t),
        moment: valueAt(moment, t),
      }));
  });
  // What is zero but for rounding should read as zero.
  for (const key of ['displacement', 'force', 'moment'] as const) {
    const most = stations.reduce((size, station) => Math.max(size, Math.abs(station[key])), 0);
    for (const station of stations) station[key] = withoutRounding(station[key], most);
  }
  return stations;
}
