// The ends of the ranges of a maximal set: two for its gain, and two for each group of like variables.
import { axis, type Design, type Space } from '../../decision/core/design.js';
import type { ContinuousProblem } from '../../decision/core/problem.js';
import { dot, extent, type Range } from '../../numeric/vector.js';
import type { MaximalDesigns } from '../optimiser.js';

export interface End {
  direction: number[];
  /** 1 for an upper end, −1 for a lower. */
  sign: number;
  /** The variable that it bounds. An end of the range of gains has none. */
  index?: number;
  /** How far a design lies along the direction, once its like variables are swapped to suit. */
  reachOf(x: Design): number;
  /** The design with those swapped. */
  facing(x: Design): Design;
}

export function endsOf(space: Space): End[] {
  const gains = [-1, 1].map((sign): End => {
    const direction = space.gain.map((gain) => sign * gain);
    return { direction, sign, reachOf: (x) => dot(direction, x), facing: (x) => x };
  });
  const variables = space.likes.flatMap((group) =>
    [-1, 1].map((sign): End => {
      const [index] = group;
      const furthest = (x: Design): number =>
        group.reduce((best, i) => (sign * x[i] > sign * x[best] ? i : best));
      return {
        direction: axis(space, index, sign),
        sign,
        index,
        reachOf: (x) => sign * x[furthest(x)],
        facing: (x) => x.with(index, x[furthest(x)]).with(furthest(x), x[index]),
      };
    }),
  );
  return [...gains, ...variables];
}

/** The ranges over some designs and over those that their like variables give by swapping, with any proved bounds. */
export function rangesOf(
  problem: ContinuousProblem,
  designs: Design[],
  proved?: Range[],
): MaximalDesigns {
  const ranges: Range[] = [];
  for (const group of problem.space.likes) {
    const range = extent(designs.flatMap((x) => group.map((i) => x[i])));
    for (const i of group) ranges[i] = [...range];
  }
  // A design on a bound can lie beyond it by rounding.
  const bounds = proved?.map((range, i) => extent([...range, ...ranges[i]]));
  return {
    gainRange: extent(designs.map(problem.gain)),
    ranges,
    exact: false,
    ...(bounds && { bounds }),
  };
}
