import Ajv from 'ajv';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PRESETS } from '../../src/scenario/presets.js';
import { reference } from '../support/cases.js';

const valid = new Ajv({ strictTuples: false }).compile(
  JSON.parse(readFileSync('dist/scenario.schema.json', 'utf8')),
);

test('the published JSON Schema takes every preset, and refuses what the format does', () => {
  for (const { id, scenario } of PRESETS)
    expect(valid({ $schema: 'scenario.schema.json', ...scenario }), id).toBe(true);
  const tie = reference('six-segment-tie');
  expect(
    [{ length: 3 }, { lenght: '3 m' }, { version: 4 }, { segments: [] }].map((change) =>
      valid({ ...tie, ...change }),
    ),
  ).toEqual([false, false, false, false]);
});

test.each(['test/reference-2', 'test/fixtures/version-2'])(
  'it takes every scenario of %s',
  (folder) => {
    const names = readdirSync(folder).filter((name) => /(?<!expected)\.json$/.test(name));
    expect(names.length).toBeGreaterThan(0);
    expect(
      names.filter((name) => !valid(JSON.parse(readFileSync(`${folder}/${name}`, 'utf8')))),
    ).toEqual([]);
  },
);
