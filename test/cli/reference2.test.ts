// The built command against answers to version-2 scenarios computed independently with SciPy.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { reference2 } from '../support/cases.js';
import { command } from '../support/command.js';
import { expectClose } from '../support/expect.js';

const names = readdirSync('test/reference-2').flatMap(
  (file) => file.match(/^(.*)\.expected\.json$/)?.[1] ?? [],
);

function expectDesign(actual, { name, gain, lowerProbability, checks = [], choices }, model) {
  expect([actual.name, actual.choices]).toEqual([name, choices]);
  if (gain !== undefined) expectClose(actual.gain, gain, 1e-6);
  if (lowerProbability !== undefined)
    expectClose(
      actual.lowerProbability,
      lowerProbability,
      model === 'probability' ? 5e-3 : 2e-3,
      1,
    );
  checks.forEach(({ type, most }, i) => {
    const { utilisation, bound } = actual.checks[i];
    expect(actual.checks[i].type).toBe(type);
    expectClose(utilisation[1], most, 1e-4);
    expect(bound >= utilisation[1] && bound <= 1.001 * utilisation[1]).toBe(true);
  });
}

test.each(names)('%s', (name) => {
  const { models } = reference2(`${name}.expected`);
  const run = (verb, key, ...flags) => {
    const asked = Object.keys(models).filter((model) => models[model][key]);
    const all = [
      verb,
      `test/reference-2/${name}.json`,
      '--json',
      ...asked.flatMap((model) => ['--model', model]),
      ...flags,
    ];
    return asked.length > 0 ? JSON.parse(command(all).stdout).models : {};
  };
  const solved = run(
    'solve',
    'maximin',
    ...(models.interval.maximal ? [] : ['--criterion', 'maximin']),
  );
  const checked = run('check', 'designs');
  for (const [model, { maximin, maximal, designs = [] }] of Object.entries(models)) {
    designs.forEach((expected, i) => expectDesign(checked[model].designs[i], expected, model));
    if (maximal) expect(solved[model].maximal.count).toBe(maximal.designs.length);
    maximal?.designs.forEach((expected, i) =>
      expectDesign(solved[model].maximal.designs[i], expected, model),
    );
    if (!maximin) continue;
    expectClose(solved[model].maximin.lowerGain, maximin.lowerGain ?? maximin.gain, 1e-3);
    if (maximin.choices) expect(solved[model].maximin.choices).toEqual(maximin.choices);
  }
});
