import { expect, test } from 'vitest';
import { display } from '../../src/units/display.js';
import { formatChance, formatNumber } from '../../src/units/format.js';
import { readQuantity, valueOf } from '../../src/units/quantity.js';
import { expectClose } from '../support/expect.js';

const POUND = 0.45359237 * 9.80665;
const SPELLINGS = [
  [
    'modulus',
    2.1e11,
    [
      '210GPa',
      '210 gpa',
      '210 GPA',
      '2.1E+05 MPa',
      '2.1e5 N/mm²',
      '210 kN/mm2',
      '2,1×10^5 mpa',
      '210 000 N/mm^2',
      '21000 kN/cm²',
    ],
  ],
  [
    'modulus',
    (29e6 * POUND) / 0.0254 ** 2,
    ['29000 ksi', '29,000 ksi', '29e6 psi', '29,000,000 psi', '29 Msi', '29e6 lb/in^2'],
  ],
  [
    'length',
    1.5,
    [
      '1,5 m',
      '1 500 mm',
      '1\u00a0500 mm',
      '1\u202f500\u2009mm',
      ' 1.5  m ',
      '1.5 metres',
      "1'500 mm",
      '1500 MM',
      '+1.5m',
      '1½ m',
    ],
  ],
  ['length', 1.2345, ['1.234,5 mm', '1,234.5 mm']],
  ['length', 0.125, ['0,125 m', '.125 m']],
  ['length', 3.2004, ['10 ft 6 in', `10' 6"`, `10'-6"`, '10′6″', '10 1/2 ft', '126"', "10.5'"]],
  ['length', 0.01905, ['3/4 in', '¾ in']],
  ['length', 3.2131, [`10' 6 1/2"`, '126-1/2 in']],
  ['length', -0.1, ['−0.1 m', '-100 mm']],
  ['force', 50_000, ['50 KN', '50kn', '0.05 MN']],
  ['force', 100 * POUND, ['100 lb', '100 lbs', '0.1 kip']],
  [
    'moment',
    2000,
    ['2 kNm', '2 kN·m', '2 kN m', '2 kN*m', '2 kN-m', '2 kN.m', '2000 Nm', '2e6 Nmm'],
  ],
  ['moment', 304.8 * POUND, ['1 kip-ft', '1000 ft·lb', '1,000 lbf*ft']],
  ['inertia', 350e-6, ['350e6 mm4', '350e6 mm⁴', '35000 cm^4']],
  ['area', 0.0254 ** 2, ['1 sq in', '1 in²']],
  ['intensity', POUND / 0.3048, ['1 plf', '1 lb/ft']],
  ['density', 0.45359237 / 0.3048 ** 3, ['1 pcf', '1 lb/ft³']],
  ['density', 7850, ['7850 kg/m3', '7.85 g/cm^3', '7.85 t/m³']],
].flatMap(([dimension, value, texts]) => texts.map((text) => [text, dimension, value]));

test.each(SPELLINGS)('%s is read as a %s', (text, dimension, value) =>
  expectClose(valueOf(text, dimension), value, 1e-12),
);

test.each([
  ['1,500 mm', /could be 1.5 or 1500/],
  ['2e5x', /not a known unit.*a length/],
  ['', /empty.*a length/],
  ['NaN', /does not start with a number/],
  ['1e999 m', /too large/],
  ['3 kN', /not a length/],
  ['3', /no unit/],
  ['1.2.3 m', /not a number/],
  ['1/0 m', /too large/],
  ['2 3 m', /not a known unit/],
])('%j is refused as a length', (text, reason) =>
  expect(readQuantity(text, 'length').problem).toMatch(reason),
);

test('numbers keep their significant digits', () => {
  const units = display('SI');
  expect([
    units.text(0.001, 'force'),
    units.text(1e7, 'force'),
    formatNumber(11.999999999999998),
    formatNumber(-0),
    formatNumber(1.5e-9),
  ]).toEqual(['0.000001 kN', '10000 kN', '12', '0', '1.5e-9']);
  expect(display('US').text(1000, 'moment')).toBe('0.7376 kip·ft');
});

test('a chance that is not certain never reads as certain', () => {
  expect([1, 0.75347, 0.9989, 1 - 1e-5, 1e-4, 1 - 1e-12].map(formatChance)).toEqual([
    '100%',
    '75.3%',
    '99.89%',
    'all but 1 in 100\u202f000',
    '1 in 10\u202f000',
    'all but under 1 in a billion',
  ]);
});
