import { expect, test } from 'vitest';
import { bestByDepthFirst } from '../../src/optimise/discrete/depthFirst.js';
import { bestByIntegerProgram } from '../../src/optimise/discrete/integerProgram.js';
import { optionsOf } from '../../src/optimise/discrete/product.js';
import { times, total } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';

test('HiGHS and the depth-first search each find the best of every design under some cuts', () =>
  expectAlways(20, async (random) => {
    // Four parts share choice 0, of two options, and each has its own of three.
    const parts = times(4, (part) =>
      times(6, (o) => ({
        gain: random(),
        picks: [
          { choice: 0, option: o % 2 },
          { choice: 1 + part, option: o >> 1 },
        ],
      })),
    );
    const product = { values: [], sizes: [2, 3, 3, 3, 3], parts };
    const cuts = times(3, () => ({
      weights: times(4, () => times(6, random)),
      bound: 1.3 + random(),
    }));
    const sumOver = (x, table) => total(optionsOf(product, x).map((o, part) => table[part][o]));
    const gains = parts.map((options) => options.map(({ gain }) => gain));
    const allowed = times(162, (i) => [
      i % 2,
      ...times(4, (k) => Math.floor(i / 2 / 3 ** k) % 3),
    ]).filter((x) => cuts.every(({ weights, bound }) => sumOver(x, weights) <= bound));
    for (const { design, proved } of [
      await bestByIntegerProgram(product, cuts),
      bestByDepthFirst(product, cuts),
    ]) {
      expect([proved, design !== undefined]).toEqual([true, allowed.length > 0]);
      if (design)
        expectClose(sumOver(design, gains), Math.max(...allowed.map((x) => sumOver(x, gains))));
    }
  }));
