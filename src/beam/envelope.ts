// The exact range of the peak deflection over a box of compliances, in units of the limit.
import type { LpRow } from '../numeric/lp.js';
import { roots, summit, valueAt } from '../numeric/polynomial.js';
import { simplex } from '../numeric/simplex.js';
import { bestBy, dot, filled } from '../numeric/vector.js';
import { pointBox, type Box } from '../uncertainty/box.js';
import { weightsOn, type Influence, type InfluencePiece } from './influence.js';

/** The furthest that one bay can move in one direction. */
export interface Peak {
  at: number;
  /** 1 for downward, −1 for upward. */
  sign: number;
  value: number;
  /** sign·w_k there. */
  weights: number[];
}

/** The corner of the box at which Σ weights·c is greatest. */
export function worstCorner(weights: readonly number[], { lo, hi }: Box): number[] {
  return weights.map((weight, k) => (weight >= 0 ? hi[k] : lo[k]));
}

function reach(weights: readonly number[], sign: number, { lo, hi }: Box): number {
  let total = 0;
  for (let k = 0; k < weights.length; k++)
    total += sign * weights[k] * (sign * weights[k] > 0 ? hi[k] : lo[k]);
  return total;
}

/** How far the piece can bulge beyond its chord: l²/8 times its greatest curvature that way. */
function bulge({ curve, length: l, own }: InfluencePiece, sign: number, box: Box): number {
  const bend = (t: number): number =>
    -sign * (2 * curve[2] + t * (6 * curve[3] + 12 * curve[4] * t));
  const turning = -curve[3] / (4 * curve[4]);
  const most = Math.max(0, bend(0), bend(l), turning > 0 && turning < l ? bend(turning) : 0);
  return (most * box.hi[own] * l * l) / 8;
}

/** Between the points where some w_k changes sign the worst corner is fixed, and δ is one quartic. */
function summitOn(piece: InfluencePiece, sign: number, box: Box): { t: number; value: number } {
  const { values, slopes, own, curve, length } = piece;
  const cuts = box.lo[own] < box.hi[own] ? roots(curve, 0, length) : [];
  for (let k = 0; k < values.length; k++) {
    const t = -values[k] / slopes[k];
    if (k !== own && t > 1e-9 * length && t < (1 - 1e-9) * length && box.lo[k] < box.hi[k])
      cuts.push(t);
  }
  cuts.sort((a, b) => a - b).push(length);
  let best = { t: 0, value: -Infinity };
  let from = 0;
  for (const to of cuts) {
    const c = worstCorner(
      weightsOn(piece, (from + to) / 2).map((weight) => sign * weight),
      box,
    );
    const signed = sign * c[own];
    const p = [
      sign * dot(values, c),
      sign * dot(slopes, c),
      signed * curve[2],
      signed * curve[3],
      signed * curve[4],
    ];
    const t = summit(p, from, to);
    if (valueAt(p, t) > best.value) best = { t, value: valueAt(p, t) };
    from = to;
  }
  return best;
}

function peakOfBay(pieces: InfluencePiece[], sign: number, box: Box): Peak {
  const last = pieces[pieces.length - 1];
  const ends = pieces.map(({ values }) => reach(values, sign, box));
  ends.push(reach(weightsOn(last, last.length), sign, box));
  let best = { piece: last, t: last.length, value: ends[pieces.length] };
  pieces.forEach((piece, e) => {
    if (ends[e] > best.value) best = { piece, t: 0, value: ends[e] };
  });
  pieces.forEach((piece, e) => {
    if (Math.max(ends[e], ends[e + 1]) + bulge(piece, sign, box) <= best.value) return;
    const { t, value } = summitOn(piece, sign, box);
    if (value > best.value) best = { piece, t, value };
  });
  const { piece, t, value } = best;
  return {
    at: piece.start + t,
    sign,
    value,
    weights: weightsOn(piece, t).map((weight) => sign * weight),
  };
}

/** The downward and the upward peak of each bay, in order. */
export function peaks({ pieces }: Influence, box: Box): Peak[] {
  const found: Peak[] = [];
  for (let bay = 0; bay <= pieces[pieces.length - 1].bay; bay++) {
    const inBay = pieces.filter((piece) => piece.bay === bay);
    found.push(peakOfBay(inBay, 1, box), peakOfBay(inBay, -1, box));
  }
  return found;
}

export interface Extreme {
  value: number;
  /** The compliances that attain it. */
  point: number[];
}

export function greatestPeak(influence: Influence, box: Box): Extreme {
  const { value, weights } = bestBy(peaks(influence, box), (peak) => peak.value);
  return { value, point: worstCorner(weights, box) };
}

/** Minimises t subject to ±w(s)·c ≤ t, adding the stations s at which the last solution peaks. */
export function leastPeak(influence: Influence, box: Box): Extreme {
  const { lo, hi } = box;
  const shares = {
    gain: filled(lo.length).concat(-1),
    lower: filled(lo.length + 1),
    upper: filled(lo.length, 1).concat(Infinity),
  };
  const rows: LpRow[] = [];
  let best: Extreme = { value: Infinity, point: lo };
  let point = lo;
  let floor = 0;
  for (let round = 0; round < 80; round++) {
    const found = peaks(influence, pointBox(point));
    const value = Math.max(...found.map((peak) => peak.value));
    if (value < best.value) best = { value, point };
    if (best.value - floor <= 1e-10 * best.value + 1e-11) break;
    for (const { weights } of found.filter((peak) => peak.value > floor)) {
      const values = weights.map((weight, k) => weight * (hi[k] - lo[k])).concat(-1);
      rows.push({ values, min: -Infinity, max: -dot(weights, lo) });
    }
    const { x } = simplex({ ...shares, rows, unitRows: true })!;
    point = lo.map((least, k) => least + x[k] * (hi[k] - least));
    floor = x[lo.length];
  }
  return best;
}
