// The response of one design at known moduli. Knows nothing of uncertainty.
// Signs: tension, downward deflection and sagging moment are positive, and shear is dM/ds.
import { farthest, valueAt, type Polynomial } from '../numeric/polynomial.js';
import { bestBy } from '../numeric/vector.js';
import { solveElements } from './assembly.js';
import { axialForce } from './bar.js';
import type { Beam } from './beam.js';
import { mesher, type Mesh, type Piece } from './mesh.js';

/** Exact results along one element, as polynomials in the distance from its start. */
export interface Stretch extends Piece {
  /** Away from the wall in a bar, and downward in bending. */
  displacement: Polynomial;
  /** The axial force in a bar, and the shear in bending. */
  force: Polynomial;
  moment: Polynomial;
}

export interface Response {
  stretches: Stretch[];
  /** One for each support: upward (in a bar, against a tensile load) and anticlockwise. */
  reactions: { at: number; force: number; moment: number }[];
  /** The displacement of greatest magnitude. */
  peak: { at: number; value: number };
}

type Solved = Pick<Response, 'stretches' | 'reactions'>;

function stretchBar(
  beam: Beam,
  { nodes, pieces, supportNodes: [wall] }: Mesh,
  moduli: readonly number[],
): Solved {
  const tip = wall === 0 ? pieces.length : 0;
  const outward = wall === 0 ? 1 : -1;
  const rigidity = pieces.map(
    ({ segment }) => moduli[segment] * beam.segments[segment].section.area!,
  );
  const { displacements, endForces, reactions } = solveElements(
    nodes.map((_, i) => ({
      load: [i === tip ? outward * axialForce(beam) : 0],
      held: [i === wall],
    })),
    pieces.map(({ length }, e) => ({
      transfer: [[1]],
      flexibility: [[length / rigidity[e]]],
      sag: [0],
      resultant: [0],
    })),
  );
  return {
    stretches: pieces.map(({ segment, start, length }, e) => ({
      segment,
      start,
      length,
      intensity: 0,
      displacement: [outward * displacements[e][0], (outward * endForces[e][0]) / rigidity[e]],
      force: endForces[e],
      moment: [0],
    })),
    reactions: [{ at: nodes[wall], force: -outward * reactions[wall][0], moment: 0 }],
  };
}

/** Euler-Bernoulli elements. A node has a deflection and a slope, so its moments are clockwise. */
function bendBeam(beam: Beam, mesh: Mesh, moduli: readonly number[]): Solved {
  const { nodes, pieces, supportNodes } = mesh;
  const rigidity = pieces.map(
    ({ segment }) => moduli[segment] * beam.segments[segment].section.inertia!,
  );
  // In units of the beam's length and of its least rigidity, every entry is at most about 1.
  const span = beam.length;
  const least = Math.min(...rigidity);
  const slopeUnit = span ** 2 / least;
  const { displacements, endForces, reactions } = solveElements(
    nodes.map((_, i) => {
      const support = beam.supports[supportNodes.indexOf(i)];
      return {
        load: [mesh.forces[i], -mesh.moments[i] / span],
        held: [support !== undefined, support?.type === 'fixed'],
      };
    }),
    pieces.map(({ length, intensity }, e) => {
      const [l, w, f] = [length / span, intensity * length, least / rigidity[e]];
      return {
        transfer: [
          [1, l],
          [0, 1],
        ],
        flexibility: [
          [(f * l ** 3) / 3, (f * l ** 2) / 2],
          [(f * l ** 2) / 2, f * l],
        ],
        sag: [(f * w * l ** 3) / 8, (f * w * l ** 2) / 6],
        resultant: [w, (w * l) / 2],
      };
    }),
  );
  const stretches = pieces.map((piece, e): Stretch => {
    const { length: l, intensity: q } = piece;
    const shear = endForces[e][0] + q * l;
    const moment = -(endForces[e][1] * span + endForces[e][0] * l + (q * l * l) / 2);
    const [deflection, slope] = [
      displacements[e][0] * slopeUnit * span,
      displacements[e][1] * slopeUnit,
    ];
    // EI·δ'' = −M
    const bent = [-moment / 2, -shear / 6, q / 24].map((term) => term / rigidity[e]);
    return {
      ...piece,
      displacement: [deflection, slope, ...bent],
      force: [shear, -q],
      moment: [moment, shear, -q / 2],
    };
  });
  return {
    stretches,
    reactions: supportNodes.map((i) => ({
      at: nodes[i],
      force: 0 - reactions[i][0],
      moment: 0 - reactions[i][1] * span,
    })),
  };
}

/** Where along one stretch a result is greatest in magnitude, and its value there. */
export function peakOf(
  stretch: Stretch,
  result: 'displacement' | 'force' | 'moment',
): { at: number; value: number } {
  const p = stretch[result];
  const t = farthest(p, 0, stretch.length);
  return { at: stretch.start + t, value: valueAt(p, t) };
}

/** `moduli` has one value for each segment. */
export function respond(
  beam: Beam,
  lengths: readonly number[],
  moduli: readonly number[],
  mesh = mesher(beam),
): Response {
  const { stretches, reactions } = (beam.response === 'elongation' ? stretchBar : bendBeam)(
    beam,
    mesh(lengths),
    moduli,
  );
  const peaks = stretches.map((stretch) => peakOf(stretch, 'displacement'));
  return { stretches, reactions, peak: bestBy(peaks, ({ value }) => Math.abs(value)) };
}
