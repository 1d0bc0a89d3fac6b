import fc from 'fast-check';
import { expect } from 'vitest';
import { seeded } from '../../src/numeric/random.js';

/** Relative to `expected`, or to `scale` where the expected value may be zero. */
export function expectClose(actual, expected, tolerance = 1e-9, scale = 0) {
  if (Array.isArray(expected)) {
    expect(actual).toHaveLength(expected.length);
    expected.forEach((value, i) => expectClose(actual[i], value, tolerance, scale));
    return;
  }
  const allowed = tolerance * Math.max(Math.abs(expected), scale);
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(allowed);
}

/** Checks a property on seeded random cases. STRESS=20 runs twenty times as many. */
export function expectAlways(runs, property) {
  const numRuns = runs * Number(process.env.STRESS ?? 1);
  const seeds = fc.noBias(fc.nat());
  return fc.assert(
    fc.asyncProperty(seeds, async (seed) => void (await property(seeded(seed)))),
    // A smaller seed is no simpler a case, so none is sought.
    { seed: 2012, numRuns, includeErrorInReport: true, endOnFailure: true },
  );
}
