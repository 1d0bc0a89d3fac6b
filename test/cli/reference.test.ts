// The built command against answers computed independently with SciPy.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { reference } from '../support/cases.js';
import { command } from '../support/command.js';
import { expectClose } from '../support/expect.js';

const names = readdirSync('test/reference').flatMap(
  (file) => file.match(/^(.*)\.expected\.json$/)?.[1] ?? [],
);

/** A relative tolerance, and the scale below which it is absolute. */
function toleranceFor(path, bending) {
  const [model] = path;
  const key = path.findLast((part) => Number.isNaN(Number(part)));
  const distributed = model !== 'interval' && model !== 'possibility';
  if (
    path[1] === 'maximin' &&
    (bending || distributed || (model === 'possibility' && key !== 'lowerGain'))
  )
    return [1e-3];
  if (distributed && key.endsWith('Probability')) return [1e-4, 1];
  return [bending ? 1e-5 : 1e-6];
}

function expectMatch(actual, expected, path, bending) {
  if (typeof expected === 'number')
    return expectClose(actual, expected, ...toleranceFor(path, bending));
  if (typeof expected !== 'object') return expect(actual, path.join('.')).toBe(expected);
  if (Array.isArray(expected)) expect(actual).toHaveLength(expected.length);
  for (const [key, value] of Object.entries(expected)) {
    if (key !== 'largestMargin') expectMatch(actual[key], value, [...path, key], bending);
  }
  return undefined;
}

test.each(names)('%s', (name) => {
  const [scenario, { models }] = [reference(name), reference(`${name}.expected`)];
  const run = (verb) =>
    JSON.parse(
      command([
        verb,
        `test/reference/${name}.json`,
        '--json',
        ...Object.keys(models).flatMap((model) => ['--model', model]),
      ]).stdout,
    );
  const [solved, checked] = [run('solve'), scenario.designs && run('check')];
  expect(solved.version).toBe(1);
  for (const [model, expected] of Object.entries(models)) {
    const actual = { ...solved.models[model], ...checked?.models[model] };
    expectMatch(actual, expected, [model], Boolean(scenario.limits?.deflection));
    expected.designs?.forEach(({ largestMargin, upperProbability }, i) => {
      if (largestMargin === undefined) return;
      // Over a design that never holds, the largest preference is exactly the maximin's lower gain less the penalty.
      const largest =
        upperProbability === 0
          ? expected.maximin.lowerGain - actual.designs[i].lowerGain
          : largestMargin;
      expect(actual.designs[i].rival.margin).toBeLessThanOrEqual(largest * (1 + 1e-6));
      expect(actual.designs[i].rival.margin).toBeGreaterThan(0.9 * largestMargin);
    });
  }
});
