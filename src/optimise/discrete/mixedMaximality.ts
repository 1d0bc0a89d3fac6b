// Verdicts and maximal sets where choices and continuous values are both open. A design meets the good designs
// of every branch, and then all the designs of its own.
import { distinctDesigns, type Design } from '../../decision/core/design.js';
import type { Problem, Rival } from '../../decision/core/problem.js';
import type { AnyModel } from '../../decision/models/models.js';
import { memoAsync } from '../../numeric/memo.js';
import { extent, indices } from '../../numeric/vector.js';
import { frontierDesigns, levelFrontier } from '../best/frontier.js';
import {
  dominanceTolerance,
  type BestDesigns,
  type MaximalDesigns,
  type Maximality,
  type Optimiser,
  type Verdict,
} from '../optimiser.js';
import { roughSet } from '../ranges/maximalSet.js';
import { intervalVerdict } from '../rivals/intervalVerdict.js';
import { bracketed, listVerdict } from '../rivals/listVerdict.js';
import type { Optimisers } from '../underEachModel.js';
import type { Branch, MixedProblem } from './mixedProblem.js';

/** The verdicts for the maximal set, shared among the branches that have a part in it. */
const MOST_VERDICTS = { interval: 2000, possibility: 100, distribution: 20 };
/** Each branch offers its best design at so many levels. */
const RIVAL_LEVELS = 7;

/** `under` picks this model's optimiser from a branch's. */
export function mixedMaximality(
  problem: MixedProblem & Problem,
  model: AnyModel,
  best: BestDesigns,
  under: (optimisers: Optimisers) => Optimiser,
): Maximality {
  const { gain, branches } = problem;
  const tolerance = dominanceTolerance(problem);
  const safest = memoAsync(async () => bracketed(problem, model, (await best.maximin())!));

  /** The branches that may hold a maximal design, each with its good designs. */
  const contenders = memoAsync(async () => {
    const floor = (await safest()).lower - tolerance;
    const found: { branch: Branch; designs: Design[] }[] = [];
    for (const branch of (await branches()).list.filter(({ ceiling }) => ceiling >= floor)) {
      const opened = await branch.open();
      const own = under(opened.optimiser);
      const boldest = await own.maximax();
      if (!boldest || (await bracketed(problem, model, branch.lift(boldest))).upper < floor)
        continue;
      const levels =
        model.kind === 'possibility'
          ? await frontierDesigns(levelFrontier(opened.problem), RIVAL_LEVELS)
          : [];
      found.push({ branch, designs: distinctDesigns([await own.maximin(), boldest, ...levels]) });
    }
    return found;
  });

  const rivals = memoAsync(async () => {
    const list = [await safest()];
    for (const { branch, designs } of model.maximinDecides ? [] : await contenders())
      for (const x of designs) list.push(await bracketed(problem, model, branch.lift(x)));
    return list;
  });

  async function verdict(x: Design, strongest = false): Promise<Verdict> {
    if (model.kind === 'interval')
      return intervalVerdict(problem, best, x, {
        proof: strongest,
        size: (z) => Math.abs(gain(z)),
      });
    const across = await listVerdict(problem, model, x, await rivals(), { tolerance, strongest });
    if (across.rival) return across;

    const { branch, design } = problem.branchOf(x);
    const own = under((await branch.open()).optimiser);
    const within = (await own.maximin()) ? await own.verdict(design, strongest) : { exact: false };
    const lifted = (rival?: Rival): Rival | undefined =>
      rival && rival.margin > tolerance
        ? { ...rival, design: branch.lift(rival.design) }
        : undefined;
    const rival = lifted(within.rival);
    return rival
      ? { rival, exact: within.exact }
      : { likelyRival: across.likelyRival ?? lifted(within.likelyRival), exact: false };
  }

  async function maximalSet(onProgress?: (fraction: number) => void): Promise<MaximalDesigns> {
    const point = (x: Design): Omit<MaximalDesigns, 'exact'> => ({
      gainRange: [gain(x), gain(x)],
      ranges: x.slice(0, problem.valueCount).map((value) => [value, value]),
    });
    const sets = distinctDesigns([await best.maximin(), await best.maximax()]).map(point);
    // Under one probability, only the maximin design is maximal (eq. 12).
    const found = model.kind === 'distribution' && model.maximinDecides ? [] : await contenders();
    for (const [done, { branch, designs }] of found.entries()) {
      onProgress?.(done / found.length);
      const judge = (x: Design): Promise<Verdict> => verdict(branch.lift(x));
      const anchors: Design[] = [];
      for (const x of designs) if (!(await judge(x)).rival) anchors.push(x);
      if (anchors.length === 0) continue;
      const { problem: own } = await branch.open();
      const query = {
        verdict: judge,
        foreignRivals: true,
        anchors,
        floor: (await safest()).lower - tolerance,
      };
      const good = await frontierDesigns(levelFrontier(own), RIVAL_LEVELS);
      sets.push(await roughSet(own, query, good, MOST_VERDICTS[model.kind] / found.length));
    }
    return {
      gainRange: extent(sets.flatMap(({ gainRange }) => gainRange)),
      ranges: indices(problem.valueCount).map((i) =>
        extent(sets.flatMap(({ ranges }) => ranges[i])),
      ),
      exact: false,
    };
  }

  return { verdict, maximalSet };
}
