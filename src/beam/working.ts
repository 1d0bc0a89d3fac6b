// One design at its governing moduli, segment by segment: enough to check the answer by hand.
import { valueAt } from '../numeric/polynomial.js';
import { bestBy, dot, indices, sum } from '../numeric/vector.js';
import type { Beam } from './beam.js';
import { peakOf, respond, type Response } from './finiteElements.js';
import { governingModuli } from './governing.js';

export interface SegmentWorking {
  modulus: number;
  /** Of greatest magnitude: axial, or in the outer fibre. Unknown without a section modulus. */
  stress?: number;
  /** Its part of the peak response, to which the parts add up. */
  part: number;
}

export interface Working {
  /** At the moduli that give the greatest peak. */
  response: Response;
  segments: SegmentWorking[];
  /** Empty for a bar. */
  pieces: WorkPiece[];
}

export function workingOf(beam: Beam, x: number[]): Working {
  const moduli = governingModuli(beam, x).worst;
  const response = respond(beam, x, moduli);
  const bent = beam.response === 'deflection';
  const pieces = bent ? virtualWork(beam, x, moduli, response.peak.at) : [];
  const segments = indices(x.length).map((i): SegmentWorking => {
    const { area, sectionModulus } = beam.segments[i].section;
    const stretches = response.stretches.filter(({ segment }) => segment === i);
    const actions = stretches.map((stretch) =>
      bent ? peakOf(stretch, 'moment').value : stretch.force[0],
    );
    const property = bent ? sectionModulus : area;
    const stress = property && bestBy([0, ...actions], Math.abs) / property;
    const part = bent
      ? sum(pieces.map((piece) => (piece.segment === i ? piece.part : 0)))
      : (stress! * x[i]) / moduli[i];
    return { modulus: moduli[i], stress, part };
  });
  return { response, segments, pieces };
}

export interface WorkPiece {
  segment: number;
  from: number;
  to: number;
  /** At its start, middle and end: the moment M, and the moment m from a unit load at the peak. */
  moments: number[];
  unitMoments: number[];
  /** ∫ M·m / EI, for which Simpson's rule is exact. */
  part: number;
}

/** A bent beam's peak deflection by virtual work, in pieces along which both moments are smooth. */
function virtualWork(beam: Beam, x: number[], moduli: number[], at: number): WorkPiece[] {
  const { stretches } = respond(
    { ...beam, loads: [...beam.loads, { type: 'point', force: 0, at }] },
    x,
    moduli,
  );
  const unit = respond({ ...beam, loads: [{ type: 'point', force: 1, at }] }, x, moduli).stretches;
  return stretches.map(({ segment, start, length, moment }) => {
    const steps = [0, length / 2, length];
    const carrier = unit.findLast((stretch) => stretch.start <= start + length / 2)!;
    const moments = steps.map((t) => valueAt(moment, t));
    const unitMoments = steps.map((t) => valueAt(carrier.moment, start + t - carrier.start));
    const integral =
      (length / 6) *
      dot(
        [1, 4, 1],
        moments.map((value, i) => value * unitMoments[i]),
      );
    return {
      segment,
      from: start,
      to: start + length,
      moments,
      unitMoments,
      part: integral / (moduli[segment] * beam.segments[segment].section.inertia!),
    };
  });
}

export interface Station {
  at: number;
  segment: number;
  displacement: number;
  force: number;
  moment: number;
}

/** The results at about `count` stations, with every peak, and both sides of every jump. */
export function stationsOf({ stretches }: Response, length: number, count = 100): Station[] {
  const stations = stretches.flatMap((stretch) => {
    const { start, segment, displacement, force, moment } = stretch;
    const steps = Math.ceil((count * stretch.length) / length);
    const peaks = (['displacement', 'moment'] as const).map(
      (result) => peakOf(stretch, result).at - start,
    );
    return [...indices(steps + 1).map((i) => (stretch.length * i) / steps), ...peaks]
      .sort((a, b) => a - b)
      .filter((t, i, all) => i === 0 || t - all[i - 1] > 1e-9 * stretch.length)
      .map((t) => ({
        at: start + t,
        segment,
        displacement: valueAt(displacement, t),
        force: valueAt(force, t),
        moment: valueAt(moment, t),
      }));
  });
  // What is zero but for rounding should read as zero.
  for (const key of ['displacement', 'force', 'moment'] as const) {
    const most = stations.reduce((size, station) => Math.max(size, Math.abs(station[key])), 0);
    for (const station of stations) if (Math.abs(station[key]) < 1e-11 * most) station[key] = 0;
  }
  return stations;
}
