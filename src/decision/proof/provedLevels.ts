// Levels that are proved to be at least α(x) and p(x). A local search finds each, and can fall short.
import { findRoot } from '../../numeric/roots.js';
import { AGREEMENT, CONVERGED, DOMINANCE, SLACK } from '../../numeric/tolerances.js';
import { alphaCut, possibilityOfFailure, possibilityOfHolding } from '../core/levels.js';
import type { Problem } from '../core/problem.js';
import type { SeriesSystem } from '../core/seriesSystem.js';
import { holdsSomewhere } from './holding.js';

export interface ProvedLevel {
  level: number;
  /** Whether the true one is known to be within `CLOSE` of it. */
  exact: boolean;
}

const CLOSE = DOMINANCE;
/** A proof that falls short is tried again on a smaller box, so many times. */
const MOST_PROOFS = 4;
/** The step up from a level where no proof succeeds grows by this factor. Each proof has this share of the most work. */
const [GROWTH, EFFORT] = [30, 0.15];

type Prover = (problem: Problem, system: SeriesSystem) => Promise<ProvedLevel>;

function cached(prove: Prover): Prover {
  const cache = new WeakMap<SeriesSystem, ProvedLevel>();
  return async (problem, system) => {
    if (system.rows) return prove(problem, system);
    if (!cache.has(system)) cache.set(system, await prove(problem, system));
    return cache.get(system)!;
  };
}

/** The design holds on all of this level's box, unless the level is 1. */
export const provedPossibilityOfFailure = cached(async (problem, own) => {
  if (own.fails(alphaCut(problem, 1))) return { level: 1, exact: true };
  let [system, level] = [own, possibilityOfFailure(problem, own)];
  for (let proofs = 1; level < 1; proofs++) {
    const box = alphaCut(problem, level);
    const proof = await system.bound(box);
    if (proof.bound <= SLACK) break;
    system = proof.system;
    // Make room for the gap between the bound and the value attained.
    const room = 2 ** proofs * Math.max(proof.bound - system.worst(box), CONVERGED);
    const next = findRoot((at) => system.worst(alphaCut(problem, at)) + room, level, 1, CONVERGED);
    level = proofs < MOST_PROOFS && next > level ? next : 1;
  }
  return { level, exact: !!own.rows || level - possibilityOfFailure(problem, system) <= CLOSE };
});

/** The design holds nowhere in the boxes above this level. At 0 it holds nowhere at all. */
export const provedPossibilityOfHolding = cached(async (problem, system) => {
  const found = possibilityOfHolding(problem, system);
  if (system.rows) return { level: found, exact: true };
  const budget = { cancellation: problem.cancellation, effort: EFFORT };
  // Step up until a proof succeeds, then bisect. `low` is the highest level tried that has none.
  let [held, low, high] = [found, found, 1];
  let level = found > 0 && found < 1 ? found + AGREEMENT : found;
  for (let step = AGREEMENT; ; step *= GROWTH) {
    const holds = await holdsSomewhere(system, alphaCut(problem, Math.min(1, level)), budget);
    if (holds === false) high = Math.min(1, level);
    else low = level;
    if (holds) held = level;
    if (high - low <= CLOSE || (holds === undefined && high < 1)) break;
    level = Math.min(low + GROWTH * step, (low + high) / 2);
  }
  const confirmed = found > 0 && high <= found + AGREEMENT;
  return { level: confirmed ? found : high, exact: high - held <= CLOSE };
});
