// The repeatable global search over the lengths of a bent beam. Local optima differ in which segments
// are long, and such a family persists as the box changes. So many seeded starts find the families at
// a few levels, and the search on any box then starts from those.
import type { Reach } from '../decision/problem.js';
import { corner, gainSpan, randomDesign, type Design, type Space } from '../decision/space.js';
import { climb, type Foothold, type Pace, type Terrain } from '../numeric/climb.js';
import { memoAsync } from '../numeric/memo.js';
import { project } from '../numeric/project.js';
import { seeded } from '../numeric/random.js';
import { clamp, distance, filled, indices } from '../numeric/vector.js';
import type { Watch } from '../numeric/watch.js';
import { boxAt, type Box } from '../uncertainty/box.js';
import type { Beam } from './beam.js';
import { bendingTerrains } from './bendingTerrain.js';
import type { Moduli } from './moduli.js';

/** The level, the number of starts for six segments, and the number of families kept. */
const SURVEYS = [
  [0, 96, 4],
  [0.3, 32, 2],
  [0.65, 12, 2],
  [1, 12, 1],
];
const SCOUT: Pace = { stride: 0.1, tolerance: 1e-4, allowance: 1e-4 };
const FINISH: Pace = { stride: 0.01, tolerance: 1e-7 };

/** Designs that hold come first, by gain; then the others, by excess. */
function ranked(tops: Foothold[], allowance: number): Foothold[] {
  const rank = ({ excess, objective }: Foothold): number =>
    excess <= allowance ? -objective : 1e12 * (1 + excess);
  return tops.toSorted((a, b) => rank(a) - rank(b));
}

/** Gives the best design found on a box: one that holds, or else the one that comes closest. */
export function bendingSearch(
  beam: Beam,
  moduli: Moduli,
  space: Space,
  watch: Watch,
): (box: Box, reach: Reach) => Promise<{ design: Design; holds: boolean }> {
  const n = space.gain.length;
  const [least, most] = gainSpan(space);
  const terrainOf = bendingTerrains(
    beam,
    moduli,
    space,
    most - least > 1e-9 * Math.abs(most) ? most - least : 1,
  );
  const even = project(filled(n), space, beam.length);
  const boldest = corner(space, space.gain)!;
  const effort = clamp(12 / n, 0.05, 1);

  async function scout(box: Box, reach: Reach, starts: Design[]): Promise<Foothold[]> {
    const terrain = terrainOf(box, reach);
    const tops: Foothold[] = [];
    for (const x of starts)
      tops.push(await climb(terrain, x.concat(filled(terrain.lower.length - n)), SCOUT, watch));
    return ranked(tops, SCOUT.allowance!);
  }

  /** Move limits can close in before the top of a narrow ridge, so climb again while that helps. */
  async function finish(terrain: Terrain, start: number[]): Promise<Foothold> {
    let top = await climb(terrain, start, FINISH, watch);
    for (let round = 0; round < 8; round++) {
      const before = top;
      top = await climb(terrain, before.point, FINISH, watch);
      if (top.objective < before.objective + 1e-5 && top.excess > before.excess - 1e-5) break;
    }
    return top;
  }

  const families = memoAsync(async (reach: Reach) => {
    const random = seeded(3);
    const kept: Design[] = [];
    for (const [level, count, keep] of SURVEYS) {
      const strays = indices(Math.ceil(count * effort)).map((i) =>
        randomDesign(space, random, 1 + (i % 3)),
      );
      const tops = await scout(boxAt(moduli.coefficients, level), reach, [
        even,
        boldest,
        ...kept,
        ...strays,
      ]);
      // Equally good optima are mirror images, or the same layout with other segments playing its parts.
      const distinct = tops.filter(
        (top, i) => i === 0 || Math.abs(top.objective - tops[i - 1].objective) > 1e-3,
      );
      for (const { point } of distinct.slice(0, Math.ceil(keep * effort))) {
        const x = point.slice(0, n);
        if (kept.every((other) => distance(x, other) > 0.02 * beam.length)) kept.push(x);
      }
    }
    return kept;
  });

  return async (box, reach) => {
    const scouted = await scout(box, reach, await families(reach));
    const [first] = scouted;
    const near = scouted.filter(
      (top, i) => i === 0 || (top.excess <= 1e-4 && top.objective > first.objective - 1e-2),
    );
    const tops: Foothold[] = [];
    for (const { point } of near.slice(0, 3)) tops.push(await finish(terrainOf(box, reach), point));
    const [{ point, excess }] = ranked(tops, 1e-10);
    return { design: point.slice(0, n), holds: excess <= 1e-10 };
  };
}
