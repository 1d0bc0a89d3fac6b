// Planes beside an eigenvalue's utilisation across a cell, for the proofs that trade a limit.

import type { Cover, LimitPart, LimitState } from '../../../../decision/core/limitState.js';
import { dot, indices, sum } from '../../../../numeric/vector.js';
import { pointBox, type Box } from '../../../../uncertainty/box.js';
import type { Meshed, Prepared } from '../../model/prepared.js';
import { ComputedMode, type ModeDefinition } from './computedMode.js';

/** A plane is held to the corners of so many numbers with which the utilisation rises, the widest. The others stay at one end. */
const MOST_CORNERED = 5;

/**
 * The plane with the mode's slopes that lies on one side (`sign`) of a function at the corners of a cell. It does so
 * throughout if the function is convex (above) or concave (below) along each number.
 */
export function planeBeside(
  mode: ComputedMode,
  cell: Box,
  sign: number,
  valueAtCorner: (corner: number[]) => number,
): Cover {
  const { lo, hi } = cell;
  const slopes = mode.tangent().weights;
  const spans = slopes.map((slope, k) => Math.abs(slope) * (hi[k] - lo[k]));
  const open = mode.open(cell);
  const widest = indices(lo.length)
    .filter((k) => spans[k] > 0 && !open.includes(k))
    .sort((a, b) => spans[b] - spans[a]);
  const cornered = [...open, ...widest.slice(0, MOST_CORNERED)];
  const weights = slopes.map((slope, k) => (cornered.includes(k) ? slope : 0));
  let corners = [sign > 0 ? hi : lo];
  for (const k of cornered)
    corners = corners.flatMap((corner) => [corner.with(k, lo[k]), corner.with(k, hi[k])]);
  const through = dot(weights, mode.point) - mode.value;
  const shift = Math.max(
    ...corners.map((corner) => sign * (valueAtCorner(corner) - dot(weights, corner) + through)),
  );
  const widths = lo.map((low, k) => (spans[k] * (hi[k] - low)) / (Math.abs(hi[k]) || 1));
  const numberGaps = widths.map((width) => (Math.max(shift, 0) * width) / (sum(widths) || 1));
  return {
    rows: [mode.plane(weights, mode.excess + sign * shift)],
    partGap: 0,
    numberGaps,
    cost: 20 * corners.length,
  };
}

/** A modulus 1/c is at least its tangent (2c₀ − c)/c₀². An eigenvalue that is convex in the moduli is convex in c with that. */
export const withTangentModuli = ({ numbers }: Prepared, c0: number[], point: number[]): number[] =>
  point.map((c, k) => (numbers.labels[k].of === 'modulus' ? c0[k] ** 2 / (2 * c0[k] - c) : c));

/** The one part of a limit that has one mode. */
export function wholePart(
  definition: ModeDefinition,
  design: Meshed,
  cover: (centre: ComputedMode, cell: Box) => Cover,
  other?: LimitState,
): LimitPart {
  const centreOf = ({ lo, hi }: Box): number[] => lo.map((low, k) => (low + hi[k]) / 2);
  return {
    cover: (cell) => cover(new ComputedMode(definition, design, centreOf(cell)), cell),
    counterpart:
      other && ((cell) => other.modes(pointBox(centreOf(cell)), Infinity)[0].support(cell)),
    halves: () => [],
  };
}
