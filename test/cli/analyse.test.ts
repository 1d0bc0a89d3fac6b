// The command analyse, and the checks in the tables of solve and check.
import { expect, test } from 'vitest';
import { command } from '../support/command.js';
import { expectClose } from '../support/expect.js';
import { reference2, twoSpans } from '../support/reports.js';

const analysed = (scenario, ...flags) => command(['analyse', '-', ...flags], scenario);

test('analyse gives the ranges of the pattern-loading table', () => {
  const { reactions, points } = JSON.parse(
    analysed(twoSpans, '--at', '4', '--at', '1750mm', '--json').stdout,
  );
  const [wL, wLL] = [12e3, 48e3];
  expectClose(reactions[0].force, [-0.0625 * wL, 0.4375 * wL]);
  expectClose(
    points.map(({ at }) => at),
    [4, 1.75],
  );
  expectClose([points[0].moment[0], points[1].moment[1]], [-0.125 * wLL, 0.0957 * wLL], 1e-4);
  expect(analysed(twoSpans).stdout).toMatch(/1\. Pin +0 +-0\.75 to 5\.25\n[^]*Uplift/);
});

test('a bare position is in feet in US units, and the command says so', () => {
  const { stdout, stderr } = command(['analyse', 'hanger-us', '--at', '2', '--json']);
  expectClose(JSON.parse(stdout).points[0].at, 0.6096);
  expect(stderr).toContain('read as "2 ft"');
});

test.each([
  [['--at', '9'], /off the beam/],
  [['--at', '2 kN'], /not a length/],
  [['--design', 'mine'], /no design called "mine"/],
])('analyse %j is bad input', (flags, reason) => {
  const { status, stdout, stderr } = analysed(twoSpans, ...flags);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(reason)]);
});

test('check has a row for each check, with its cause, and marks the one that governs', () => {
  const { stdout } = command(['check', '-'], {
    ...twoSpans,
    designs: [{ name: 'mine', lengths: ['8 m'] }],
  });
  expect(stdout).toMatch(
    /Deflection, live +\S+ +79\.1% +79\.\d% +Passes, governs +\S+ m +live on span [12] only; lowest E \(10 GPa\)/,
  );
  expect(stdout).toMatch(/Bending stress +45% +45% +45(\.1)?% +Passes +4 m +live throughout\n/);
});

test("a chosen section is printed by its catalogue's name, and kept as typed in JSON", () => {
  const scenario = {
    version: 2,
    length: '2 m',
    section: { oneOf: ['ipe100', 'ipe200'] },
    // PL³/3EI is 74 mm for the first, and 6.5 mm for the second.
    loads: [{ type: 'point', force: '10 kN', at: '2 m' }],
    limits: { deflection: '10 mm' },
    materials: { steel: { modulus: '210 GPa', density: '7850 kg/m^3', costPerKg: 1 } },
    segments: [{ material: 'steel' }],
  };
  for (const verb of ['solve', 'analyse'])
    expect(command([verb, '-'], scenario).stdout).toContain('IPE 200 in steel');
  const { design } = JSON.parse(command(['analyse', '-', '--json'], scenario).stdout);
  expect(design.choices[0].section).toBe('ipe200');
});

test('solve names the choices, and lists the maximal designs', () => {
  const { stdout } = command(['solve', '-', '-m', 'interval'], reference2('joist-sizes'));
  expect(stdout).toMatch(/Maximin \(safest bet\) +31\.13 .* 45 mm × 270 mm in C16/);
  expect(stdout).toMatch(/1 of 3 +27\.31 .*170 mm in C30.*\n.*2 of 3 .*245 mm in C16.*\n.*3 of 3 /);
  expect(stdout).toContain('held sideways');
});
