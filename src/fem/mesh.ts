// A member cut into elements at every joint, support, hinge and load.
import type { Polynomial } from '../numeric/polynomial.js';
import { ROUNDING } from '../numeric/tolerances.js';
import type { Element } from './element.js';
import { loadsByCase, markAt, positionsOf, type CaseLoads } from './loads.js';
import {
  baysOf,
  equivalentSupports,
  type Bay,
  type Member,
  type SegmentProperties,
} from './member.js';

/** What is the same for every design. Its marks are the nodes that do not move with the joints. */
export interface Layout {
  member: Member;
  marks: number[];
  bays: Bay[];
  /** The mark at the start of each bay, and then the last. */
  bayMarks: number[];
  hingeMarks: number[];
  cases: CaseLoads[];
}

/** Element e lies between nodes e and e + 1. A segment of no length has none. */
export interface Mesh {
  layout: Layout;
  segments: readonly SegmentProperties[];
  elements: Element[];
  markNodes: number[];
  /** The node at the start of each bay, and then the last. */
  bayNodes: number[];
  /** The node at the start of each segment, and then the last. */
  jointNodes: number[];
}

/**
 * What multiplies the loads of each case in each bay: that of case c in bay b is at c·bays + b. A point
 * load on a node belongs to the bay on its left.
 */
export type Scales = readonly number[];

export function layoutOf(member: Member): Layout {
  const { length, hinges, loads } = member;
  const supports = equivalentSupports(member);
  // Positions that differ by rounding alone are one node, so a load on a support makes no sliver.
  const marks = [
    0,
    length,
    ...supports.map(({ at }) => at),
    ...hinges,
    ...loads.flatMap(positionsOf),
  ]
    .sort((a, b) => a - b)
    .filter((at, i, all) => i === 0 || at - all[i - 1] > ROUNDING * length);
  const bays = baysOf({ supports, length });
  return {
    member,
    marks,
    bays,
    bayMarks: [...bays.map(({ from }) => markAt(marks, from)), marks.length - 1],
    hingeMarks: hinges.map((at) => markAt(marks, at)),
    cases: loadsByCase(loads, marks),
  };
}

export function meshOf(
  layout: Layout,
  segments: readonly SegmentProperties[],
  lengths: readonly number[],
): Mesh {
  const { marks, bayMarks } = layout;
  const near = ROUNDING * layout.member.length;
  const last = segments.length - 1;
  const elements: Element[] = [];
  const markNodes = [0];
  const bayNodes = [0];
  const jointNodes = [0];
  let segment = 0;
  let joint = lengths[0];
  let start = 0;
  while (markNodes.length < marks.length) {
    const mark = markNodes.length - 1;
    const bay = bayNodes.length - 1;
    for (; segment < last && joint <= start + near; joint += lengths[++segment])
      jointNodes.push(elements.length);
    const endsOnMark = segment === last || joint >= marks[mark + 1] - near;
    const end = endsOnMark ? marks[mark + 1] : joint;
    const { compliance, bending, shear, exactShear, weight } = segments[segment];
    elements.push({
      compliance,
      bending,
      shear,
      exactShear,
      weight,
      segment,
      bay,
      start,
      length: end - start,
      offset: start - marks[bayMarks[bay]],
      mark,
      endsOnMark,
    });
    if (endsOnMark) markNodes.push(elements.length);
    if (endsOnMark && bayMarks[bay + 1] === mark + 1) bayNodes.push(elements.length);
    start = end;
  }
  while (jointNodes.length <= segments.length) jointNodes.push(elements.length);
  return { layout, segments, elements, markNodes, bayNodes, jointNodes };
}

/** The line load of one case at the start of an element. */
export function intensityOn({ marks }: Layout, loads: CaseLoads, element: Element): number {
  const { mark, start, weight } = element;
  return (
    loads.intensities[mark] + loads.slopes[mark] * (start - marks[mark]) + loads.weights * weight
  );
}

export const bayLength = ({ marks, bayMarks }: Layout, bay: number): number =>
  marks[bayMarks[bay + 1]] - marks[bayMarks[bay]];

/** The elements that touch a position: two at a node within the member, the left one first. */
export function elementsAt({ elements, layout }: Mesh, position: number): number[] {
  const near = ROUNDING * layout.member.length;
  const found: number[] = [];
  elements.forEach(({ start, length }, e) => {
    if (position >= start - near && position <= start + length + near) found.push(e);
  });
  return found;
}

export interface AppliedLoads {
  /** By element: the line load along it, without the member's own weight, and that weight. */
  lines: Polynomial[];
  weights: number[];
  points: { at: number; force: number }[];
}

/** The loads of all cases together, under these scales. */
export function appliedLoads({ layout, elements }: Mesh, scales: readonly number[]): AppliedLoads {
  const { marks, bays, bayMarks, cases } = layout;
  function total(bay: number, of: (loads: CaseLoads) => number): number {
    let all = 0;
    for (let c = 0; c < cases.length; c++) all += scales[c * bays.length + bay] * of(cases[c]);
    return all;
  }
  const lines = elements.map(({ bay, mark, start }) => {
    const slope = total(bay, ({ slopes }) => slopes[mark]);
    return [
      total(bay, ({ intensities }) => intensities[mark]) + slope * (start - marks[mark]),
      slope,
    ];
  });
  const weights = elements.map(({ bay, weight }) => weight * total(bay, (loads) => loads.weights));
  const points = marks.map((at, mark) => {
    const bay = Math.max(
      0,
      bayMarks.findLastIndex((first) => first < mark),
    );
    return { at, force: total(bay, ({ forces }) => forces[mark]) };
  });
  return { lines, weights, points: points.filter(({ force }) => force !== 0) };
}
