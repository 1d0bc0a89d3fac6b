// Built-in materials, and whom the sheet credits with each figure.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fit } from '../../src/index.js';
import { COMMON_MATERIALS } from '../../src/catalogue/materials.js';
import { materialEntry } from '../../src/scenario/materials.js';
import { PRESETS } from '../../src/scenario/presets.js';
import { sourceOf } from '../../src/scenario/sources.js';
import { plain, reportOf, written } from '../support/reports.js';

const entryOf = (name) => materialEntry(COMMON_MATERIALS.find((one) => one.name === name));

test('strengths are specified minima, and a GFRP profile has its modulus in bending', () => {
  expect(entryOf('aluminium 6061-T6').strength).toBe('241 MPa');
  expect(entryOf('Ti-6Al-4V').strength).toBe('827 MPa');
  const { materials } = PRESETS.find(({ id }) => id === 'cantilever').scenario;
  for (const { modulus } of [entryOf('pultruded GFRP profile'), materials.GFRP])
    expect(modulus).toMatchObject({ min: '12.4 GPa', max: '14.4 GPa' });
});

test('a material that is unchanged keeps its source', () => {
  const entries = [
    ...COMMON_MATERIALS.flatMap((one) => [
      materialEntry(one, 'SI', 'bar'),
      materialEntry(one, 'US'),
    ]),
    ...PRESETS.flatMap(({ scenario }) => Object.values(scenario.materials ?? {})),
    { ...entryOf('timber C24'), strength: '24 N/mm²' },
  ].filter(({ source }) => source);
  expect(entries.map(sourceOf)).toEqual(entries.map(({ source }) => source));
});

test('the results of tests on a graded timber are credited on the sheet, and the grade with the rest', async () => {
  const stored = JSON.parse(readFileSync('test/fixtures/version-2/tested-timber.json', 'utf8'));
  const sheet = plain(written(await reportOf(stored, 'sheet', { models: ['interval'] }), 'sheet'));
  expect(sheet).toContain(
    'Modulus: 2524 test results. Strength, shear strength, shear modulus, density: A transcription of EN 338.',
  );
  expect(sheet).not.toMatch(/least modulus|mirrors/);
});

test.each([
  [
    'timber C24',
    { density: '500 kg/m^3' },
    /^Density: as entered\. Modulus, .* EN 338\..*5% values.*mirrors/,
  ],
  ['timber C24', { modulus: '9 GPa' }, /^Modulus: as entered\. Strength, (?!.*mirrors)/],
  ['Ti-6Al-4V', { strength: '900 MPa' }, /^Strength: as entered\. Modulus, (?!.*minimum)/],
  ['brass', { costPerKg: 3 }, /^Missouri S&T course table\.$/],
  [
    'brass',
    { source: 'Our catalogue', modulus: fit('E (GPa)\n98\n101\n105').modulus },
    /^Modulus: 3 test results\. The rest: Our catalogue$/,
  ],
])('%s with a figure of its own, case %#', (name, changes, credit) =>
  expect(sourceOf({ ...entryOf(name), ...changes })).toMatch(credit),
);
