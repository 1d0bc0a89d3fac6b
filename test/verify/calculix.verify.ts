// CalculiX runs the exported decks, and must find the displacements that we report, all along the member.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { valueAt } from '../../src/numeric/polynomial.js';
import { exportedCase } from '../../src/report/report.js';
import { PRESETS } from '../../src/scenario/presets.js';
import { reference, times } from '../support/cases.js';
import { inScratchFolder } from '../support/command.js';
import { reference2, reportOf, written } from '../support/reports.js';

const preset = (name) => PRESETS.find(({ id }) => id === name).scenario;
const mirrored = {
  ...reference('six-segment-tie'),
  supports: [{ type: 'fixed', at: '3 m' }],
  loads: [{ type: 'axial', force: '-50 kN' }],
};
const steel = (section, more) => ({
  version: 2,
  section,
  limits: { deflection: 'L/250' },
  materials: { steel: { modulus: '210 GPa', shearModulus: '81 GPa', density: '7850 kg/m^3' } },
  segments: [{ material: 'steel' }],
  ...more,
});
const fixedEnds = steel('IPE 300', {
  length: '5 m',
  supports: [
    { type: 'fixed', at: '0 m' },
    { type: 'fixed', at: '5 m' },
  ],
  loads: [
    { type: 'distributed', intensity: '20 kN/m', endIntensity: '80 kN/m' },
    { type: 'point', force: '40 kN', at: '1.5 m' },
  ],
});
const onSprings = steel('HEA 200', {
  length: '9 m',
  supports: [0.5, 4, 8].map((at) => ({ type: 'spring', at: `${at} m`, stiffness: '5 kN/mm' })),
  loads: [{ type: 'selfWeight' }, { type: 'point', force: '60 kN', at: '2 m' }],
});
/** Timber, whose shear deformation is large, over equal spans in metres. */
const deep = (span, count, more) => ({
  version: 2,
  length: `${count * span} m`,
  section: { width: '100 mm', height: '300 mm' },
  supports: times(count + 1, (i) => ({ type: i ? 'roller' : 'pin', at: `${i * span} m` })),
  loads: [{ type: 'distributed', intensity: '40 kN/m' }],
  limits: { deflection: 'L/250' },
  materials: { timber: { modulus: '11 GPa', shearModulus: 'E/16', density: '420 kg/m^3' } },
  segments: [{ material: 'timber' }],
  ...more,
});
const slender = (width, height) => ({
  section: { width, height },
  loads: [{ type: 'selfWeight' }],
});
const deepAndStepped = deep(1.2, 2, {
  supports: [
    { type: 'fixed', at: '0 m' },
    { type: 'spring', at: '1.2 m', stiffness: '200 kN/mm' },
    { type: 'roller', at: '2.1 m' },
  ],
  hinges: ['0.4 m'],
  loads: [
    { type: 'point', force: '50 kN', at: '0.8 m' },
    { type: 'moment', moment: '5 kN*m', at: '1.7 m' },
  ],
  segments: [
    { material: 'timber', minLength: '1 m', maxLength: '1 m' },
    { material: 'timber', section: { width: '200 mm', height: '200 mm' } },
  ],
});
const heavyBetweenWalls = {
  ...reference2('hanging-rods'),
  supports: [0, 1500].map((at) => ({ type: 'fixed', at: `${at} m` })),
  loads: [{ type: 'hangingWeight' }],
};

/** Each node's position and its displacement along one axis, in the deck's units. */
function calculix(deck, axis) {
  const printed = inScratchFolder((folder) => {
    writeFileSync(join(folder, 'job.inp'), deck);
    execFileSync('ccx', ['job'], { cwd: folder });
    return readFileSync(join(folder, 'job.dat'), 'utf8').match(/^ +\d+( +\S+){3}$/gm);
  });
  const nodes = deck
    .match(/^\*NODE, .*\n([^*]*)/m)[1]
    .trim()
    .split('\n');
  expect(printed).toHaveLength(nodes.length);
  return nodes.map((line, i) => [
    Number(line.split(',')[1]),
    Number(printed[i].trim().split(/ +/)[axis]),
  ]);
}

const TOLERANCE = { bar: 1e-4, beam: 2e-3 };

test.each([
  ['the six-segment bar', reference('six-segment-tie')],
  ['a stepped bar with empty segments', reference('mixed-sections')],
  ['a bar in compression, held at the right', mirrored],
  ['a bar in US units', preset('hanger-us')],
  ['a bar held at both ends', reference2('both-ends'), { design: 'even' }],
  ['a hanging rod', reference2('hanging-rods'), { design: 'even' }],
  ['a heavy rod held at both ends', heavyBetweenWalls, { design: 'even' }],
  ['a cantilever', reference('cantilever')],
  ['a stepped tube', preset('cantilever')],
  ['a simple span with self-weight', preset('floor-beam')],
  ['an overhang with a moment', reference('overhang')],
  ['two spans', reference2('two-spans')],
  ['a hinge and a spring', reference2('hinge-and-spring'), { design: 'even' }],
  ['a joint on a hinge', reference2('hinge-and-spring'), { design: 'on the hinge' }],
  ['a floor under a load pattern', reference2('floor-checks'), { design: 'sound', check: 1 }],
  ['an IPE 300 fixed at both ends', fixedEnds],
  ['an HEA 200 on three springs', onSprings],
  ['two spans of six depths, in timber', deep(1.8, 2)],
  ['two spans of four depths', deep(1.2, 2)],
  ['three spans of two depths', deep(0.6, 3)],
  ['a wide, short span', deep(1, 1, { section: { width: '600 mm', height: '150 mm' } })],
  ['a deep beam with a step, a hinge and a spring', deepAndStepped],
  [
    'two spans of four depths, rigid in shear',
    deep(1.2, 2, { materials: { timber: { modulus: '11 GPa', density: '420 kg/m^3' } } }),
  ],
  ['a lath of 200 depths', deep(4, 1, slender('50 mm', '20 mm'))],
  ['a cantilever of 100 depths', deep(3, 1, { ...slender('10 mm', '30 mm'), supports: undefined })],
  ['a chosen W shape in US units', preset('steel-beam-us')],
])('%s', async (name, scenario, options = {}) => {
  const report = await reportOf(scenario, 'deck', { models: ['interval'], ...options });
  const { kind, supports } = report.beam;
  const { elements, peak } = exportedCase(report).response;
  const unit = report.units.system === 'US' ? 0.0254 : 1;
  const direction = kind === 'bar' && supports[0].at === 0 ? 1 : -1;
  const nodes = calculix(written(report, 'deck'), kind === 'bar' ? 1 : 2).map(([x, moved]) => {
    const { start, displacement } = elements.findLast((element) => element.start <= unit * x);
    return { theirs: direction * unit * moved, ours: valueAt(displacement, unit * x - start) };
  });
  const most = (pick) => Math.max(...nodes.map((node) => Math.abs(pick(node))));
  const difference = most(({ theirs, ours }) => theirs - ours) / Math.abs(peak.value);
  const [theirs, ours] = [most((node) => node.theirs), peak.value].map((value) =>
    Math.abs(1000 * value).toPrecision(5),
  );
  console.log(
    `${name}: CalculiX ${theirs} mm, ours ${ours} mm; at most ${(100 * difference).toFixed(4)}% apart`,
  );
  expect(difference).toBeLessThan(TOLERANCE[kind]);
});
