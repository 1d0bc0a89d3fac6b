// In a statically determinate beam the moment does not depend on the moduli, so the deflection is
// linear in the compliances: δ(s) = Σ_k w_k(s)·c_k. Here w_k is in units of the limit.
import { valueAt } from '../numeric/polynomial.js';
import { filled } from '../numeric/vector.js';
import type { Beam } from './beam.js';
import { mesher, type Mesh } from './mesh.js';
import type { Moduli } from './moduli.js';

/** Along one piece every w_k is straight, but for that of the piece's own modulus. */
export interface InfluencePiece {
  start: number;
  length: number;
  /** Which stretch between supports and ends it lies in. */
  bay: number;
  /** Sagging, at its start and at its end. */
  moments: [number, number];
  values: number[];
  slopes: number[];
  own: number;
  /** The whole quartic of w_own. */
  curve: number[];
}

export interface Influence {
  mesh: Mesh;
  pieces: InfluencePiece[];
}

/** Adds the reactions to the loads at the nodes, by statics. */
function balance({ nodes, pieces, forces, moments, supportNodes: [a, b] }: Mesh): void {
  let force = 0;
  let clockwise = 0;
  for (let i = 0; i < nodes.length; i++) {
    force += forces[i];
    clockwise += forces[i] * (nodes[i] - nodes[a]) - moments[i];
  }
  for (const { start, length, intensity } of pieces) {
    force += intensity * length;
    clockwise += intensity * length * (start + length / 2 - nodes[a]);
  }
  const far = b === undefined ? 0 : clockwise / (nodes[b] - nodes[a]);
  forces[a] -= force - far;
  if (b === undefined) moments[a] += clockwise;
  else forces[b] -= far;
}

export function influencer(
  beam: Beam,
  { ofSegment, coefficients }: Moduli,
): (lengths: readonly number[]) => Influence {
  const meshOf = mesher(beam);
  return (lengths) => {
    const mesh = meshOf(lengths);
    balance(mesh);
    const { nodes, supportNodes } = mesh;
    const [a, b] = supportNodes;
    // First each piece's own bending, and what that does at the supports if the left end is level.
    const atFirst = filled(coefficients.length);
    const tilt = filled(coefficients.length);
    let shear = 0;
    let moment = 0;
    const pieces = mesh.pieces.map(
      ({ segment, start, length: l, intensity: q }, e): InfluencePiece => {
        shear -= mesh.forces[e];
        moment -= mesh.moments[e];
        const f = 1 / (beam.segments[segment].section.inertia! * beam.limit);
        const curve = [0, 0, (-f * moment) / 2, (-f * shear) / 6, (f * q) / 24];
        const own = ofSegment[segment];
        const [drop, turn] = [valueAt(curve, l), endSlope(curve, l)];
        const first = e < a ? drop + turn * (nodes[a] - nodes[e + 1]) : 0;
        atFirst[own] += first;
        if (b === undefined) tilt[own] += e < a ? turn : 0;
        else if (e < a) tilt[own] += turn;
        else if (e < b)
          tilt[own] += (drop + turn * (nodes[b] - nodes[e + 1])) / (nodes[b] - nodes[a]);
        const before = moment;
        moment += shear * l - (q * l * l) / 2;
        shear -= q * l;
        const bay = Number(e >= a && a > 0) + Number(b !== undefined && e >= b);
        return {
          start,
          length: l,
          bay,
          moments: [before, moment],
          values: atFirst,
          slopes: tilt,
          own,
          curve,
        };
      },
    );
    // Then the rigid movement that puts the beam back on its supports.
    let values = atFirst.map((value, k) => tilt[k] * nodes[a] - value);
    let slopes = tilt.map((value) => -value);
    for (const piece of pieces) {
      const { own, curve, length } = piece;
      piece.values = values;
      piece.slopes = slopes;
      curve[0] = values[own];
      curve[1] = slopes[own];
      values = weightsOn(piece, length);
      slopes = slopes.slice();
      slopes[own] = endSlope(curve, length);
    }
    return { mesh, pieces };
  };
}

function endSlope(curve: number[], l: number): number {
  return curve[1] + l * (2 * curve[2] + l * (3 * curve[3] + l * 4 * curve[4]));
}

/** Every w_k, at a distance t along a piece. */
export function weightsOn({ values, slopes, own, curve }: InfluencePiece, t: number): number[] {
  const weights = values.slice();
  for (let k = 0; k < weights.length; k++) weights[k] += slopes[k] * t;
  weights[own] = valueAt(curve, t);
  return weights;
}

export function weightsAt({ pieces }: Influence, position: number): number[] {
  const piece = pieces.findLast(({ start }) => start <= position) ?? pieces[0];
  return weightsOn(piece, position - piece.start);
}
