import { expect, test } from 'vitest';
import { intervalUndominated, maximal, maximax, maximin } from '../../src/decision/criteria.js';
import { linearVacuous, lowerEnvelope } from '../../src/decision/previsions.js';

const numbered = (acts, chosen) => chosen.map((act) => acts.indexOf(act) + 1);

test('the example of Troffaes (2007)', () => {
  const lower = lowerEnvelope([
    [0.28, 0.72],
    [0.7, 0.3],
  ]);
  const acts = [
    [4, 0],
    [0, 4],
    [3, 2],
    [0.5, 3],
    [2.35, 2.35],
    [4.1, -0.3],
  ];
  expect(numbered(acts, maximin(lower, acts))).toEqual([5]);
  expect(numbered(acts, maximax(lower, acts))).toEqual([2]);
  expect(numbered(acts, maximal(lower, acts))).toEqual([1, 2, 3, 5]);
  expect(numbered(acts, intervalUndominated(lower, acts))).toEqual([1, 2, 3, 5, 6]);
});

test.each([
  [0, [2]],
  [1, [2, 5, 6]],
  [2, [5, 6]],
])("the contamination example in improb's manual, at a cost of %d", (cost, expected) => {
  const informed = [
    [10, 10, 15, 15],
    [10, 5, 15, 20],
    [5, 10, 20, 15],
    [5, 5, 20, 20],
  ].map((act) => act.map((payoff) => payoff - cost));
  const acts = [...informed, [10, 10, 15, 15], [5, 5, 20, 20]];
  expect(numbered(acts, maximal(linearVacuous([0.42, 0.08, 0.18, 0.32], 0.1), acts))).toEqual(
    expected,
  );
});
