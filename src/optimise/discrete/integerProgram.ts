// The design of highest gain that meets some cuts: one binary variable for each option of each part.
import { binarySolver } from '../../numeric/binary.js';
import type { LpRow } from '../../numeric/lp.js';
import { cumulative, filled, indices } from '../../numeric/vector.js';
import type { Optimum } from '../optimiser.js';
import { bestByDepthFirst } from './depthFirst.js';
import { designOf, type CuttingPlane, type Product } from './product.js';

/** Parts that share a choice take the same option of it as the first of them. */
function sharingRows({ sizes, parts }: Product, first: number[]): LpRow[] {
  return sizes.flatMap((size, choice) => {
    const taking = (part: number, option: number): number[] =>
      parts[part].flatMap(({ picks }, o) =>
        picks.some((pick) => pick.choice === choice && pick.option === option)
          ? [first[part] + o]
          : [],
      );
    const [leader, ...others] = indices(parts.length).filter((part) => taking(part, 0).length > 0);
    return others.flatMap((part) =>
      indices(size).map((option) => {
        const [own, led] = [taking(part, option), taking(leader, option)];
        return {
          columns: own.concat(led),
          values: filled(own.length, 1).concat(filled(led.length, -1)),
          min: 0,
          max: 0,
        };
      }),
    );
  });
}

/** No design if none was found; `proved` tells whether that, or the one found, is certain. */
export async function bestUnderCuts(
  product: Product,
  cuts: readonly CuttingPlane[],
): Promise<Optimum> {
  // A few parts are searched through sooner than HiGHS loads.
  const quick = bestByDepthFirst(product, cuts);
  if (quick.proved) return quick;
  const found = await bestByIntegerProgram(product, cuts);
  return !found.design && quick.design ? quick : found;
}

export async function bestByIntegerProgram(
  product: Product,
  cuts: readonly CuttingPlane[],
): Promise<Optimum> {
  const { parts } = product;
  const first = cumulative(parts.map(({ length }) => length));
  const columnsOf = (part: number): number[] => parts[part].map((_, o) => first[part] + o);
  const rows: LpRow[] = [
    ...parts.map(({ length }, part) => ({
      columns: columnsOf(part),
      values: filled(length, 1),
      min: 1,
      max: 1,
    })),
    ...sharingRows(product, first),
    ...cuts.map(({ weights, bound }) => ({
      columns: weights.flatMap((own, part) => (own ? columnsOf(part) : [])),
      values: weights.flatMap((own) => own ?? []),
      min: -Infinity,
      max: bound,
    })),
  ];
  const { taken, proved } = (await binarySolver())(
    parts.flatMap((options) => options.map(({ gain }) => gain)),
    rows,
  );

  return {
    design:
      taken &&
      designOf(
        product,
        parts.map((_, part) => columnsOf(part).findIndex((column) => taken[column])),
      ),
    proved,
  };
}
