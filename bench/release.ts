// The slowest whole solves. With RELEASE set to a built checkout of an earlier commit, they take turns with its own.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MODEL_NAMES } from '../src/decision/models/model.js';
import { reference, reference2 } from '../test/support/cases.js';
import { median, row, short, spread, timed, verify } from './measure.js';

const WORKS = [
  ["The bar's two maximins", reference('six-segment-tie'), { criteria: ['maximin'] }, 4000, 1],
  ["The bar's whole `solve`", reference('six-segment-tie'), {}, 100, 1],
  ['The whole `solve` of `floor-checks`', reference2('floor-checks'), {}, 7, 1 / 3],
  ['The same, under all six models', reference2('floor-checks'), { models: MODEL_NAMES }, 5, 1 / 3],
];

export async function release() {
  const { RELEASE } = process.env;
  // Both as shipped, and both fresh: the other rows leave this bundle's code optimised for other problems.
  const built = (folder) => import(pathToFileURL(resolve(folder, 'dist/index.js')).href);
  const { parseScenario, solve } = await built('.');
  const earlier = RELEASE && (await built(RELEASE));
  for (const [work, scenario, options, runs, target] of WORKS) {
    const [ours, theirs] = [[], []];
    const [own, old] = [parseScenario, earlier?.parseScenario].map((parse) =>
      parse?.(JSON.stringify(scenario)),
    );
    for (let run = 0; run < runs; run++) {
      const now = await timed(() => solve(own, options));
      ours.push(now.time);
      if (!earlier) continue;
      const then = await timed(() => earlier.solve(old, options));
      theirs.push(then.time);
      const [gain, expected] = [now, then].map(
        ({ value }) => value.models.possibility.maximin.lowerGain,
      );
      verify(work, gain, expected, 1e-3 * Math.abs(expected));
    }
    const ratio = earlier && median(ours) / median(theirs);
    if (earlier)
      row(
        work,
        `${spread(ours)}; then ${spread(theirs)}; ${short(ratio)} times`,
        `${short(target)} times`,
        ratio <= target,
      );
    else row(work, spread(ours), 'none');
  }
}
