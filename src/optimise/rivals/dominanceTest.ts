// The exact possibilistic maximality test. A rival's preference rises with its gain, and falls with
// α (the possibility that it fails) and β (that it fails where x holds). So on a cell of (α, β) none
// does better than the gain F(α₁, β₁) with the chances (α₀, β₀): branch and bound on that. A rival
// whose β is above x's own α has α = β, and is then no stronger than the maximin design.
import FlatQueue from 'flatqueue';
import { hasUnitRows } from '../../decision/core/design.js';
import { preferenceOf, nestedChances } from '../../decision/core/gain.js';
import type { DominanceQuery, Rival } from '../../decision/core/problem.js';
import { memo } from '../../numeric/memo.js';
import { solverFor } from '../../numeric/solvers.js';
import { clamp, dot } from '../../numeric/vector.js';
import { checkpoint, type Cancellation } from '../../numeric/cancellation.js';
import { ROUNDING } from '../../numeric/tolerances.js';
import { boxAt } from '../../uncertainty/box.js';
import { chordBound, type Solved } from './chordBound.js';
import { rivalLp } from './linearRival.js';
import type { LinearSystem } from '../linearSystem.js';

interface Cell {
  alpha0: number;
  alpha1: number;
  beta0: number;
  beta1: number;
  bound: number;
}

const MOST_CELLS = 20_000;
/** A test at the edge of a set has this many, over the square of its program's count of rows, and never under the second figure. */
const BRIEF = { work: 1e6, cells: 60 };
/** Most verdicts take no more cells than this. Those near the edge of the set go on with a closer bound, which costs more. */
const PLAIN_CELLS = 16;
const NARROW = 10 * ROUNDING;
/** The strongest rival is sought to within this share, in at most this many more cells. */
const NEARLY = 0.02;
const MORE_CELLS = 40;

export async function dominanceTest(
  system: LinearSystem,
  { design, possibility: p, failure, tolerance, maximin, aim, preference }: DominanceQuery,
  cancellation: Cancellation,
): Promise<{ rival: Rival; settled: boolean }> {
  let rival = maximin;
  if (rival.margin > tolerance && aim !== 'strongest') return { rival, settled: true };
  const { space, penalty } = system;
  const stakeX = dot(space.gain, design) - penalty;
  const program = rivalLp(system, design);
  const solver = await solverFor(program.rowCount);
  const box = memo((level: number) => boxAt(system.coefficients, level));
  const goal = (): number => (rival.margin > tolerance ? rival.margin * (1 + NEARLY) : tolerance);
  const margin = (stake: number, alpha: number, beta: number): number =>
    preferenceOf(stake, stakeX, nestedChances(p, Math.max(alpha, beta), beta));

  /** The highest stake of a rival within these levels. Each such rival is real, so it is tried. */
  const solvedAt = memo((alpha: number) =>
    memo((beta: number): Solved => {
      const lp = program.at(box(alpha), beta < Math.min(alpha, p) ? box(beta) : undefined);
      const solution = solver(lp);
      if (!solution) return { alpha, stake: -Infinity, price: 0 };
      const z = solution.x.slice(0, design.length);
      const stake = dot(space.gain, z) - penalty;
      if (margin(stake, alpha, beta) > Math.max(rival.margin, tolerance / 2)) {
        const actual = preference(z);
        if (actual > rival.margin) rival = { design: z, margin: actual };
      }
      return { alpha, stake, price: solution.duals[space.linearRows.length] };
    }),
  );
  const chords = hasUnitRows(space) && system.inequalities.length === 1;
  let count = 0;
  function cell(alpha0: number, alpha1: number, beta0: number, highest: number): Cell {
    const beta1 = Math.min(highest, alpha1);
    const high = beta0 > beta1 ? undefined : solvedAt(alpha1)(beta1);
    let bound = high && high.stake > -Infinity ? margin(high.stake, alpha0, beta0) : -Infinity;
    if (chords && count > PLAIN_CELLS && bound > goal() && high!.price > 0) {
      const along = (stake: number, alpha: number): number => margin(stake, alpha, beta0);
      bound = Math.min(bound, chordBound(system, solvedAt(alpha0)(beta1), high!, along));
    }
    return { alpha0, alpha1, beta0, beta1, bound };
  }
  /** Halves along the axis that lowers the bounds more, or else along the longer. */
  function halves({ alpha0, alpha1, beta0, beta1, bound }: Cell): Cell[] {
    const [alpha, beta] = [(alpha0 + alpha1) / 2, (beta0 + beta1) / 2];
    const left = (cells: Cell[]): number =>
      Math.max(goal(), cells[0].bound) + Math.max(goal(), cells[1].bound);
    const byAlpha = [cell(alpha0, alpha, beta0, beta1), cell(alpha, alpha1, beta0, beta1)];
    if (beta1 - beta0 < NARROW) return byAlpha;
    const byBeta = [cell(alpha0, alpha1, beta0, beta), cell(alpha0, alpha1, beta, beta1)];
    const lead = left(byBeta) - left(byAlpha);
    if (alpha1 - alpha0 < NARROW) return byBeta;
    return (Math.abs(lead) > 0.02 * (bound - goal()) ? lead > 0 : alpha1 - alpha0 >= beta1 - beta0)
      ? byAlpha
      : byBeta;
  }

  const open = new FlatQueue<Cell>();
  open.push(cell(0, 1, 0, Math.min(p, failure())), 0);
  const most =
    aim === 'edge'
      ? clamp(BRIEF.work / program.rowCount ** 2, BRIEF.cells, MOST_CELLS)
      : MOST_CELLS;
  let settled = true;
  let more = aim === 'strongest' ? MORE_CELLS : 0;
  for (; open.length > 0; count++) {
    const next = open.pop()!;
    if (next.bound <= goal() || (rival.margin > tolerance && more-- === 0)) break;
    if (count > most) return { rival, settled: false };
    await checkpoint(cancellation);
    if (Math.max(next.alpha1 - next.alpha0, next.beta1 - next.beta0) < NARROW) settled = false;
    else for (const half of halves(next)) if (half.bound > goal()) open.push(half, -half.bound);
  }
  return { rival, settled };
}
