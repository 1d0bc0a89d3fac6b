// A product of choices as a decision problem. A short one is gone through in order of gain. A long one is
// an integer program, whose cuts are added as designs are found to break them.
import type { Design } from '../../decision/core/design.js';
import type { Problem, Reach } from '../../decision/core/problem.js';
import { peakExcess } from '../../decision/core/seriesSystem.js';
import { holdsEverywhere, holdsSomewhere } from '../../decision/proof/holding.js';
import { checkpoint } from '../../numeric/cancellation.js';
import { lazy } from '../../numeric/memo.js';
import { ROUNDING } from '../../numeric/tolerances.js';
import { indices } from '../../numeric/vector.js';
import type { Box } from '../../uncertainty/box.js';
import type { Optimum } from '../optimiser.js';
import { listDesigns } from './depthFirst.js';
import { bestUnderCuts } from './integerProgram.js';
import type { DiscreteProblem, Listing } from './problem.js';
import { designCount, extremesOf, optionsOf, type CuttingPlane, type Product } from './product.js';

/** Up to this many designs are gone through one by one, times the count of their parts. */
const MOST_LISTED = { designs: 5000, parts: 100_000 };
/** Rounds of cuts: valid ones end by themselves, long before this; the others may circle. */
const MOST_ROUNDS = { valid: 200, guiding: 12 };
/** So many options on each side of its own make a design's neighbours. */
const NEAREST = 2;

type Common = Pick<
  Problem,
  'coefficients' | 'whole' | 'penalty' | 'contamination' | 'cancellation' | 'gain' | 'limitsOf'
>;

/** The cut that only x breaks. */
function excluding(product: Product, x: Design): CuttingPlane {
  const weights = optionsOf(product, x).map((own, part) =>
    product.parts[part].map((_, o) => Number(o === own)),
  );
  return { weights, bound: weights.length - 1 };
}

/** Without `listing`, even a short product is taken as an integer program. */
export function productProblem(product: Product, common: Common, listing = true): DiscreteProblem {
  const { whole, cancellation, gain, limitsOf } = common;
  const { values, sizes, parts } = product;
  const most = Math.min(MOST_LISTED.designs, Math.ceil(MOST_LISTED.parts / parts.length));
  const extremes = extremesOf(product);
  const all =
    listing && designCount(product) <= most
      ? listDesigns(product, -Infinity, [], most).designs
      : undefined;

  /** Where no proof settles it, a design counts as holding somewhere, and as not holding everywhere. */
  async function holds(
    x: Design,
    box: Box,
    reach: Reach,
  ): Promise<{ met: boolean; proved: boolean }> {
    await checkpoint(cancellation);
    const met = await (reach === 'everywhere'
      ? holdsEverywhere(limitsOf(x), box)
      : holdsSomewhere(limitsOf(x), box, { cancellation }));
    return { met: met ?? reach === 'somewhere', proved: met !== undefined };
  }

  async function firstHolding(
    designs: readonly Design[],
    box: Box,
    reach: Reach,
  ): Promise<Optimum> {
    let proved = true;
    for (const design of designs) {
      const answer = await holds(design, box, reach);
      proved &&= answer.proved;
      if (answer.met) return { design, proved };
    }
    return { proved };
  }

  function neighbours(x: Design): Design[] {
    return sizes.flatMap((size, choice) => {
      const at = values.length + choice;
      const byGain = indices(size)
        .map((option) => x.with(at, option))
        .sort((a, b) => gain(a) - gain(b));
      const own = byGain.findIndex((z) => z[at] === x[at]);
      return byGain.filter((_, i) => i !== own && Math.abs(i - own) <= NEAREST);
    });
  }

  async function byValidCuts(box: Box, reach: Reach): Promise<Optimum> {
    const cuts = product.cuts(product.strongest, box, reach);
    for (let round = 0, proved = true; round < MOST_ROUNDS.valid; round++) {
      const found = await bestUnderCuts(product, cuts);
      const { design } = found;
      const answer = design ? await holds(design, box, reach) : { met: false, proved: true };
      proved &&= found.proved && answer.proved;
      if (!design || answer.met) return { design, proved };
      cuts.push(...product.cuts(design, box, reach), excluding(product, design));
    }
    return byGuidingCuts(box, reach);
  }

  /** The forces are frozen at one design, the program gives the next, and so on. Single changes then finish it. */
  async function byGuidingCuts(box: Box, reach: Reach): Promise<Optimum> {
    let [x, cuts]: [Design | undefined, CuttingPlane[]] = [product.strongest, []];
    let best: Design | undefined;
    const tried: CuttingPlane[] = [];
    for (
      let round = 0;
      x && (round < MOST_ROUNDS.guiding || (!best && round < 3 * MOST_ROUNDS.guiding));
      round++
    ) {
      const { met: passes } = await holds(x, box, reach);
      if (passes && best && gain(x) <= gain(best) && round > MOST_ROUNDS.guiding / 2) break;
      if (passes && (!best || gain(x) > gain(best))) best = x;
      // The cuts of designs that failed stay until one passes, so that the search does not swing back to them.
      cuts = [...(passes ? [] : cuts), ...product.cuts(x, box, reach)];
      tried.push(excluding(product, x));
      x = (await bestUnderCuts(product, [...cuts, ...tried])).design;
    }
    for (let next = best; next;) {
      const from: Design = (best = next);
      const gaining = neighbours(from).filter((z) => gain(z) > gain(from));
      gaining.sort((a, b) => gain(b) - gain(a));
      next = (await firstHolding(gaining, box, reach)).design;
    }
    // If few designs gain more, trying them all is a proof.
    const better = listDesigns(
      product,
      best ? gain(best) + 10 * ROUNDING * Math.abs(gain(best)) : -Infinity,
      [],
      most,
    );
    if (!better.complete) return { design: best, proved: false };
    return firstHolding(best ? [...better.designs, best] : better.designs, box, reach);
  }

  const optimumOn = (box: Box, reach: Reach): Promise<Optimum> =>
    all
      ? firstHolding(all, box, reach)
      : product.validCuts(reach)
        ? byValidCuts(box, reach)
        : byGuidingCuts(box, reach);
  const best = async (box: Box, reach: Reach): Promise<Design | undefined> =>
    (await optimumOn(box, reach)).design;

  const possible = lazy(() =>
    product.validCuts('somewhere') ? product.cuts(product.strongest, whole, 'somewhere') : [],
  );

  async function closest(box: Box): Promise<Design> {
    let best = { x: product.strongest, excess: Infinity };
    for (let from: Design | undefined; from !== best.x;) {
      from = best.x;
      // The dearest first, since each design is dropped at the first limit that leaves it behind.
      for (const x of [from, ...(all?.toReversed() ?? neighbours(from))]) {
        await checkpoint(cancellation);
        const excess = peakExcess(limitsOf(x), box, whole, best.excess);
        if (excess < best.excess) best = { x, excess };
      }
      if (all) break;
    }
    return best.x;
  }

  return {
    ...common,
    values,
    gainRange: () => extremes.gains,
    all,
    provedOptimum: true,
    optimumOn,
    best,
    finalBest: best,
    candidates: async (floor): Promise<Listing> =>
      all
        ? { designs: all.filter((x) => gain(x) >= floor), complete: true }
        : listDesigns(product, floor, possible(), most),
    neighbours,
    boldest: () => extremes.designs[1],
    closest,
  };
}
