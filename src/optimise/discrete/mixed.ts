// Choices together with continuous values. Each way of making the choices is a branch: a continuous problem
// of its own. One whose best gain, limits aside, cannot reach the best design found needs no search.
import type { Design } from '../../decision/core/design.js';
import { expectedGain } from '../../decision/core/gain.js';
import type { ModelName } from '../../decision/models/model.js';
import { MODELS } from '../../decision/models/models.js';
import type { ContinuousProblem, Problem, Rival } from '../../decision/core/problem.js';
import { memoAsync } from '../../numeric/memo.js';
import { bestBy, extent, indices, type Range } from '../../numeric/vector.js';
import { frontierDesigns, levelFrontier } from '../best/frontier.js';
import { incumbent } from '../best/incumbent.js';
import { intervalVerdict } from '../rivals/intervalVerdict.js';
import { exploreMaximal } from '../ranges/maximalRanges.js';
import {
  dominanceTolerance,
  type BestDesigns,
  type MaximalDesigns,
  type Optimiser,
  type Verdict,
} from '../optimiser.js';
import { underEachModel, type Optimisers } from '../optimisers.js';
import { strongestRival } from '../rivals/strongestRival.js';

export interface Branch {
  /** The greatest gain of its designs, whether they hold or not. */
  ceiling: number;
  open(): Promise<{ problem: ContinuousProblem; optimiser: Optimisers }>;
  /** One of its designs as a design of the whole problem. */
  lift(x: Design): Design;
}

export interface MixedProblem extends Omit<Problem, 'best' | 'finalBest' | 'provedOptimum'> {
  valueCount: number;
  gainRange: Range;
  /** By falling ceiling. `complete` is false if they are only those that a search came upon. */
  branches(): Promise<{ list: Branch[]; complete: boolean }>;
  /** The branch that a design lies in, and its design there. */
  branchOf(x: Design): { branch: Branch; design: Design };
}

/** The verdicts for the maximal set, shared among the branches that have a part in it; and the levels at which each offers a rival. */
const MOST_VERDICTS = { interval: 2000, possibility: 100, sampled: 20 };
const RIVAL_LEVELS = 7;
/** With no safe design, so many of the dearest branches are searched for the one that comes closest. */
const MOST_CLOSEST = 12;

/** The design of highest `score`, which is at most its gain, among those that `find` gives in each branch. */
export async function acrossBranches(
  { branches, gain }: MixedProblem,
  find: (opened: Awaited<ReturnType<Branch['open']>>) => Promise<Design | undefined>,
  score: (x: Design) => number = gain,
): Promise<Design | undefined> {
  let best: { design?: Design; value: number } = { value: -Infinity };
  for (const branch of (await branches()).list) {
    if (branch.ceiling <= best.value) break;
    const found = await find(await branch.open());
    const design = found && branch.lift(found);
    if (design && score(design) > best.value) best = { design, value: score(design) };
  }
  return best.design;
}

function mixedOptimiser(mixed: MixedProblem, problem: Problem, name: ModelName): Optimiser {
  const { gain, penalty, branches } = mixed;
  const model = MODELS[name](problem);
  const tolerance = dominanceTolerance(mixed.gainRange, penalty);
  const earned =
    (side: 'lower' | 'upper') =>
    (x: Design): number =>
      expectedGain(gain(x), penalty, model.chances(x)[side]);
  let proved = true;
  const bestOf = async (
    ask: (own: Optimiser) => Promise<Design | undefined>,
    score?: (x: Design) => number,
  ): Promise<Design | undefined> => {
    proved &&= (await branches()).complete;
    return acrossBranches(
      mixed,
      async ({ optimiser }) => {
        const x = await ask(optimiser(name));
        proved &&= optimiser(name).provedOptimum();
        return x;
      },
      score,
    );
  };
  const best: BestDesigns = {
    ...model,
    ...incumbent(problem, model, () => bestOf((own) => own.maximin(), earned('lower'))),
    provedOptimum: () => proved,
    maximax: memoAsync(() => bestOf((own) => own.maximax(), earned('upper'))),
    reliable: memoAsync((assurance: number) => bestOf((own) => own.reliable(assurance))),
  };

  /** The branches that may hold a maximal design, each with its good designs. */
  const contenders = memoAsync(async () => {
    const floor = earned('lower')((await best.maximin())!) - tolerance;
    const found: { branch: Branch; designs: Design[] }[] = [];
    for (const branch of (await branches()).list.filter(({ ceiling }) => ceiling >= floor)) {
      const { problem: own, optimiser } = await branch.open();
      const boldest = await optimiser(name).maximax();
      if (!boldest || earned('upper')(branch.lift(boldest)) < floor) continue;
      const levels =
        name === 'possibility' ? await frontierDesigns(levelFrontier(own), RIVAL_LEVELS) : [];
      found.push({
        branch,
        designs: [(await optimiser(name).maximin()) ?? boldest, boldest, ...levels],
      });
    }
    return found;
  });

  async function verdict(x: Design, strongest = false): Promise<Verdict> {
    if (name === 'interval')
      return intervalVerdict(problem, best, x, {
        proof: strongest,
        size: (z) => Math.abs(gain(z)),
      });
    const prefer = model.preference(x);
    const others =
      name === 'probability'
        ? []
        : (await contenders()).flatMap(({ branch, designs }) => designs.map(branch.lift));
    const rough = (design: Design): Rival => ({
      design,
      margin: prefer(design, 'rough', tolerance) > tolerance ? gain(design) - penalty : 0,
    });
    const rivals = [
      { design: (await best.maximin())!, margin: Infinity },
      ...others.map(rough).sort((a, b) => b.margin - a.margin),
    ];
    const across = await strongestRival(problem, prefer, rivals, { tolerance, strongest });
    const exact = name === 'possibility';
    if (across.rival) return { ...across, exact };
    const { branch, design } = mixed.branchOf(x);
    const own = (await branch.open()).optimiser(name);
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
    const safest = (await best.maximin())!;
    const point = (x: Design): Omit<MaximalDesigns, 'exact'> => ({
      gainRange: [gain(x), gain(x)],
      ranges: x.slice(0, mixed.valueCount).map((value) => [value, value]),
    });
    const sets = [safest, (await best.maximax()) ?? safest].map(point);
    const found = name === 'probability' ? [] : await contenders();
    const budget =
      MOST_VERDICTS[name === 'interval' || name === 'possibility' ? name : 'sampled'] /
      found.length;
    for (const [done, { branch, designs }] of found.entries()) {
      onProgress?.(done / found.length);
      const judge = (x: Design): Promise<Verdict> => verdict(branch.lift(x));
      const anchors: Design[] = [];
      for (const x of designs) if (!(await judge(x)).rival) anchors.push(x);
      if (anchors.length === 0) continue;
      const { problem: own } = await branch.open();
      sets.push(
        await exploreMaximal(own, {
          verdict: judge,
          anchors: [...anchors, anchors[0]],
          frontier: levelFrontier(own),
          budget,
        }),
      );
    }
    return {
      gainRange: extent(sets.flatMap(({ gainRange }) => gainRange)),
      ranges: indices(mixed.valueCount).map((i) => extent(sets.flatMap(({ ranges }) => ranges[i]))),
      exact: false,
    };
  }

  async function closest(): Promise<Design> {
    const designs: Design[] = [];
    for (const branch of (await branches()).list.slice(-MOST_CLOSEST))
      designs.push(branch.lift(await (await branch.open()).optimiser(name).closest()));
    return bestBy(
      designs,
      (x) =>
        -Math.max(
          ...problem
            .limitsOf(x)
            .limits()
            .map((limit) => limit.modes(problem.whole, Infinity)[0].excess),
        ),
    );
  }

  return {
    ...best,
    verdict,
    maximalSet,
    closest,
    boldest: async () =>
      (await acrossBranches(mixed, ({ optimiser }) => optimiser(name).boldest()))!,
  };
}

export function mixedOptimisers(mixed: MixedProblem): { problem: Problem; optimiser: Optimisers } {
  const problem: Problem = {
    ...mixed,
    provedOptimum: false,
    best: (box, reach) => acrossBranches(mixed, async (own) => own.problem.best(box, reach)),
    finalBest: (box, reach) => acrossBranches(mixed, (own) => own.problem.finalBest(box, reach)),
  };
  return {
    problem,
    optimiser: underEachModel(problem, (name) => mixedOptimiser(mixed, problem, name)),
  };
}
