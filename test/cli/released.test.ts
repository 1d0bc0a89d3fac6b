// What the built package owes to the users of its releases, and to the packages that it bundles.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runTool } from '../../scripts/tools.js';
import { inScratchFolder } from '../support/command.js';

/** The released unions have gained no member, and the whole format has types of its own. */
const TYPES = `
import { analyse, migrate, parseScenario, type AnyScenario, type BeamScenario, type Modulus } from 'credal-beam';
declare const [beam, modulus]: [BeamScenario, Exclude<Modulus, string>];
declare const parsed: ReturnType<typeof parseScenario>;
parsed.version satisfies 1;
['{}'].map(parseScenario)[0].version satisfies 1;
beam.loads[0].type satisfies 'axial' | 'point' | 'distributed' | 'moment' | 'selfWeight';
beam.supports![0].type satisfies 'fixed' | 'pin' | 'roller';
beam.objective.type satisfies 'length' | 'cost';
modulus.distribution!.type satisfies 'uniform' | 'normal' | 'lognormal' | 'weibull';
const whole = parseScenario<AnyScenario>('{}');
if ('segments' in whole) await analyse({ ...whole, version: 2, section: { family: 'W' }, hinges: ['1 m'] });
migrate(beam).limits.stress = true;
declare const options: import('credal-beam').SolveOptions;
options.criteria![0] satisfies 'maximin' | 'maximax' | 'maximal';
await (await import('credal-beam')).solve(beam, { criteria: ['conventional'] });
`;

// The bar: 6 mm = 0.5 mm/m × (3 m − w) + 5 mm/m × w gives 1 m of wood, and a cost of 22.
const FIRST = '-22.000\n4.000\n-2.000\n1 false\n5\nScenarioError length\n';
// The joist: 0.16 m³ at 600. Over the middle support M = wL²/8 = 6 kN·m, and 1.5 M/W = 0.288 × 30 MPa.
// An end's reaction runs from −wL/16 to 7wL/16.
const SECOND =
  '2 20 mm\n-96.000\n-6.000\n4.000\n-3.000\n1 false 0.288\n-750,5250 -6000\n0.0010\n4\n4\n4\n4\nScenarioError length\n';

test.each([
  [1, FIRST],
  [2, SECOND],
])('a program written against the types of release %i compiles and runs', (release, printed) =>
  inScratchFolder((cwd) => {
    for (const file of ['package.json', 'dist/types', 'dist/index.js'])
      cpSync(file, join(cwd, 'node_modules/credal-beam', file), { recursive: true });
    cpSync(`test/fixtures/version-${release}/program.ts`, join(cwd, 'program.ts'));
    writeFileSync(join(cwd, 'package.json'), '{"type": "module"}');
    writeFileSync(join(cwd, 'types.ts'), TYPES);
    const flags = ['--strict', '--module', 'nodenext', '--target', 'es2023'];
    runTool('typescript', 'tsc', ['program.ts', 'types.ts', ...flags], { cwd, stdio: 'inherit' });
    expect(execFileSync(process.execPath, ['program.js'], { cwd, encoding: 'utf8' })).toBe(printed);
  }),
);

test("the library and the app carry mathjs's NOTICE, and the app the licence of HiGHS", () => {
  const text = (file) => readFileSync(file, 'utf8');
  for (const folder of ['dist', 'dist/app'])
    expect(text(`${folder}/NOTICE`)).toContain(text('node_modules/mathjs/NOTICE').trim());
  expect(text('dist/app/THIRD-PARTY.md')).toContain(text('node_modules/highs/LICENSE').trim());
});

test('a tool starts with no shell and no PATH', () => {
  const options = { env: { ...process.env, PATH: '' }, encoding: 'utf8' };
  expect(runTool('typescript', 'tsc', ['--version'], options)).toMatch(/^Version \d/);
  expect(runTool('@playwright/test', 'playwright', ['--version'], options)).toMatch(/^Version \d/);
});

test('a checkout with Windows line ends keeps LF in source, and the bytes of test data', () =>
  inScratchFolder((cwd) => {
    const files = { 'a.ts': 'a\nb\n', 'results.csv': 'a\r\nb\n' };
    const git = (...args) => spawnSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd });
    cpSync('.gitattributes', join(cwd, '.gitattributes'));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    git('init');
    git('add', '-A');
    git('checkout-index', '-a', '--prefix=out/');
    for (const [name, text] of Object.entries(files))
      expect(readFileSync(join(cwd, 'out', name), 'utf8')).toBe(text);
  }));
