// CalculiX finds the first frequency and the buckling load of a slender rectangular beam, from a mesh of solids.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { inScratchFolder } from '../support/command.js';
import { expectClose } from '../support/expect.js';
import { checksOf, ruled } from '../support/ruled.js';

/** Along the beam, across it and upward: its size in metres, and its number of elements. */
const SIZE = [4, 0.02, 0.2];
const COUNT = [60, 2, 6];

/** A brick's twenty nodes, in half elements: the corners, then the middles of the edges. */
const BRICK = '000 200 220 020 002 202 222 022 100 210 120 010 102 212 122 012 001 201 221 021'
  .split(' ')
  .map((digits) => [...digits].map(Number));

const grid = (counts) =>
  Array.from({ length: counts[0] * counts[1] * counts[2] }, (_, n) => [
    Math.floor(n / counts[1] / counts[2]),
    Math.floor(n / counts[2]) % counts[1],
    n % counts[2],
  ]);
const numberOf = ([i, j, k]) => 1 + (i * (2 * COUNT[1] + 1) + j) * (2 * COUNT[2] + 1) + k;
const nodes = grid(COUNT.map((count) => 2 * count + 1)).filter(
  (place) => place.filter((half) => half % 2).length < 2,
);

/** The ends are forks. The first figure of the first mode is returned, from the column that `column` names. */
function calculix(step, column) {
  const ends = nodes.filter(([i]) => i === 0 || i === 2 * COUNT[0]);
  const bricks = grid(COUNT).map((first, e) => {
    const own = BRICK.map((offset) => numberOf(offset.map((half, axis) => 2 * first[axis] + half)));
    return `${e + 1}, ${own.slice(0, 15).join(', ')},\n${own.slice(15).join(', ')}`;
  });
  const deck = [
    '*NODE, NSET=ALL',
    ...nodes.map((place) =>
      [
        numberOf(place),
        ...place.map((half, axis) => ((half * SIZE[axis]) / 2 / COUNT[axis]).toFixed(8)),
      ].join(', '),
    ),
    '*ELEMENT, TYPE=C3D20R, ELSET=BEAM',
    ...bricks,
    '*MATERIAL, NAME=STEEL\n*ELASTIC\n210e9, 0.3\n*DENSITY\n7850\n*SOLID SECTION, ELSET=BEAM, MATERIAL=STEEL\n*BOUNDARY',
    ...ends.map((place) => `${numberOf(place)}, 2, 3`),
    `${numberOf([COUNT[0], COUNT[1], COUNT[2]])}, 1, 1`,
    `${step}\n*END STEP\n`,
  ];
  const printed = inScratchFolder((folder) => {
    writeFileSync(join(folder, 'job.inp'), deck.join('\n'));
    execFileSync('ccx', ['job'], { cwd: folder });
    return readFileSync(join(folder, 'job.dat'), 'utf8');
  });
  return Math.abs(Number(/^ +1 +(.*)$/m.exec(printed)[1].trim().split(/ +/)[column]));
}

const ours = (beam) =>
  checksOf({
    ...ruled({
      length: '4 m',
      section: { width: '20 mm', height: '200 mm' },
      material: { modulus: '210 GPa', shearModulus: 'E/2.6', density: '7850 kg/m^3' },
      ...beam,
    }),
    rules: undefined,
  });

test('the first frequency, under its own weight', async () => {
  // Its middle plane is held sideways, so that the first mode is the vertical one.
  const held = nodes.filter(([, j]) => j === COUNT[1]).map((place) => `${numberOf(place)}, 2, 2`);
  const theirs = calculix(`${held.join('\n')}\n*STEP\n*FREQUENCY\n1`, 2);
  const { frequency } = await ours({
    loads: [{ type: 'selfWeight' }],
    limits: { frequency: '1 Hz' },
  });
  console.log(`Frequency: CalculiX ${theirs} Hz, ours ${1 / frequency.most} Hz`);
  expectClose(1 / frequency.most, theirs, 0.003);
});

test.each([
  ['top', 2 * COUNT[2]],
  ['centre', COUNT[2]],
  ['bottom', 0],
])('the buckling load, with a central load at the %s', async (loadHeight, k) => {
  const theirs = calculix(
    `*STEP\n*BUCKLE\n1, 1e-6\n*CLOAD\n${numberOf([COUNT[0], COUNT[1], k])}, 3, -20e3`,
    0,
  );
  const { buckling } = await ours({
    loads: [{ type: 'point', force: '20 kN', at: '2 m' }],
    loadHeight,
    limits: { buckling: true },
  });
  console.log(
    `Buckling, load at the ${loadHeight}: CalculiX ${20 * theirs} kN, ours ${20 / buckling.most} kN`,
  );
  expectClose(1 / buckling.most, theirs, 0.015);
});
