// Rivals under possibility that move with the design, for a system of one inequality. If z holds wherever x
// does in B(β), then for some λ ≥ 0 the excess of z is at most λ times that of x all over B(β). The same is
// true of x + d and z + λ·d for any d, so one rival speaks for a whole neighbourhood of x.
import type { Design } from '../../decision/core/design.js';
import { preferenceOf, nestedChances } from '../../decision/core/gain.js';
import type { Cancellation } from '../../numeric/cancellation.js';
import type { Lp, LpRow, LpSolver } from '../../numeric/lp.js';
import { findRoot } from '../../numeric/roots.js';
import { CONVERGED, DIFFERENCE_STEP, ROUNDING, SLACK } from '../../numeric/tolerances.js';
import { dot, type Range } from '../../numeric/vector.js';
import { boxAt, convert } from '../../uncertainty/box.js';
import { worstWhereHolds, type Row } from '../../uncertainty/row.js';
import { cutEnd } from '../../uncertainty/uncertain.js';
import { rivalProgram } from '../rivals/linearRival.js';
import { lpRowAt, rowAt, type LinearSystem } from '../linearSystem.js';

/** What the searches for the ranges of one maximal set share. */
export interface RangeSearch {
  system: LinearSystem;
  solve: LpSolver;
  cancellation: Cancellation;
  maximin: Design;
  maximax: Design;
  tolerance: number;
  /** inf f and sup f. */
  gains: Range;
  /** So far, counted in rivals' programs. */
  work: number;
  /** A design that dominates x by the exact test. If it proves that there is none, x joins the designs found. */
  rivalOf(x: Design): Promise<Design | undefined>;
}

/** The possibility that a rival fails, and that it fails where the design holds. */
export interface Levels {
  alpha: number;
  beta: number;
}

export interface MovingRival extends Levels {
  design: Design;
  lambda: number;
  margin: number;
  /** Where it solves F(α, β): those levels, F as a stake, its slopes in them, and its gradient in the judged design. */
  optimal?: { levels: Levels; stake: number; rise: Levels; gradient(): number[] };
}

export interface Tangent {
  margin: number;
  slope: number[];
}

/** The rivals of one design. */
export interface Rivals {
  design: Design;
  stake: number;
  stakeOf(z: Design): number;
  /** p: its upper probability of holding. */
  possibility: number;
  /** The maximin design, which stays where it is. */
  fixed: MovingRival;
  /** Any further rows are in the rival's variables, followed by λ. Without them there is always one: see `elastic`. */
  at(levels: Levels, rows?: LpRow[]): MovingRival | undefined;
  levelsOf(z: Design): Levels;
  /** How a rival's margin changes with the design, given how its gain does: it follows the highest of these. */
  tangentsOf(rival: MovingRival, gradient?: number[]): Tangent[];
  /** The same for a rival that stays where it is, while its β changes. */
  tangentsAgainst(z: Design): Tangent[];
}

/** The price of a unit of excess in `elastic`, in highest stakes. No peak of a margin is that steep. */
const STEEP = 1e3;

/** The program with one row that may be exceeded, at a price. Where no rival is safe enough, F then falls steeply and still has a tangent. */
function elastic(lp: Lp, index: number, price: number): Lp {
  const { columns, values, min, max } = lp.rows[index];
  const row = { columns: columns!.concat(lp.gain.length), values: values.concat(-1), min, max };
  return {
    ...lp,
    gain: lp.gain.concat(-price),
    lower: lp.lower.concat(0),
    upper: lp.upper.concat(Infinity),
    rows: lp.rows.with(index, row),
  };
}

/** Eq. 23. It falls as the design's stake, p, α or β rises, so a bound on each gives a bound on it. */
export function marginAt(stakeZ: number, stakeX: number, p: number, levels: Levels): number {
  const { alpha, beta } = levels;
  return preferenceOf(stakeZ, stakeX, nestedChances(p, alpha, Math.min(alpha, beta, p)));
}

/** The greatest excess of a row in B(level), or the least. No box is built, for this is the innermost loop. */
function excessAt({ coefficients }: LinearSystem, row: Row, level: number, worst: boolean): number {
  let excess = -row.bound;
  for (let i = 0; i < row.terms.length; i++) {
    const { number, form } = coefficients[row.terms[i]];
    const high = row.weights[i] > 0 === worst;
    excess += row.weights[i] * convert(form, cutEnd(number, level, high === (form === 'plain')));
  }
  return excess;
}

/** The least level on all of whose box the row holds, or else 1. */
export const failureLevel = (system: LinearSystem, row: Row): number =>
  findRoot((level) => excessAt(system, row, level, true) - SLACK, 0, 1, ROUNDING);

/** The moving rivals are those of `near`, which may be x but for rounding. */
export function rivalsOf(search: RangeSearch, x: Design, near = x): Rivals {
  const { system, solve } = search;
  const { space, coefficients, penalty } = system;
  const [inequality] = system.inequalities;
  const n = x.length;
  const own = rowAt(inequality, x);
  const stakeOf = (z: Design): number => dot(space.gain, z) - penalty;
  const stake = stakeOf(x);
  const room = (level: number): number => SLACK - excessAt(system, own, level, false);
  const p = findRoot(room, 0, 1, ROUNDING);
  const program = rivalProgram(system, near);
  const followed = near === x ? own : rowAt(inequality, near);
  /** The slope of a function of the level, taken upwards where it can be. */
  const derivative = (f: (level: number) => number, level: number): number => {
    const from = Math.min(level, 1 - DIFFERENCE_STEP);
    return (f(from + DIFFERENCE_STEP) - f(from)) / DIFFERENCE_STEP;
  };

  /** A rival's excess, less λ times the design's. */
  const difference = ({ terms, weights, bound }: Row, lambda: number): Row => ({
    terms,
    weights: weights.map((weight, k) => weight - lambda * followed.weights[k]),
    bound: bound - lambda * followed.bound,
  });

  function moving(design: Design, lambda: number, row = rowAt(inequality, design)): MovingRival {
    const alpha = failureLevel(system, row);
    const beta = failureLevel(system, difference(row, lambda));
    const margin = marginAt(stakeOf(design), stake, p, { alpha, beta });
    return { design, lambda, alpha, beta, margin };
  }

  function at({ alpha, beta }: Levels, rows?: LpRow[]): MovingRival | undefined {
    search.work++;
    const joint = beta < Math.min(alpha, p) ? boxAt(coefficients, beta) : undefined;
    const lp = program.at(boxAt(coefficients, alpha), joint);
    const moves = lp.gain.length > n;
    const [safety, price] = [space.equalities.length, STEEP * (search.gains[1] - penalty)];
    const strict = solve(moves && rows ? { ...lp, rows: lp.rows.concat(rows) } : lp);
    const solution = strict ?? (rows ? undefined : solve(elastic(lp, safety, price)));
    if (!solution) return undefined;
    const row = rowAt(inequality, solution.x);
    const rival = moving(solution.x.slice(0, n), moves ? solution.x[n] : 0, row);
    const riseOf = (held: Row, from: number, price: number): number =>
      price && -price * derivative((level) => excessAt(system, held, level, true), from);
    const gradient = (): number[] => {
      if (!moves) return x.map(() => 0);
      const point = program.pricedPoint(joint!, solution.duals);
      return lpRowAt(inequality, point, n).values.map((value) => rival.lambda * value);
    };
    const { duals } = solution;
    const rise = {
      alpha: riseOf(row, alpha, duals[safety]),
      beta: moves ? riseOf(difference(row, rival.lambda), beta, duals[lp.rows.length - 1]) : 0,
    };
    const value = stakeOf(rival.design) - (strict ? 0 : price * solution.x.at(-1)!);
    rival.optimal = { levels: { alpha, beta }, stake: value, rise, gradient };
    return rival;
  }

  function levelsOf(z: Design): Levels {
    const row = rowAt(inequality, z);
    const alpha = failureLevel(system, row);
    const apart = (level: number): number =>
      worstWhereHolds([row], [own], boxAt(coefficients, level)) - SLACK;
    return { alpha, beta: findRoot(apart, 0, Math.min(alpha, p), CONVERGED) };
  }

  function tangentsOf(rival: MovingRival, gradient?: number[]): Tangent[] {
    const { margin } = rival;
    const [theirs, step] = [stakeOf(rival.design), DIFFERENCE_STEP * stake];
    const raised = marginAt(theirs + step, stake, p, rival);
    const byRival = (raised - margin) / step;
    const byStake = (marginAt(theirs + step, stake + step, p, rival) - raised) / step;
    const slope = space.gain.map((gain, i) => byStake * gain + byRival * (gradient?.[i] ?? 0));
    // A design that stretches more holds at fewer levels, though not before it has used up its room at level 1.
    // A rival gains nothing by an α under p, so one at p keeps to it.
    const follows = rival.optimal && Math.abs(rival.alpha - p) < 10 * DIFFERENCE_STEP;
    const marginFor = (q: number): number => {
      const shift = follows ? q - p : 0;
      const levels = { alpha: rival.alpha + shift, beta: rival.beta };
      return marginAt(theirs + shift * (rival.optimal?.rise.alpha ?? 0), stake, q, levels);
    };
    const byExcess = derivative(marginFor, p) / derivative(room, p);
    if (!Number.isFinite(byExcess)) return [{ margin, slope }];
    const { values } = lpRowAt(inequality, boxAt(coefficients, p).lo, n);
    const stretched = {
      margin: margin - byExcess * room(p),
      slope: slope.map((value, i) => value + byExcess * values[i]),
    };
    return p < 1 ? [stretched] : [{ margin, slope }, stretched];
  }

  function tangentsAgainst(z: Design): Tangent[] {
    const { alpha, beta } = levelsOf(z);
    const marginFor = (level: number): number =>
      marginAt(stakeOf(z), stake, p, { alpha, beta: level });
    const tangents = tangentsOf({ design: z, lambda: 0, alpha, beta, margin: marginFor(beta) });
    if (beta === 0 || beta >= Math.min(alpha, p)) return tangents;
    // β moves so that the rival's greatest excess where the design holds stays at zero.
    const [theirs, step] = [rowAt(inequality, z), DIFFERENCE_STEP * space.total!];
    const apart = (row: Row, level: number): number =>
      worstWhereHolds([theirs], [row], boxAt(coefficients, level));
    const byApart = -derivative(marginFor, beta) / derivative((level) => apart(own, level), beta);
    if (!Number.isFinite(byApart)) return tangents;
    const now = apart(own, beta);
    const rises = x.map(
      (value, i) => (apart(rowAt(inequality, x.with(i, value + step)), beta) - now) / step,
    );
    return tangents.map(({ margin, slope }) => ({
      margin,
      slope: slope.map((value, i) => value + byApart * rises[i]),
    }));
  }

  const fixed = moving(search.maximin, 0);
  return {
    design: x,
    stake,
    stakeOf,
    possibility: p,
    fixed,
    at,
    levelsOf,
    tangentsOf,
    tangentsAgainst,
  };
}
