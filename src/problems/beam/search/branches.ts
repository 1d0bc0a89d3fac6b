// The ways of making a beam's choices that are worth a search over the lengths.
import { randomDesign, type Design } from '../../../decision/core/design.js';
import { alphaCut } from '../../../decision/core/levels.js';
import type { Problem } from '../../../decision/core/problem.js';
import { project } from '../../../numeric/project.js';
import { seeded } from '../../../numeric/random.js';
import { bestBy, filled } from '../../../numeric/vector.js';
import type { Branch } from '../../../optimise/discrete/mixedProblem.js';
import type { DiscreteProblem } from '../../../optimise/discrete/problem.js';
import { designCount } from '../../../optimise/discrete/product.js';
import type { Beam } from '../beam.js';
import { lengthSpace } from './space.js';

/** Up to this many ways are all tried, in order of their best gain. */
const MOST_BRANCHES = 200;
/** Past that: the levels at which choices and lengths are improved in turn, from how many lengths, and for how many turns. */
const LEVELS = [0, 0.5, 1];
const [STARTS, TURNS] = [3, 3];
/** So many neighbours of the best choices found are tried as well. */
const MOST_NEIGHBOURS = 16;

export interface BranchSearch {
  beam: Beam;
  common: Pick<Problem, 'coefficients' | 'whole' | 'gain'>;
  branchFor(picks: number[]): Branch;
  atLengths(lengths: number[]): DiscreteProblem;
}

const everyPick = ({ choices }: Beam): number[][] =>
  choices.reduce<number[][]>(
    (all, { options }) => all.flatMap((picks) => options.map((_, o) => [...picks, o])),
    [[]],
  );

/** Block coordinate search: the best choices at these lengths, then the best lengths for those choices, and again. */
async function searchedPicks({
  beam,
  common,
  branchFor,
  atLengths,
}: BranchSearch): Promise<number[][]> {
  const n = beam.segments.length;
  const space = lengthSpace(beam);
  const random = seeded(4);
  const found: number[][] = [];
  for (const level of LEVELS) {
    const box = alphaCut(common, level);
    const designs: Design[] = [];
    for (let start = 0; start < (level === 0 ? STARTS : 1); start++) {
      let lengths: Design | undefined =
        start === 0 ? project(filled(n), space, beam.length) : randomDesign(space, random);
      for (let turn = 0; lengths && turn < TURNS; turn++) {
        const discrete: DiscreteProblem = atLengths(lengths);
        const picks = (
          (await discrete.best(box, 'everywhere')) ?? (await discrete.closest(box))
        ).slice(n);
        if (turn > 0 && found.some((other) => other.join() === picks.join())) break;
        found.push(picks);
        lengths = await (await branchFor(picks).open()).problem.best(box, 'everywhere');
        if (lengths) designs.push(lengths.concat(picks));
      }
    }
    const best = level === 0 ? bestBy(designs, common.gain) : undefined;
    const near = best ? atLengths(best.slice(0, n)).neighbours(best) : [];
    const change = (x: Design): number => Math.abs(common.gain(x) - common.gain(best!));
    found.push(
      ...near
        .sort((a, b) => change(a) - change(b))
        .slice(0, MOST_NEIGHBOURS)
        .map((x) => x.slice(n)),
    );
  }
  return found;
}

export async function branchesOf(
  search: BranchSearch,
): Promise<{ list: Branch[]; complete: boolean }> {
  const complete =
    designCount({ sizes: search.beam.choices.map(({ options }) => options.length) }) <=
    MOST_BRANCHES;
  const picks = complete ? everyPick(search.beam) : await searchedPicks(search);
  return {
    list: [...new Set(picks.map(search.branchFor))].sort((a, b) => b.ceiling - a.ceiling),
    complete,
  };
}
