// The landscape of one bending search: the gain, under the limit on each bay's peak deflection.
import type { Reach } from '../decision/problem.js';
import type { Space } from '../decision/space.js';
import type { Foothold, Terrain } from '../numeric/climb.js';
import { dot, filled } from '../numeric/vector.js';
import { pointBox, type Box } from '../uncertainty/box.js';
import type { Beam } from './beam.js';
import { peaks, worstCorner, type Peak } from './envelope.js';
import { influencer, weightsOn, type Influence } from './influence.js';
import { weightPerMetre } from './mesh.js';
import type { Moduli } from './moduli.js';

/** The sagging moment at `t` from a unit downward load at `s`. */
function unitMoment({ supports: [a, b], length }: Beam, s: number, t: number): number {
  const load = -Math.max(0, t - s);
  if (!b) return t >= a.at && a.at < length ? load + (t - s) : load;
  const far = (s - a.at) / (b.at - a.at);
  return load + (1 - far) * Math.max(0, t - a.at) + far * Math.max(0, t - b.at);
}

/**
 * How a peak moves with each length. Moving the joint at b swaps one flexibility for another, which by
 * virtual work adds M(b)·m(b)·Δ(c/I). It also swaps their weights, whose effect at the peak equals, by
 * reciprocity, the deflection at b under a load at the peak.
 */
function peakSlopes(
  beam: Beam,
  moduli: Moduli,
): (x: number[], influence: Influence, peak: Peak, c: number[]) => number[] {
  const weights = beam.segments.map((segment) => weightPerMetre(beam, segment));
  const uneven = weights.some((weight) => weight !== weights[0]);
  return (x, { mesh, pieces }, { at, sign }, c) => {
    const flexibility = beam.segments.map(
      ({ section }, i) => c[moduli.ofSegment[i]] / (section.inertia! * beam.limit),
    );
    const probe = uneven
      ? influencer({ ...beam, loads: [{ type: 'point', force: 1, at }] }, moduli)(x)
      : undefined;
    const slope = filled(x.length);
    for (let j = x.length - 2; j >= 0; j--) {
      const node = mesh.jointNodes[j];
      const moment = node < pieces.length ? pieces[node].moments[0] : pieces[node - 1].moments[1];
      let change =
        moment * unitMoment(beam, at, mesh.nodes[node]) * (flexibility[j] - flexibility[j + 1]);
      if (probe) {
        const last = probe.pieces[probe.pieces.length - 1];
        const there =
          probe.pieces[probe.mesh.jointNodes[j]]?.values ?? weightsOn(last, last.length);
        change += (weights[j] - weights[j + 1]) * dot(there, c);
      }
      slope[j] = slope[j + 1] + sign * change;
    }
    return slope;
  };
}

/**
 * A point is a design. To hold `somewhere`, it is followed by the place of each compliance within the
 * box, from 0 to 1. The objective is the gain over `scale`.
 */
export function bendingTerrains(
  beam: Beam,
  moduli: Moduli,
  space: Space,
  scale: number,
): (box: Box, reach: Reach) => Terrain {
  const influenceOf = influencer(beam, moduli);
  const slopeOf = peakSlopes(beam, moduli);
  const n = space.gain.length;
  return (box, reach) => {
    const widths = reach === 'somewhere' ? box.lo.map((least, k) => box.hi[k] - least) : [];
    const objective = space.gain.map((gain) => gain / scale).concat(filled(widths.length));
    const at = (point: number[]): Foothold => {
      const x = point.slice(0, n);
      const influence = influenceOf(x);
      const within =
        reach === 'somewhere'
          ? pointBox(widths.map((width, k) => box.lo[k] + width * point[n + k]))
          : box;
      const found = peaks(influence, within);
      const highest = Math.max(...found.map(({ value }) => value));
      const linearised = (peak: Peak): { excess: number; slope: number[] } => ({
        excess: peak.value - 1,
        slope: slopeOf(x, influence, peak, worstCorner(peak.weights, within)).concat(
          widths.map((width, k) => width * peak.weights[k]),
        ),
      });
      return {
        point,
        objective: dot(objective, point),
        excess: highest - 1,
        slopes: () => ({
          objective,
          constraints: found.filter(({ value }) => value > 0.3 * highest).map(linearised),
        }),
      };
    };
    return {
      lower: space.lower.concat(filled(widths.length)),
      upper: space.upper.concat(filled(widths.length, 1)),
      equalities: space.equalities,
      creased: true,
      at,
    };
  };
}
