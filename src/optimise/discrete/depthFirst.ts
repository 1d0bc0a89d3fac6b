// Depth-first search through a product, part by part. A partial design is dropped once its gain cannot
// reach the floor, or a cut cannot be met, even with the most helpful option for every part that is left.
import type { Design } from '../../decision/core/design.js';
import { ROUNDING } from '../../numeric/tolerances.js';
import { cumulative, filled, sum } from '../../numeric/vector.js';
import type { Listing } from './problem.js';
import { subproductsOf, designOf, type CuttingPlane, type Product } from './product.js';

/** Each step is one option against one cut: some tens of milliseconds in all. */
const MOST_STEPS = 2e6;

/** `visit` hears of each design, and gives the floor from then on. False if the steps ran out. */
function search(
  product: Product,
  start: number,
  cuts: readonly CuttingPlane[],
  visit: (options: number[], gain: number) => number,
): boolean {
  const { parts } = product;
  const isLocal = ({ weights }: CuttingPlane): boolean => weights.filter(Boolean).length === 1;
  const [local, shared] = [cuts.filter(isLocal), cuts.filter((cut) => !isLocal(cut))];
  let [floor, steps] = [start, MOST_STEPS];
  for (const branch of subproductsOf(product)) {
    const left = branch.map((options, part) =>
      options
        .filter((o) =>
          local.every(({ weights, bound }) => (weights[part]?.[o] ?? -Infinity) <= bound),
        )
        .sort((a, b) => parts[part][b].gain - parts[part][a].gain),
    );
    if (left.some((options) => options.length === 0)) continue;
    const bestBefore = cumulative(left.map(([o], part) => parts[part][o].gain));
    // What each option takes beyond its part's least is set against the room that all the least leave.
    const least = shared.map(({ weights }) =>
      left.map((options, part) => Math.min(...options.map((o) => weights[part]?.[o] ?? 0))),
    );
    const rooms = [
      shared.map(({ bound }, r) => bound - sum(least[r])),
      ...parts.map(() => filled(shared.length)),
    ];
    const options = filled(parts.length);
    const descend = (part: number, gain: number): void => {
      if (part === parts.length) {
        floor = visit(options, gain);
        return;
      }
      const [room, next] = [rooms[part], rooms[part + 1]];
      for (const o of left[part]) {
        const reached = gain + parts[part][o].gain;
        if (steps < 0 || reached + bestBefore[parts.length] - bestBefore[part + 1] < floor) return;
        let r = 0;
        while (
          r < shared.length &&
          (next[r] = room[r] - (shared[r].weights[part]?.[o] ?? 0) + least[r][part]) >= 0
        )
          r++;
        steps -= r + 1;
        options[part] = o;
        if (r === shared.length) descend(part + 1, reached);
      }
    };
    descend(0, 0);
  }
  return steps >= 0;
}

/** The designs that gain at least `floor` and meet the cuts: at most `most` of them. */
export function listDesigns(
  product: Product,
  floor: number,
  cuts: readonly CuttingPlane[],
  most: number,
): Listing {
  const found: { design: Design; gain: number }[] = [];
  const lowest = floor - ROUNDING * Math.abs(floor);
  const finished = search(product, lowest, cuts, (options, gain) =>
    found.push({ design: designOf(product, options), gain }) > most ? Infinity : lowest,
  );
  const designs = found
    .sort((a, b) => b.gain - a.gain)
    .slice(0, most)
    .map(({ design }) => design);
  return { designs, complete: finished && found.length <= most };
}

/** The design of highest gain that meets the cuts. `proved` is false if the steps ran out. */
export function bestByDepthFirst(
  product: Product,
  cuts: readonly CuttingPlane[],
): { design?: Design; proved: boolean } {
  let design: Design | undefined;
  const proved = search(product, -Infinity, cuts, (options, gain) => {
    design = designOf(product, options);
    return gain + ROUNDING * Math.abs(gain) + Number.MIN_VALUE;
  });
  return { design, proved };
}
