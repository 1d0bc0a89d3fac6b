import { expect, test } from 'vitest';
import { setSpan } from '../../src/app/state/layout.js';
import { moveJoint, setLength } from '../../src/app/state/lengths.js';
import { lengthSpace } from '../../src/problems/beam/search/space.js';
import { randomDesign } from '../../src/decision/core/design.js';
import { between, randomBar, specOf, total } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';
import { ruled } from '../support/ruled.js';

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

test('a brace at midspan stays there as the span changes', () => {
  const scenario = ruled({
    length: '6 m',
    material: 'S275',
    section: 'IPE 200',
    loads: { live: '1 kN/m' },
    restraints: [{ at: '3 m' }],
  });
  setSpan(scenario, 0, 8);
  expect(scenario.restraints).toEqual([{ at: '4 m' }]);
});
