// Where the ascents at one end of a range start. Between two designs that waste little lie others that waste
// more, so the furthest maximal designs have most variables at a bound, and each such face has its own optimum.
import { axis, corner, type Design, type Space } from '../../decision/core/design.js';
import { weakMemo } from '../../numeric/memo.js';
import { project } from '../../numeric/project.js';
import { bestBy, blend, dot, indices, sum } from '../../numeric/vector.js';
import { boxAt } from '../../uncertainty/box.js';
import type { RangeEnd } from './rangeEnds.js';
import { failureLevel, rivalsOf, type RangeSearch } from './movingRivals.js';
import type { Start } from './rangeAscent.js';
import type { RangeBound } from './rangeBound.js';
import { holdingRows, lpRowAt, rowAt } from '../linearSystem.js';

export interface StartSource {
  search: RangeSearch;
  /** No maximal design has a lower p. */
  leastPossible: number;
  random(): number;
}

export interface Starts {
  /** Whether a face next to the record holder's is still to be tried. */
  hasNeighbour(): boolean;
  /** One that has not been tried, if one comes up. */
  next(): Start | undefined;
}

/** The most corners of which one start is the best. */
const CORNERS = 16;
/** The neighbouring faces wait for so many other starts, which usually change the record holder. */
const FIRST_STARTS = 2;
/** A variable within this share of the total is at its bound. */
const AT_BOUND = 1e-6;

interface Neighbour {
  name: string;
  space: Space;
}

/** The faces that have one more variable at a bound than x's has. Each space holds only that one there. */
function neighbours(space: Space, x: Design, pushed?: number): Neighbour[] {
  const total = space.total!;
  const sides = [space.lower, space.upper];
  const face = x.map((value, i) =>
    i === pushed ? -1 : sides.findIndex((ends) => Math.abs(ends[i] - value) < AT_BOUND * total),
  );
  return sides.flatMap((ends, side) =>
    face.flatMap((at, i) => {
      const [lower, upper] = sides.map((bounds) => bounds.with(i, ends[i]));
      const open = at < 0 && i !== pushed && sum(lower) < total && sum(upper) > total;
      return open ? { name: `${face} ${i} ${side}`, space: { ...space, lower, upper } } : [];
    }),
  );
}

/** The best design of a face that is as safe as the record holder and reaches as far, or else the nearest. */
function onFace(search: RangeSearch, { leader, index }: RangeEnd, face: Space): Design {
  const { system } = search;
  const x = leader();
  const alpha = failureLevel(system, rowAt(system.inequalities[0], x));
  const level = alpha < 1 ? alpha : rivalsOf(search, x).possibility;
  const box = boxAt(system.coefficients, level);
  const rows = holdingRows(system, box, alpha < 1 ? 'everywhere' : 'somewhere');
  const [lower, upper] = [face.lower, face.upper].map((ends) => ends.with(index!, x[index!]));
  return (
    corner({ ...face, lower, upper }, face.gain, rows) ??
    corner(face, face.gain, rows) ??
    project(x, face, face.total!)
  );
}

/**
 * The best design at a point of a cut whose level is at least `lowest`, with each coefficient `soft` or stiff.
 * It is kept from growing safer there, or every ascent would slide to the same designs.
 */
function bestAt({ search, random }: StartSource, lowest: number, soft: () => boolean): Start {
  const { coefficients, inequalities, space } = search.system;
  const { lo, hi } = boxAt(coefficients, 1 - random() * (1 - lowest));
  const point = lo.map((low, k) => (soft() ? hi[k] : low));
  const row = lpRowAt(inequalities[0], point, space.gain.length);
  const design = corner(space, space.gain, [row]) ?? search.maximin;
  return { design, floors: [{ values: row.values, min: dot(row.values, design), max: Infinity }] };
}

/** A design as far as the record, on a face where only two other variables are free. It is the best there, or lies at random. */
function onAnyFace(source: StartSource, end: RangeEnd): Start | undefined {
  const { random } = source;
  const { system } = source.search;
  const { space } = system;
  const total = space.total!;
  const others = indices(space.gain.length).filter((i) => i !== end.index);
  const free = [0, 1].flatMap(() => others.splice(Math.floor(random() * others.length), 1));
  const [lower, upper] = [space.lower.slice(), space.upper.slice()];
  for (const i of others) {
    const fits = sum(lower) - lower[i] + upper[i] < total;
    lower[i] = upper[i] = fits && random() < 0.5 ? upper[i] : lower[i];
  }
  const at = (ends: number[]): number[] =>
    end.index === undefined ? ends : ends.with(end.index, end.sign * end.record());
  const edge = { ...space, lower: at(lower), upper: at(upper) };
  const level = random() < 0.5 ? 1 : source.leastPossible;
  const holding = holdingRows(system, boxAt(system.coefficients, level), 'somewhere');
  const [first, second] = [1, -1].map((sign) => corner(edge, axis(space, free[0], sign), holding));
  const design =
    random() < 0.5
      ? corner(edge, space.gain, holding)
      : first && second && blend(first, second, random());
  return design && { design, bounds: { lower, upper } };
}

type StartMaker = (source: StartSource, end: RangeEnd, bound: RangeBound) => Start | undefined;

const ofBound: StartMaker = (_, end, bound) => ({ design: bound.next()?.design ?? end.leader() });
const ofLeader: StartMaker = (_, end) => ({ design: end.leader() });
/** A rival gains least over a design that only just holds at the likely values, so the most waste survives there. */
const softestLikely: StartMaker = (source) => bestAt(source, 1, () => true);
const stiffestLikely: StartMaker = (source) => bestAt(source, 1, () => false);
const bolder: StartMaker = (source) => bestAt(source, source.leastPossible, () => false);
/** No rival gains more and holds wherever the best design at some point does. Of a few, the furthest is taken. */
const atAnyCorner: StartMaker = (source, end) =>
  bestBy(
    indices(1 + Math.floor(CORNERS * source.random() ** 2)).map(() =>
      bestAt(source, 0, () => source.random() < 0.5),
    ),
    ({ design }) => end.reachOf(design),
  );

/** Taken in turn. Those that set most records come first and most often. */
const MAKERS: StartMaker[] = [
  ofBound,
  softestLikely,
  ofLeader,
  atAnyCorner,
  onAnyFace,
  onAnyFace,
  ofBound,
  onAnyFace,
  stiffestLikely,
  onAnyFace,
  atAnyCorner,
  onAnyFace,
  bolder,
  onAnyFace,
];

export function rangeStarts(source: StartSource, end: RangeEnd, bound: RangeBound): Starts {
  const { space } = source.search.system;
  const tried = new Set<string>();
  let turn = 0;
  const faces = weakMemo((leader: Design) => neighbours(space, leader, end.index));
  const neighbour = (): Neighbour | undefined =>
    end.index === undefined ? undefined : faces(end.leader()).find(({ name }) => !tried.has(name));
  return {
    hasNeighbour: () => neighbour() !== undefined,
    next() {
      const face = turn >= FIRST_STARTS && neighbour();
      if (face) {
        tried.add(face.name);
        return { design: onFace(source.search, end, face.space), bounds: face.space };
      }
      for (let count = 0; count < MAKERS.length; count++) {
        const start = MAKERS[turn++ % MAKERS.length](source, end, bound);
        const name = `${start?.design} ${start?.bounds?.upper}`;
        if (start && !tried.has(name)) {
          tried.add(name);
          return start;
        }
      }
      return undefined;
    },
  };
}
