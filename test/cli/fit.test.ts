import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, inScratchFolder } from '../support/command.js';
import { FAULTS, workbook } from '../support/tables.js';

const brief = ({ stdout }) => {
  const { count, modulus } = JSON.parse(stdout);
  return [count, modulus.min, modulus.max];
};

test.each(FAULTS)('fit $file', ({ path, asks, answer, gives, flag }) => {
  if (asks)
    expect(command(['fit', path])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(asks),
    });
  if (!gives) return;
  const run = command(['fit', path, '--json', ...(answer ? ['--unit', answer.unit] : [])]);
  expect(brief(run)).toEqual(gives);
  expect(run.stderr.trim().split('\n').length).toBeLessThan(9);
  if (flag) expect(run.stderr).toContain(` ${flag}\n`);
});

test('fit leaves out rows and keeps them, by number and by range', () => {
  const run = (...flags) => command(['fit', 'test/faults/summary-rows.csv', '--json', ...flags]);
  expect(brief(run('--skip', '3-4,6', '--keep', '7', '--keep', '12'))).toEqual([
    4,
    '9.92 GPa',
    '11.2 GPa',
  ]);
  for (const rows of ['6-4', 'last', '13'])
    expect(run('--skip', rows)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/--skip: .* from 1 to 12/),
    });
});

test('fit takes a sheet of a workbook, and some of its rows', () =>
  inScratchFolder((folder) => {
    const path = join(folder, 'tests.xlsx');
    const rows = [
      ['Mix', 'Age', 'E (GPa)'],
      ['A', 7, 25],
      ['A', 28, 31],
      ['B', 28, 40],
      ['A', 28, 33],
    ];
    writeFileSync(path, workbook({ May: rows, June: rows }));
    expect(command(['fit', path]).stderr).toMatch(/--sheet: Several sheets/);
    expect(
      brief(
        command([
          'fit',
          path,
          '--json',
          '--sheet',
          'June',
          '--where',
          'Mix=A',
          '--where',
          'Age=28',
        ]),
      ),
    ).toEqual([2, '31 GPa', '33 GPa']);
  }));
