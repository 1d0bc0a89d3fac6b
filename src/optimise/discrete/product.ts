// A product of choices, and ways to go through it without listing all of it.
import type { Design } from '../../decision/core/design.js';
import type { Reach } from '../../decision/core/problem.js';
import { bestBy, extent, filled, sum, type Range } from '../../numeric/vector.js';
import type { Box } from '../../uncertainty/box.js';

/** One way to make one part: what it gains, and the option that it takes for each choice that bears on it. */
export interface Option {
  gain: number;
  picks: { choice: number; option: number }[];
}

/** Σ weights[part][its option] ≤ bound. A part with no weights adds nothing. */
export interface CuttingPlane {
  weights: (number[] | undefined)[];
  bound: number;
}

export interface Product {
  values: number[];
  /** How many options each choice has. */
  sizes: number[];
  parts: Option[][];
  /** The likeliest design to hold. */
  strongest: Design;
  /** The limits, made linear in the options at design x. */
  cuts(x: Design, box: Box, reach: Reach): CuttingPlane[];
  /** Whether no design that holds can break those cuts. Otherwise they are a guide near x. */
  validCuts(reach: Reach): boolean;
}

export const designCount = ({ sizes }: Pick<Product, 'sizes'>): number =>
  sizes.reduce((count, size) => count * size, 1);

/** The index of each part's option in a design. */
export function optionsOf({ values, parts }: Product, x: Design): number[] {
  return parts.map((options) =>
    options.findIndex(({ picks }) =>
      picks.every(({ choice, option }) => x[values.length + choice] === option),
    ),
  );
}

export function designOf({ values, sizes, parts }: Product, options: readonly number[]): Design {
  const x = values.concat(filled(sizes.length));
  options.forEach((o, part) =>
    parts[part][o].picks.forEach(({ choice, option }) => (x[values.length + choice] = option)),
  );
  return x;
}

/** For each option of the choice that several parts share, or just once: the options that are then left to each part. */
export function subproductsOf({ sizes, parts }: Product): number[][][] {
  const bears = (options: Option[], choice: number): boolean =>
    options[0].picks.some((pick) => pick.choice === choice);
  const shared = sizes.findIndex(
    (_, choice) => parts.filter((options) => bears(options, choice)).length > 1,
  );
  const branches = filled(shared < 0 ? 1 : sizes[shared]).map(() => parts.map((): number[] => []));
  parts.forEach((options, part) =>
    options.forEach(({ picks }, o) => {
      const pick = picks.find(({ choice }) => choice === shared);
      for (const branch of pick ? [branches[pick.option]] : branches) branch[part].push(o);
    }),
  );
  return branches;
}

/** The designs of the least and of the greatest gain. */
export function extremesOf(product: Product): { designs: Design[]; gains: Range } {
  const gainOf = (options: number[]): number =>
    sum(options.map((o, part) => product.parts[part][o].gain));
  const ends = [-1, 1].map((sign) =>
    bestBy(
      subproductsOf(product).map((left) =>
        left.map((options, part) => bestBy(options, (o) => sign * product.parts[part][o].gain)),
      ),
      (options) => sign * gainOf(options),
    ),
  );
  return {
    designs: ends.map((options) => designOf(product, options)),
    gains: extent(ends.map(gainOf)),
  };
}
