// Verdicts and maximal sets of a finite set of designs. Whatever dominates a design, some maximal one does,
// so the only rivals are those whose upper gain reaches the maximin's lower gain.
import type { Design } from '../../decision/core/design.js';
import { expectedGain } from '../../decision/core/gain.js';
import { alphaCut } from '../../decision/core/levels.js';
import { MODELS } from '../../decision/models/models.js';
import type { Rival } from '../../decision/core/problem.js';
import { checkpoint } from '../../numeric/cancellation.js';
import { memoAsync } from '../../numeric/memo.js';
import { SLACK } from '../../numeric/tolerances.js';
import { extent, type Range } from '../../numeric/vector.js';
import { intervalVerdict } from '../rivals/intervalVerdict.js';
import { dominanceTolerance, type MaximalDesigns, type Verdict } from '../optimiser.js';
import { underEachModel, type Optimisers } from '../optimisers.js';
import { strongestRival } from '../rivals/strongestRival.js';
import { chanceCeiling, discreteDesigns } from './bestDesigns.js';
import type { DiscreteProblem, Listing } from './problem.js';

/** The most contenders that are compared in pairs: where each pair is a search, and where it is a sampling. */
const MOST_CONTENDERS = { possibility: 400, sampled: 40 };

interface Contender {
  design: Design;
  lower: number;
  upper: number;
}

export function discreteOptimisers(problem: DiscreteProblem): Optimisers {
  const { gain, penalty, cancellation } = problem;
  const tolerance = dominanceTolerance(problem.gainRange, penalty);
  return underEachModel(problem, (name, others) => {
    const model = MODELS[name](problem);
    const best = discreteDesigns(problem, name, model, others);
    const sampled = name !== 'interval' && name !== 'possibility';
    const contender = (design: Design): Contender => {
      const { lower, upper } = model.chances(design);
      return {
        design,
        lower: expectedGain(gain(design), penalty, lower),
        upper: expectedGain(gain(design), penalty, upper),
      };
    };

    /** The designs that may be maximal, before their chances are known. */
    async function candidates(floor: number): Promise<Listing> {
      const { designs, complete } = await problem.candidates(floor);
      const ends = [(await best.maximin())!, await best.maximax()].filter((x) => x !== undefined);
      const near = complete ? [] : ends.flatMap(problem.neighbours).filter((x) => gain(x) >= floor);
      return {
        designs: [...new Map([...ends, ...near, ...designs].map((x) => [x.join(), x])).values()],
        complete,
      };
    }

    const contenders = memoAsync(async () => {
      const floor = contender((await best.maximin())!).lower - tolerance;
      const { designs, complete } = await candidates(floor);
      const found: Contender[] = [];
      for (const x of designs) {
        if (found.length === MOST_CONTENDERS[sampled ? 'sampled' : 'possibility'])
          return { found, complete: false };
        await checkpoint(cancellation);
        if (
          !problem.limitsOf(x).admissible() ||
          expectedGain(gain(x), penalty, chanceCeiling(model, x, 'upper')) < floor
        )
          continue;
        const one = contender(x);
        if (one.upper >= floor) found.push(one);
      }
      return { found, complete };
    });

    async function verdict(x: Design, strongest = false): Promise<Verdict> {
      if (name === 'interval')
        return intervalVerdict(problem, best, x, { proof: true, size: (z) => Math.abs(gain(z)) });
      const { found, complete } = await contenders();
      const own = contender(x);
      // No preference exceeds the rise in lower gain, nor that in upper gain.
      const rivals = found
        .map(({ design, lower, upper }): Rival => ({
          design,
          margin: Math.min(lower - own.lower, upper - own.upper),
        }))
        .sort((a, b) => b.margin - a.margin);
      const judged = await strongestRival(problem, model.preference(x), rivals, {
        tolerance,
        strongest,
      });
      const settled =
        judged.rival !== undefined || (complete && !judged.likelyRival && best.provedOptimum());
      return { ...judged, exact: settled && (!sampled || name === 'probability') };
    }

    async function maximalSet(onProgress?: (fraction: number) => void): Promise<MaximalDesigns> {
      const floor = gain((await best.maximin())!);
      const { designs, complete } =
        name === 'interval'
          ? await candidates(floor - SLACK * Math.abs(floor))
          : await contenders().then(({ found, ...rest }) => ({
              ...rest,
              designs: found.map(({ design }) => design),
            }));
      const kept: Design[] = [];
      let exact = complete;
      for (const [done, x] of designs.entries()) {
        await checkpoint(cancellation);
        onProgress?.(done / designs.length);
        const judged = await verdict(x);
        exact &&= judged.exact;
        if (!judged.rival) kept.push(x);
      }
      kept.sort((a, b) => gain(b) - gain(a));
      const ranges = problem.values.map((value): Range => [value, value]);
      return { gainRange: extent(kept.map(gain)), ranges, designs: kept, capped: !complete, exact };
    }

    return {
      ...best,
      verdict,
      maximalSet,
      boldest: async () => problem.boldest(),
      closest: () => problem.closest(alphaCut(problem, name === 'interval' ? 0 : 1)),
    };
  });
}
