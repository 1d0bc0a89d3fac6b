import type { LpRow } from '../../numeric/lp.js';
import { project } from '../../numeric/project.js';
import { simplex } from '../../numeric/simplex.js';
import { ROUNDING, SLACK } from '../../numeric/tolerances.js';
import { dot, filled, groupIndices, indices, sum, type Range } from '../../numeric/vector.js';

/** The continuous values, followed by the index of an option for each discrete choice. Never changed in place. */
export type Design = number[];

/** The designs that can be chosen, before any limit: a polytope, with a linear gain. */
export interface Space {
  gain: number[];
  lower: number[];
  upper: number[];
  /** Each given in full, with min = max. A local search may add floors. */
  linearRows: LpRow[];
  /** Set when the only equality is that the variables add up to this. */
  total?: number;
  /** Every variable, in groups that can swap values without any effect. */
  likes: number[][];
  /** Variables at whose zero a limit can jump, because a part is then absent. */
  mayVanish?: number[];
  /** Values at which a limit can jump as a running total of the variables passes them. */
  jumps?: number[];
}

export function fixedTotalSpace(
  { gain, lower, upper }: Pick<Space, 'gain' | 'lower' | 'upper'>,
  total: number,
  likes?: number[][],
): Space {
  const n = gain.length;
  const linearRows = [{ values: filled(n, 1 / total), min: 1, max: 1 }];
  return { gain, lower, upper, total, linearRows, likes: likes ?? indices(n).map((i) => [i]) };
}

/** Lengths that share a total have one unit, and limits that are relative. Other variables may have any. */
export const hasUnitRows = ({ total }: Space): boolean => total !== undefined;

/** A natural size for each variable, so that a search does not depend on their units. */
export function variableSizes({ upper, total }: Space): number[] {
  return total === undefined
    ? upper.map((most) => most || 1)
    : filled(upper.length, Math.max(...upper));
}

/** The design furthest along `direction`, with any further rows; undefined if there is none. */
export function corner(
  space: Space,
  direction: readonly number[],
  rows: LpRow[] = [],
): Design | undefined {
  const { lower, upper, linearRows } = space;
  const unitRows = hasUnitRows(space);
  return simplex({ gain: direction, lower, upper, rows: linearRows.concat(rows), unitRows })?.x;
}

/** inf f and sup f. */
export function gainSpan(space: Space): Range {
  const along = (sign: number): number =>
    dot(
      space.gain,
      corner(
        space,
        space.gain.map((g) => sign * g),
      )!,
    );
  return [along(-1), along(1)];
}

/** The row that keeps the gain at `floor` or more, give or take rounding. */
export function gainRow({ gain, upper }: Space, floor: number): LpRow {
  const scale = Math.abs(floor) || dot(gain.map(Math.abs), upper) || 1;
  return {
    values: gain.map((g) => g / scale),
    min: (floor - ROUNDING * Math.abs(floor)) / scale,
    max: Infinity,
  };
}

export function axis(space: Space, i: number, sign: number): number[] {
  return space.gain.map((_, j) => (i === j ? sign : 0));
}

/** The same design, with like variables given their mean. */
export function evened({ likes }: Space, x: Design): Design {
  const even = x.slice();
  for (const group of likes) {
    const mean = sum(group.map((i) => x[i])) / group.length;
    for (const i of group) even[i] = mean;
  }
  return even;
}

/** For a space with a total. A higher `sparseness` gives more of the length to fewer parts. */
export function randomDesign(space: Space, random: () => number, sparseness = 1): Design {
  const { lower, total } = space;
  const shares = lower.map(() => (-Math.log(random())) ** sparseness);
  const each = (total! - sum(lower)) / sum(shares);
  return project(
    lower.map((least, i) => least + each * shares[i]),
    space,
    total!,
  );
}

/** A part that is present keeps this share of the total, so that its limits stay in sight. */
const SLIVER = SLACK;

/** The designs that have the same parts absent as x, among which the limits do not jump. */
export function spaceAround(space: Space, x: Design): Space {
  if (!space.mayVanish?.length) return space;
  const [lower, upper] = [space.lower.slice(), space.upper.slice()];
  for (const i of space.mayVanish) {
    if (x[i] === 0) upper[i] = 0;
    else lower[i] = Math.min(x[i], SLIVER * space.total!);
  }
  return { ...space, lower, upper };
}

/** The nearest design that lacks these parts too, if the others can make up the total. */
export function without(space: Space, x: Design, absent: readonly number[]): Design | undefined {
  const target = space.gain.map((_, i) => (absent.includes(i) ? 0 : x[i]));
  const around = spaceAround(space, target);
  return sum(around.upper) >= space.total! ? project(target, around, space.total!) : undefined;
}

/** The same point, unless it has parts that are all but absent. Anything after the design is kept. */
export function withoutSlivers(space: Space, point: number[]): number[] {
  const slivers = space.mayVanish?.filter(
    (i) => point[i] > 0 && point[i] <= 2 * SLIVER * space.total!,
  );
  const design = slivers?.length ? without(space, point, slivers) : undefined;
  return design ? design.concat(point.slice(design.length)) : point;
}

/** The first of each, in order. */
export function distinctDesigns(designs: readonly (Design | undefined)[]): Design[] {
  const given = designs.filter((x) => x !== undefined);
  return groupIndices(given, (x) => x.join()).map(([first]) => given[first]);
}
