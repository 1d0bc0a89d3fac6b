// CalculiX runs the exported decks, and must find the response that we report.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { PRESETS } from '../../src/scenario/presets.js';
import { reference } from '../support/cases.js';
import { command, inScratchFolder, report } from '../support/command.js';
import { expectClose } from '../support/expect.js';

const preset = (name) => PRESETS.find(({ id }) => id === name).scenario;
const slender = {
  ...reference('overhang'),
  section: { width: '115 mm', height: '90 mm' },
  limits: { deflection: '243 mm' },
};
const mirrored = {
  ...reference('six-segment-tie'),
  supports: [{ type: 'fixed', at: '3 m' }],
  loads: [{ type: 'axial', force: '-50 kN' }],
};

function peakByCalculix(deck, axis) {
  return inScratchFolder((folder) => {
    writeFileSync(join(folder, 'job.inp'), deck);
    execFileSync('ccx', ['job'], { cwd: folder });
    const nodes = readFileSync(join(folder, 'job.dat'), 'utf8').match(/^ +\d+( +\S+){3}$/gm);
    return Math.max(...nodes.map((line) => Math.abs(Number(line.trim().split(/ +/)[axis]))));
  });
}

test.each([
  ['the six-segment bar', reference('six-segment-tie'), 1e-4],
  ['a stepped bar with empty segments', reference('mixed-sections'), 1e-4],
  ['a bar in compression, held at the right', mirrored, 1e-4],
  ['a bar in US units', preset('hanger-us'), 1e-4, 0.0254],
  ['a cantilever', reference('cantilever'), 1e-2],
  ['a stepped tube', preset('cantilever'), 1e-2],
  ['a simple span with self-weight', preset('floor-beam'), 1e-2],
  ['an overhang with a moment', slender, 1e-2],
])('%s', (name, scenario, tolerance, unit = 1) => {
  const { response } = JSON.parse(
    command(['solve', '-', '-m', 'interval', '--criterion', 'maximin', '--json'], scenario).stdout,
  ).models.interval.maximin;
  const ours = (response.elongation ?? response.deflection)[1];
  const theirs =
    unit * peakByCalculix(report(scenario, 'a.inp', '-m', 'interval'), response.elongation ? 1 : 2);
  console.log(
    `${name}: CalculiX ${(1000 * theirs).toFixed(4)} mm, ours ${(1000 * ours).toFixed(4)} mm`,
  );
  expectClose(theirs, ours, tolerance);
});
