import fc from 'fast-check';
import { expect, test } from 'vitest';
import { display, fileDisplay } from '../../src/units/display.js';
import { valueOf } from '../../src/units/quantity.js';

const [FOOT, POUND] = [0.3048, 4.4482216152605];
const us = display('US');

test('people read kips, plf, and feet and inches', () => {
  expect(
    [12.5, 14, 11.99999, 0.375, 0.99999, -1.5, 0].map((ft) => us.text(ft * FOOT, 'span')),
  ).toEqual(['12 ft 6 in', '14 ft', '12 ft', '4.5 in', '1 ft', '-1 ft 6 in', '0 ft']);
  expect(us.text(2500 * POUND, 'force')).toBe('2.5 kip');
  expect(us.text((40 * POUND) / FOOT, 'intensity')).toBe('40 plf');
});

test('files keep pounds and decimal feet', () => {
  const file = fileDisplay('US');
  expect([file.text(2500 * POUND, 'force'), file.text(12.5 * FOOT, 'span')]).toEqual([
    '2500 lbf',
    '12.5 ft',
  ]);
});

test('feet and inches read back within the digits asked for', () => {
  fc.assert(
    fc.property(
      fc.double({ min: 1e-3, max: 500, noNaN: true }),
      fc.integer({ min: 3, max: 9 }),
      (length, digits) => {
        const read = valueOf(us.text(length, 'span', digits), 'length');
        expect(Math.abs(read / length - 1)).toBeLessThanOrEqual(5.3 * 10 ** -digits);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});
