import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs the built command. A scenario given as `input` goes to its standard input. */
export function command(args, input) {
  const text = typeof input === 'object' ? JSON.stringify(input) : input;
  return spawnSync(process.execPath, ['dist/cli.js', ...args], { input: text, encoding: 'utf8' });
}

export function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'credal-beam-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The text of the file that `report` writes. */
export function report(scenario, name, ...flags) {
  return inScratchFolder((folder) => {
    const { status, stderr } = command(
      ['report', '-', '--out', join(folder, name), ...flags],
      scenario,
    );
    if (status !== 0) throw new Error(stderr);
    return readFileSync(join(folder, name), 'utf8');
  });
}
