// The nonlinear program of one search on a box: the gain, under one constraint for each failure mode in a
// working set, at its own worst point.
import type { Design, Space } from '../../decision/core/design.js';
import type { FailureMode, LimitState } from '../../decision/core/limitState.js';
import type { Reach } from '../../decision/core/problem.js';
import { highestExcess } from '../../decision/core/seriesSystem.js';
import type { Iterate, NonlinearProgram } from '../../numeric/slp.js';
import { dot, filled } from '../../numeric/vector.js';
import { pointBox, type Box } from '../../uncertainty/box.js';
import { WorkingSet, type Regions } from '../workingSet.js';

export interface NonlinearSystem {
  space: Space;
  whole: Box;
  limitStates(x: Design): LimitState[];
  /** Restoration, from a place where no gradient leads to the limits, to a design like x. */
  restore?(x: Design, box: Box): Design | undefined;
}

/** Where the limits must be met, and with how much utilisation to spare. */
export interface Demand {
  box: Box;
  reach: Reach;
  margin: number;
}

/** A mode below this share of the highest is too far from its limit to matter within one step. */
const NEGLIGIBLE = 0.3;

/** Earlier tangents multiply a program's rows. Among more modes than this, one mode's kink matters too little for that. */
const FEW_MODES = 24;

/** A point is a design. To hold `somewhere`, it is followed by the place of each number within the box, from 0 to 1. */
export function regionAt(
  { whole }: NonlinearSystem,
  { box, reach }: Demand,
  point: number[],
): Regions {
  const n = point.length - box.lo.length;
  const within =
    reach === 'everywhere'
      ? box
      : pointBox(box.lo.map((least, k) => least + (box.hi[k] - least) * point[n + k]));
  return ({ always }) => (always ? whole : within);
}

/** The objective is the gain over `scale`. */
export function limitProgram(
  system: NonlinearSystem,
  demand: Demand,
  set: WorkingSet,
  scale: number,
): NonlinearProgram {
  const { space } = system;
  const { box, reach, margin } = demand;
  const n = space.gain.length;
  const widths = reach === 'somewhere' ? box.lo.map((least, k) => box.hi[k] - least) : [];
  const objective = space.gain.map((gain) => gain / scale).concat(filled(widths.length));

  function evaluate(point: number[]): Iterate {
    const limits = system.limitStates(widths.length > 0 ? point.slice(0, n) : point);
    const modes = set.follow(limits, regionAt(system, demand, point));
    const highest = highestExcess(modes);
    const slopeOf = (mode: FailureMode): number[] => {
      if (widths.length === 0) return mode.slope!();
      const alongBox = filled(widths.length);
      const { terms, weights } = mode.tangent();
      if (!limits[mode.limit].always)
        terms.forEach((k, i) => (alongBox[k] = widths[k] * weights[i]));
      return mode.slope!().concat(alongBox);
    };
    return {
      point,
      objective: dot(objective, point),
      excess: highest + margin,
      gradients: () => ({
        objective,
        constraints: modes
          .filter(({ excess }) => 1 + excess >= NEGLIGIBLE * Math.min(1, 1 + highest))
          .map((mode) => ({ excess: mode.excess + margin, slope: slopeOf(mode) })),
      }),
    };
  }

  return {
    lower: space.lower.concat(filled(widths.length)),
    upper: space.upper.concat(filled(widths.length, 1)),
    linearRows: space.linearRows,
    nonsmooth: set.modes.length <= FEW_MODES,
    evaluate,
  };
}
