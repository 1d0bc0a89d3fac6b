// The chance that several correlated standard normal variables all stay below their indices, taken as a
// Markov tree over their strongest correlations (Hunter). It is exact for two, for independent ones and
// for copies of one, and smooth in the indices.
import { normalCdf } from './normal.js';
import { bestBy, clamp, dot, indices } from './vector.js';

export interface Link {
  from: number;
  to: number;
  correlation: number;
}

/** Midpoints in Plackett's integral. Its error is then under 1% of the lesser tail. */
const STEPS = 24;

/** P(both are below), by Plackett's formula in the angle θ = asin ρ. */
function bivariateCdf(a: number, b: number, correlation: number): number {
  const step = Math.asin(clamp(correlation, -1, 1)) / STEPS;
  let integral = 0;
  for (let i = 0.5; i < STEPS; i++) {
    const sine = Math.sin(i * step);
    integral += step * Math.exp(-(a * a + b * b - 2 * a * b * sine) / (2 * (1 - sine * sine)));
  }
  const [first, second] = [normalCdf(a), normalCdf(b)];
  return clamp(
    first * second + integral / (2 * Math.PI),
    Math.max(0, first + second - 1),
    Math.min(first, second),
  );
}

/** The spanning tree of highest correlation between unit vectors (Prim). */
export function correlationTree(directions: readonly number[][]): Link[] {
  const tree: Link[] = [];
  const link = (from: number, to: number): Link => ({
    from,
    to,
    correlation: dot(directions[from], directions[to]),
  });
  let nearest = indices(directions.length)
    .slice(1)
    .map((to) => link(0, to));
  while (nearest.length > 0) {
    const next = bestBy(nearest, ({ correlation }) => correlation);
    tree.push(next);
    nearest = nearest
      .filter((other) => other !== next)
      .map((other) => bestBy([other, link(next.to, other.to)], ({ correlation }) => correlation));
  }
  return tree;
}

export function jointCdf(bounds: readonly number[], tree: readonly Link[]): number {
  let chance = 1;
  for (const bound of bounds) chance *= normalCdf(bound);
  for (const { from, to, correlation } of tree) {
    const [a, b] = [bounds[from], bounds[to]];
    chance *= bivariateCdf(a, b, correlation) / (normalCdf(a) * normalCdf(b));
  }
  return chance;
}
