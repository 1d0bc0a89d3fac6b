// How often two designs fail together under an imprecise random box, by sampling.
import { memo } from '../../numeric/memo.js';
import { quasiRandom } from '../../numeric/random.js';
import { SLACK } from '../../numeric/tolerances.js';
import { clamp, indices } from '../../numeric/vector.js';
import type { Box } from '../../uncertainty/box.js';
import { bestExcess, failsWhereHolds, worstExcess, type Row } from '../../uncertainty/row.js';
import type { Design } from '../core/design.js';
import type { JointChances } from '../core/gain.js';
import type { Problem } from '../core/problem.js';
import { excessWhereHolds } from '../core/separation.js';
import type { SeriesSystem } from '../core/seriesSystem.js';
import type { Reliability } from './reliability.js';
import { RUNS } from './sampledChance.js';

const RUN_LENGTH = 1024;
const ROUGH_LENGTH = 256;

interface Events {
  xHolds(box: Box): boolean;
  zFails(box: Box): boolean;
  both(box: Box): boolean;
}

const linearEvents = (z: Row[], x: Row[]): Events => ({
  xHolds: (box) => x.every((row) => bestExcess(row, box) <= SLACK),
  zFails: (box) => z.some((row) => worstExcess(row, box) > SLACK),
  both: (box) => failsWhereHolds(z, x, box),
});

const searchedEvents = (z: SeriesSystem, x: SeriesSystem): Events => ({
  xHolds: (box) => x.best(box, SLACK).excess <= SLACK,
  zFails: (box) => z.worst(box) > SLACK,
  both: (box) => excessWhereHolds(z, x, box) > SLACK,
});

/** Where a fine sampling leaves doubt, it is counted against the rival. */
export function jointChanceSampler(
  problem: Problem,
  { source, designPoints }: Reliability,
): (
  z: Design,
  x: Design,
  known: Pick<JointChances, 'xHolds' | 'zFails'>,
  fine: boolean,
) => JointChances {
  const run = memo((seed: number) =>
    quasiRandom(problem.coefficients.length + 1, RUN_LENGTH, seed).map((u) =>
      source.at((k) => u[k + 1], u[0]),
    ),
  );
  return (z, x, known, fine) => {
    const [rival, own] = [problem.limitsOf(z), problem.limitsOf(x)];
    const exact = rival.rows && own.rows;
    const planes = (system: SeriesSystem): Row[] =>
      system.rows ?? designPoints(system, 'lower').map(({ row }) => row);
    const { xHolds, zFails, both } =
      fine && !exact ? searchedEvents(rival, own) : linearEvents(planes(rival), planes(own));
    const boxes = fine ? indices(exact ? RUNS : 1).flatMap(run) : run(0).slice(0, ROUGH_LENGTH);
    const apart = both(problem.whole);
    // Shares of the rarer event, whose own chance is known better.
    const zRarer = known.zFails < known.xHolds;
    const rare = boxes.filter(zRarer ? zFails : xHolds);
    const overlap = rare.filter(zRarer ? xHolds : zFails);
    const together = apart ? overlap.filter(both) : [];
    const share = (count: number, sign: number): number => {
      const n = rare.length;
      // Two standard errors, and one sample.
      const doubt = fine ? 1 + 2 * Math.sqrt((count * (n - count)) / n) : 0;
      return n === 0 ? Number(sign > 0) : clamp((count + sign * doubt) / n, 0, 1);
    };
    const least = Math.min(known.xHolds, known.zFails);
    const either = Math.min(1, known.xHolds + known.zFails - least * share(overlap.length, -1));
    return { ...known, either, both: apart ? least * share(together.length, 1) : 0 };
  };
}
