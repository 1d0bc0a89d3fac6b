// The package, installed as a user would install it.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { runTool } from '../../scripts/tools.js';
import { inScratchFolder } from './command.js';
import { expectClose } from './expect.js';
import { workbook } from './tables.js';

const PROGRAM = `
import { parseScenario, solve, type SolveResult } from 'credal-beam';
import preset from 'credal-beam/scenarios/paper-bar.json' with { type: 'json' };

const bar = { ...preset, segments: Array(6).fill(preset.segments).flat().map(({ material }, i) => ({ material, maxLength: 400 + i + ' mm' })), designs: [] };
const result: SolveResult = await solve(parseScenario(JSON.stringify(bar)));
console.log(result.models.interval?.maximin?.gain.toFixed(4));
// @ts-expect-error The types are real, not any.
export const wrong = () => solve(parseScenario(''), { models: ['fuzzy'] });
`;

const FLOOR = 'test/reference-2/floor-checks';

/** With types, presets, the app, the command and what loads on demand. `source` fills a folder, and gives what npm is to install. */
export const expectInstalls = (source) =>
  inScratchFolder((scratch) => {
    const [origin, cwd] = ['origin', 'user'].map((name) => join(scratch, name));
    for (const folder of [origin, cwd]) mkdirSync(folder);
    const run = (line) => execSync(line, { cwd, encoding: 'utf8', stdio: 'pipe' });
    writeFileSync(join(cwd, 'package.json'), '{"type": "module"}');
    run(`npm install --prefer-offline --no-audit --no-fund "${source(origin)}"`);

    expect(
      JSON.parse(run('npx --no-install credal-beam solve paper-bar --json')).models.interval.maximin
        .gain,
    ).toBeCloseTo(0.4125, 9);

    cpSync(`${FLOOR}.json`, join(cwd, 'floor.json'));
    const floor = run('npx --no-install credal-beam solve floor.json --criterion maximin --json');
    const expected = JSON.parse(readFileSync(`${FLOOR}.expected.json`, 'utf8')).models;
    const { interval, possibility } = JSON.parse(floor).models;
    expectClose(interval.maximin.gain, expected.interval.maximin.gain, 1e-3);
    expectClose(possibility.maximin.lowerGain, expected.possibility.maximin.lowerGain, 1e-3);

    writeFileSync(join(cwd, 'tests.xlsx'), workbook({ May: [['E (GPa)'], [25], [31], [40]] }));
    const { count, modulus } = JSON.parse(
      run('npx --no-install credal-beam fit tests.xlsx --json'),
    );
    expect([count, modulus.min, modulus.max]).toEqual([3, '25 GPa', '40 GPa']);

    writeFileSync(join(cwd, 'use.ts'), PROGRAM);
    runTool(
      'typescript',
      'tsc',
      ['use.ts', '--strict', '--module', 'nodenext', '--target', 'es2023', '--resolveJsonModule'],
      { cwd },
    );
    // With 36 unlike segments the maximal set needs HiGHS, so this finds its WebAssembly too.
    expect(run('node use.js').trim()).toBe('0.4125');
    for (const file of ['NOTICE', 'app/index.html', 'app/offline.js', 'scenario.schema.json']) {
      expect(existsSync(join(cwd, 'node_modules/credal-beam/dist', file)), file).toBe(true);
    }
  });
