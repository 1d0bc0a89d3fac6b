import { expect, test } from 'vitest';
import { moveJoint, setLength } from '../../src/app/state/lengths.js';
import { lengthSpace } from '../../src/problems/beam/search/space.js';
import { randomDesign } from '../../src/decision/core/design.js';
import { between, randomBar, specOf, total } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';

test('a moved joint or a typed length keeps the total and the bounds, and goes as far as they allow', () =>
  expectAlways(200, (random) => {
    const beam = specOf(randomBar(random));
    const space = lengthSpace(beam);
    const x = randomDesign(space, random);
    const j = Math.floor(random() * (x.length - 1));
    const wanted = between(random, -1, 4);
    for (const [move, chosen] of [
      [moveJoint, (i) => i <= j],
      [setLength, (i) => i === j],
    ]) {
      const moved = move(beam.segments, x, j, wanted);
      const within = (values) => total(values.filter((_, i) => chosen(i)));
      const without = (values) => total(values) - within(values);
      const [least, most] = [
        Math.max(within(space.lower), 3 - without(space.upper)),
        Math.min(within(space.upper), 3 - without(space.lower)),
      ];
      expectClose(
        [total(moved), within(moved)],
        [3, Math.min(most, Math.max(least, wanted))],
        1e-12,
        3,
      );
      expect(moved.every((length, i) => length >= space.lower[i] && length <= space.upper[i])).toBe(
        true,
      );
    }
  }));
