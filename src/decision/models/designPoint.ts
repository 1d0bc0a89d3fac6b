// A failure mode's design point: the likeliest way for it to fail, in the space of standard normal variables
// that a random box is drawn from. Its tangent plane there stands in for it under distributions.
import { normalCdf } from '../../numeric/normal.js';
import { findRoot } from '../../numeric/roots.js';
import { filled, blend, distance as apart } from '../../numeric/vector.js';
import { pointBox, type Box } from '../../uncertainty/box.js';
import { bestCorner } from '../../uncertainty/planes.js';
import type { RandomBox, Side } from '../../uncertainty/randomBox.js';
import { bestExcess, worstCorner, worstExcess, type Row } from '../../uncertainty/row.js';
import type { FailureMode, LimitState } from '../core/limitState.js';

export interface DesignPoint {
  mode: FailureMode;
  row: Row;
  /** A unit vector towards failure, with one entry for the possibility level and then one for each number. */
  direction: number[];
  distance: number;
}

/** No design point is sought further out than this: a chance of 1e-9. */
const FARTHEST = 6;
/** The step of a slope. It is wide, so that it spans several steps of an empirical distribution. */
const STEP = 0.3;
/** Each round finds the direction, and the point along it; the plane is then taken afresh there. */
const MOST_ROUNDS = 8;
/** It has settled once no share of the direction moves by more than this. */
const SETTLED = 0.02;
const DISTANCE_TOLERANCE = 1e-4;

export const boxAtNormals = (source: RandomBox, u: readonly number[]): Box =>
  source.at((k) => normalCdf(u[k + 1]), normalCdf(u[0]));

function unit(vector: number[]): number[] {
  const size = Math.hypot(...vector) || 1;
  return vector.map((value) => value / size);
}

function directionAt(source: RandomBox, row: Row, side: Side, u: readonly number[]): number[] {
  const corner = side === 'lower' ? worstCorner : bestCorner;
  // Each number depends on one variable only, so all the slopes take two boxes.
  const [before, after] = [-STEP, STEP].map((step) =>
    corner(
      row,
      boxAtNormals(
        source,
        u.map((value) => value + step),
      ),
    ),
  );
  const slopes = filled(u.length);
  row.terms.forEach(
    (k, i) =>
      (slopes[source.followsLevel(k) ? 0 : k + 1] += row.weights[i] * (after[k] - before[k])),
  );
  return unit(slopes);
}

/** `near` is the same mode's design point in a design close by. */
export function designPointOf(
  limit: LimitState,
  worst: FailureMode,
  source: RandomBox,
  side: Side,
  near?: DesignPoint,
): DesignPoint {
  const excess = side === 'lower' ? worstExcess : bestExcess;
  let mode = (near && limit.follow(near.mode, pointBox(near.mode.point))) ?? worst;
  let { direction, distance } = near ?? { direction: filled(worst.point.length + 1), distance: 0 };
  let u = direction.map((share) => share * distance);
  for (let round = 0, settled = false; round < MOST_ROUNDS && !settled; round++) {
    const row = mode.tangent();
    const next = directionAt(source, row, side, u);
    settled = apart(next, direction) <= SETTLED;
    // Near the end of its range a number's slope fades, and the direction would swing without damping.
    direction = (round === 0 && !near) || settled ? next : unit(blend(direction, next, 0.5));
    const along = (t: number): number[] => direction.map((share) => share * t);
    distance = findRoot(
      (t) => -excess(row, boxAtNormals(source, along(t))),
      -FARTHEST,
      FARTHEST,
      DISTANCE_TOLERANCE,
    );
    u = along(distance);
    const box = boxAtNormals(source, u);
    mode = limit.follow(mode, side === 'lower' ? box : pointBox(bestCorner(row, box))) ?? mode;
  }
  return { mode, row: mode.tangent(), direction, distance };
}
