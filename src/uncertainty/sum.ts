// The distribution of a sum of independent terms, by convolution on a lattice. The widest term keeps
// its exact distribution function. The others are spread over the lattice so that each cell keeps its
// mass, mean and variance, which makes the error fall as the fourth power of a smooth term's cells.
import { TAIL, AGREEMENT, CONVERGED, CONVOLUTION, SLACK } from '../numeric/tolerances.js';
import { bestBy, clamp, filled, sum, type Range } from '../numeric/vector.js';

export interface Term {
  support: Range;
  /** The support without its negligible tails. */
  bulk: Range;
  /** The width over which the distribution function is smooth, which sets the size of a cell. */
  spread: number;
  /** Only ever asked within the bulk. */
  cdf(value: number): number;
}

/** Masses at origin + i·step. */
interface Lattice {
  origin: number;
  masses: number[];
}

/** Cells across the widest term: enough to steer a search. */
const ROUGH = 24;

function discretise({ bulk: [from, to], cdf }: Term, step: number, room: number): Lattice {
  const end = Math.min(to, from + room);
  const cell = Math.min(step, (end - from) / 6);
  const origin = from + cell / 2 - step;
  const masses = filled(Math.ceil((end - from) / step) + 3);
  const place = (centre: number, mass: number, first: number, second: number): void => {
    const position = (centre - origin) / step;
    const node = Math.max(1, Math.round(position));
    const d = position - node;
    const mean = first / step + d * mass;
    const square = second / step ** 2 + (2 * d * first) / step + d * d * mass;
    masses[node - 1] += (square - mean) / 2;
    masses[node] += mass - square;
    masses[node + 1] += (square + mean) / 2;
  };
  // Either end can hold an atom.
  const inset = (AGREEMENT / 10) * cell;
  let before = cdf(from + inset);
  place(from, before, 0, 0);
  for (let i = 0; from + i * cell < end - inset; i++) {
    const left = from + i * cell;
    const right = Math.min(left + cell, end - inset);
    const width = right - left;
    const after = cdf(right);
    const first = (width / 3) * (before - 2 * cdf(left + width / 2) + after);
    place(left + width / 2, after - before, first, ((after - before) * width * width) / 12);
    before = after;
  }
  if (end === to) place(to, 1 - before, 0, 0);
  return { origin, masses };
}

function convolve(a: Lattice, b: Lattice, step: number, highest: number): Lattice {
  const origin = a.origin + b.origin;
  const count = Math.min(
    a.masses.length + b.masses.length - 1,
    Math.ceil((highest - origin) / step) + 1,
  );
  const masses = filled(Math.max(1, count));
  for (let i = 0; i < a.masses.length; i++) {
    const mass = a.masses[i];
    const last = Math.min(b.masses.length, count - i);
    for (let j = 0; j < last; j++) masses[i + j] += mass * b.masses[j];
  }
  const matters = (mass: number): boolean => Math.abs(mass) > Number.EPSILON / 2;
  const first = Math.max(0, masses.findIndex(matters));
  return {
    origin: origin + first * step,
    masses: masses.slice(first, masses.findLastIndex(matters) + 1),
  };
}

/** The distribution function of the sum, good up to `reach`. */
export function sumCdf(
  terms: readonly Term[],
  cells: number,
  reach = Infinity,
): (value: number) => number {
  const widest = bestBy(terms, (term) => term.spread);
  const least = sum(terms.map(({ bulk }) => bulk[0]));
  const room = Math.min(reach, sum(terms.map(({ bulk }) => bulk[1]))) - least;
  const others = terms.filter((term) => term !== widest);
  const longest = Math.max(0, ...others.map(({ bulk }) => Math.min(room, bulk[1] - bulk[0])));
  const step = Math.max(Math.min(room, widest.spread), longest / 16) / cells;
  // Interpolation leaks a little mass a few cells either way.
  const margin = 8 * step;
  let lattice: Lattice = { origin: 0, masses: [1] };
  let floor = 0;
  for (const term of others) {
    floor += term.bulk[0];
    lattice = convolve(lattice, discretise(term, step, room + margin), step, floor + room + margin);
  }
  const { origin, masses } = lattice;
  const [from, to] = widest.bulk;
  // An atom at an end of the widest term is spread over one cell, or the result would jump at each node.
  const inset = SLACK * (to - from);
  const [first, last] = [widest.cdf(from + inset), 1 - widest.cdf(to - inset)];
  const stepped = others.length > 0 && first + last > AGREEMENT;
  const ramp = (past: number): number => clamp(past / step + 0.5, 0, 1);
  const smoothed = (left: number): number =>
    first * (ramp(left - from) - 1) +
    widest.cdf(clamp(left, from + inset, to - inset)) +
    last * ramp(left - to);
  const plain = (left: number): number => (left >= to ? 1 : widest.cdf(left));
  const [cdf, start] = stepped ? [smoothed, from - step / 2] : [plain, from];
  return (value) => {
    let chance = 0;
    for (let i = 0; i < masses.length; i++) {
      const left = value - origin - i * step;
      if (left < start) break;
      chance += masses[i] * cdf(left);
    }
    return clamp(chance, 0, 1);
  };
}

function mirrored({ support, bulk, spread, cdf }: Term): Term {
  return {
    support: [-support[1], -support[0]],
    bulk: [-bulk[1], -bulk[0]],
    spread,
    cdf: (value) => 1 - cdf(-value),
  };
}

/**
 * P(Σ terms ≤ bound). Unless `rough`, the lattice is refined until two results agree.
 * It is 0 or 1 only when that is certain.
 */
export function chanceAtMost(terms: readonly Term[], bound: number, rough = false): number {
  if (bound >= sum(terms.map(({ support }) => support[1]))) return 1;
  const below = bound - sum(terms.map(({ bulk }) => bulk[0]));
  const above = sum(terms.map(({ bulk }) => bulk[1])) - bound;
  if (below <= 0) return 0;
  if (above <= 0) return 1 - TAIL;
  // Work from the nearer end of the sum's range, where the lattice is the finer.
  const estimate = (cells: number): number =>
    below <= above
      ? sumCdf(terms, cells, bound)(bound)
      : 1 - sumCdf(terms.map(mirrored), cells, -bound)(-bound);
  let chance = estimate(rough ? ROUGH : 64);
  for (let cells = 128; !rough && cells <= 2048; cells *= 2) {
    const coarser = chance;
    chance = estimate(cells);
    const tolerance = clamp(
      CONVOLUTION.relative * Math.min(chance, 1 - chance),
      CONVERGED,
      CONVOLUTION.absolute,
    );
    if (Math.abs(chance - coarser) <= tolerance) break;
  }
  return Math.min(chance, 1 - TAIL);
}
