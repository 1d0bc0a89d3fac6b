// Slow, obvious methods that share no code with the fast ones they check.
import { times, total, limitOf } from './cases.js';

function cut({ cuts }, level) {
  const i = Math.max(
    1,
    cuts.findIndex((one) => one.level >= level),
  );
  const t = (level - cuts[i - 1].level) / (cuts[i].level - cuts[i - 1].level);
  return ['min', 'max'].map((end) => cuts[i - 1][end] * (1 - t) + cuts[i][end] * t);
}

/** Every corner of the cut, as a modulus for each segment. Corners i and i ^ 2ᵏ share an edge. */
export function corners(beam, level = 0) {
  const owner = beam.segments.map(({ material }, i) =>
    beam.materials[material].oneBatch
      ? beam.segments.findIndex((other) => other.material === material)
      : i,
  );
  const ends = beam.segments.map(({ material }) => cut(beam.materials[material].modulus, level));
  return times(2 ** owner.length, (bits) => owner.map((own, i) => ends[i][(bits >> own) & 1]));
}

/** The elongation, in limits. */
export function usage(beam, x, moduli) {
  return (
    total(
      x.map(
        (length, i) => (beam.loads[0].force * length) / (beam.segments[i].section.area * moduli[i]),
      ),
    ) / limitOf(beam)
  );
}

export function gainOf({ segments, materials, objective }, x) {
  return total(
    x.map(
      (length, i) =>
        length *
        (objective.type === 'cost'
          ? -(segments[i].costPerMetre ?? materials[segments[i].material].costPerMetre)
          : Number(segments[i].material === objective.material)),
    ),
  );
}

/** The least of G_z − G_x over one cut. Its extremes lie at corners, or where an edge crosses x's limit. */
export function leastDifference(beam, z, x, level) {
  const points = corners(beam, level).map((moduli) => [
    usage(beam, z, moduli),
    usage(beam, x, moduli),
  ]);
  const crossings = points.flatMap(([z0, x0], i) =>
    times(x.length, (k) => points[i ^ (1 << k)])
      .filter(([, x1]) => x0 < 1 && x1 > 1)
      .map(([z1, x1]) => [z0 + ((z1 - z0) * (1 - x0)) / (x1 - x0), 1]),
  );
  const earned = (gain, used) => (used <= 1 + 1e-9 ? gain : beam.penalty);
  const [gainZ, gainX] = [gainOf(beam, z), gainOf(beam, x)];
  return Math.min(
    ...[...points, ...crossings].map(
      ([usedZ, usedX]) => earned(gainZ, usedZ) - earned(gainX, usedX),
    ),
  );
}

/** Its integral over the levels. It is a rising step function, so halving finds each step. */
export function integratedPreference(beam, z, x) {
  const at = (level) => leastDifference(beam, z, x, level);
  const part = (a, b, low, high) => {
    if (low === high || b - a < 1e-11) return (b - a) * low;
    const middle = at((a + b) / 2);
    return part(a, (a + b) / 2, low, middle) + part((a + b) / 2, b, middle, high);
  };
  return part(0, 1, at(0), at(1));
}

/** The best gain of a bar that holds at these moduli: at a vertex, at most two lengths are off their bounds. */
export function bestGain(beam, moduli) {
  const n = moduli.length;
  const unit = times(n, (i) =>
    usage(
      beam,
      times(n, (j) => Number(i === j)),
      moduli,
    ),
  );
  let best = -Infinity;
  for (let bits = 0; bits < 2 ** n; bits++) {
    const bounded = beam.segments.map((segment, i) =>
      (bits >> i) & 1 ? segment.maxLength : segment.minLength,
    );
    for (let i = 0; i < n; i++) {
      const x = bounded.with(i, bounded[i] + beam.length - total(bounded));
      for (let j = i; j < n; j++) {
        const shift = j === i ? 0 : (1 - usage(beam, x, moduli)) / (unit[j] - unit[i]);
        const y = x.map((length, k) => length + (k === j ? shift : 0) - (k === i ? shift : 0));
        const within = y.every(
          (length, k) =>
            length >= beam.segments[k].minLength - 1e-12 &&
            length <= beam.segments[k].maxLength + 1e-12,
        );
        if (within && usage(beam, y, moduli) <= 1 + 1e-12) best = Math.max(best, gainOf(beam, y));
      }
    }
  }
  return best;
}
