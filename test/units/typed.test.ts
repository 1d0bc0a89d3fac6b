import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DIMENSIONS } from '../../src/units/dimensions.js';
import { display, MEASURES } from '../../src/units/display.js';
import { evaluate } from '../../src/units/expression.js';
import { readLimit } from '../../src/units/limit.js';
import { readPrice, sameCurrency } from '../../src/units/price.js';
import { readQuantity } from '../../src/units/quantity.js';
import { expectClose } from '../support/expect.js';

const G = 9.80665;
const LB = 0.45359237;
const LBF = LB * G;
const [IN, FT] = [0.0254, 0.3048];

/** Rows of a dimension, a value in SI, and its spellings parted by " | ". */
const cases = (rows) =>
  rows.flatMap(([dimension, value, texts]) =>
    texts.split(' | ').map((text) => [text, dimension, value]),
  );

test.each(
  cases([
    ['moment', 0.005, '5 mNm | 5 mN·m | 5 mN m | 5000 mNmm'],
    ['moment', 5e6, '5 MNm | 5 MNM | 5 MN·m'],
    [
      'density',
      2400,
      '2.4 ton/m3 | 2.4 tons/m³ | 2.4 Ton/cu.m | 2.4 metric tons per cubic metre | 2.4 Mg/m3 | 2.4 MT/m3 | 2400 kg/cum | 2.4 kg/dm3',
    ],
    ['density', (2 * 2000 * LB) / (3 * FT) ** 3, '2 ton/yd3 | 2 short tons per cubic yard'],
    [
      'modulus',
      12e9,
      '1.2×10⁴ MPa | 1,2·10⁴ N/mm² | 1.2 X 10^4 MPa | 1.2*10**4 MPa | 1.2×10^(4) MPa | 1.2×10¹⁰ Pa | 1.2 E+04 MPa | 120×10⁻¹ GPa | 12000 МПа',
    ],
    ['modulus', 1e10, '10^4 MPa | 10⁴ MPa'],
    [
      'modulus',
      (29e6 * LBF) / IN ** 2,
      '29(10^3) ksi | 29(10³) ksi | 29 (10)^3 ksi | 29(10)⁶ psi | 29 × (10^3) ksi | 29000 k/in²',
    ],
    ['modulus', 2.1e10 * G, '2.1e6 kg/cm² | 2.1e6 kp/cm2 | 2100 t/cm2'],
    [
      'force',
      1350 * LBF,
      '1.35 k | 1.35K | 1.35 kipf | 1.35 klb | 1350# | 1,350 # | 1350 pounds-force | 1350 lb_f | 1350 lbs.',
    ],
    [
      'intensity',
      (240 * LBF) / FT,
      "0.24 k/ft | 0.24 k/' | 240 #/ft | 240#/' | 20 pli | 0.02 kli | 240 lb/lf | 240 pounds per linear foot",
    ],
    [
      'moment',
      2000 * LBF * FT,
      "2 k-ft | 2 ft-k | 2 kft | 2 k' | 2 'k | 24 k-in | 24 kipin | 24000 inlb | 2000 ft-# | 2 ft-kips | 2000 foot-pounds",
    ],
    ['density', (0.28 * LB) / IN ** 3, '0.28 pci | 0.28 lb/cu in | 0.28 #/in3'],
    [
      'length',
      126 * IN,
      `10'-6 | 10' 6 | 10'6 | 10 ft 6 | 10′-6 | 10' - 6" | 10 ft + 6 in | 11 ft + -6 in | 2 x 5'-3"`,
    ],
    ['length', 121 * IN, "10' 1 | 10 ft 1"],
    ['length', 126.5 * IN, "10'-6 1/2 | 10'-6½ | 10'-6.5"],
    [
      'force',
      600 * G,
      '0.6 t | 600 kg | 600 Kgs | 0.6 tonf | 600 kp | 0,6 tonnes | 0.6 Mp | 0.6 tonne-force | 0.6 metric ton | 3 × 200 kg',
    ],
    ['intensity', 150 * G, '150 kg/m | 0.15 t/m | 0.15 ton/m | 250 kg/m² × 0.6 m'],
    [
      'moment',
      2000,
      '200 daNm | 200 daN.m | 2000 kNmm | 2000 KNMM | 200000 Ncm | 4 kN × 0.5 m | 4 kN*500 mm',
    ],
    ['moment', 200 * G, '200 kgm | 200 kgfm | 0.2 tm | 0.2 tfm | 200 kpm | 20000 kgcm'],
    [
      'intensity',
      1500,
      '2.5 kN/m² × 0.6 m | 2,5 kN/m2 * 0,6 m | 2.5kN/m2x600mm | 0.6 m · 2.5 kPa | 2.5 kN/m^2 X 60 cm | (1 + 1.5) kN/m² × 0.6 m | (1 kPa + 1.5 kPa) × 0.6 m | 1 kN/m + 500 N/m | 2 kN/m - 0.5 kN/m | 1.5 × 1 kN/m | 0.75 kN/m × 2 | 6 kN / 4 m | 25 kN/m³ × 0.2 m × 0.3 m | 1.25 × 0.4 kN/m + 2 × 0.5 kN/m | 2.5 kPa @ 600 mm c/c',
    ],
    [
      'intensity',
      (50 * LBF * 16 * IN) / FT ** 2,
      `50 psf x 16 in | 50psf*16" | 50 PSF × 1'-4" | 50 psf × 1'-4 | (10 + 40) psf @ 16 in o.c. | 50 lb/sq ft x 16 in. | 0.05 ksf × 16 in`,
    ],
    ['intensity', -1500, '-2.5 kPa × 0.6 m | -(1 + 0.5) kN/m'],
    ['force', 2000 + 80 * G, '2 kN + 80 kg | 80 kg + 2 kN'],
    ['force', 784.8, '80 kg × 9.81 m/s² | 80 kg * 9.81 N/kg'],
    ['length', 1, '6 m/2/3 | 3m-2m | 1/2 m + 1/2 m | 4 m ÷ 4 | max(1 m, 2 ft)'],
    ['area', 0.005, '50 mm × 100 mm | 2 × 25 cm²'],
    ['length', 4.5, '4.500 m'],
    ['length', 0.412125, '412.125 mm'],
    ['length', 1.25 * IN, '1.250 in'],
    ['force', 1500, '1.500 kN | 1500.000 N | 1.500e3 N'],
    ['density', 7850, '7.850 g/cm³ | 7.850,0 kg/m3'],
    ['stiffness', 5e5, '500 kN/m | 500 N/mm | 0.5 kN/mm | 5 kN / 10 mm'],
    ['stiffness', (2000 * LBF) / IN, '2 kip/in | 2 k/in | 2,000 lbf/in'],
    ['pressure', 2500, '2.5 kPa | 2.500 kN/m² | 250 daN/m2'],
    ['pressure', 200 * G, '200 kg/m² | 0.2 t/m2'],
    ['pressure', (40 * LBF) / FT ** 2, '40 psf | 40 #/sf'],
    ['stress', 355e6, '355 MPa | 355 N/mm2 | 35.5 kN/cm²'],
    ['mass', 10 * LB, '10 lb | 10 lbm | 4.5359237 kg'],
    ['sectionModulus', 194e-6, '194 cm³ | 194e3 mm^3 | 194×10³ mm3'],
  ]),
)('%s is read as a %s, with no warning', (text, dimension, value) => {
  const reading = readQuantity(text, dimension);
  expect(reading).toMatchObject({ warnings: [] });
  expectClose(reading.value, value, 1e-12);
});

test.each([
  ['25.000 N', 'force', 25, /read as 25 N.*write 25000 N/],
  ['-1.500 kg', 'force', -1.5 * G, /write -1500 kg/],
  ['7.850 kg/m3', 'density', 7.85, /thousands/],
  ['210.000 N/mm²', 'modulus', 210e6, /thousands/],
  ['21.000 kN/cm²', 'modulus', 210e6, /thousands/],
  ['4.500 mm', 'length', 0.0045, /thousands/],
  ['1.943 cm4', 'inertia', 1.943e-8, /thousands/],
  ['2.500 N/m² × 0.6 m', 'intensity', 1.5, /write 2500 N\/m²/],
  ['10 kN - 12 kN', 'force', -2000, /range/],
  ['1.2 × 104 MPa', 'modulus', 124.8e6, /write 10\^4/],
  ['10 ft - 6 in', 'length', 126 * IN, /10 ft plus 6 in/],
])('%s keeps its plain meaning, with a warning', (text, dimension, value, warning) => {
  const reading = readQuantity(text, dimension);
  expectClose(reading.value, value, 1e-12);
  expect(reading.warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ['50 psf', 'intensity', /width.*"50 psf × 16 in"/],
  ['250 kg/m²', 'intensity', /width.*× 0.6 m/],
  ['1 kPa + 2 kPa', 'intensity', /width.*\(1 kPa \+ 2 kPa\) ×/],
  ['2 ton', 'force', /1000 kg or 2000 lb/],
  ['2 k/m', 'intensity', /kN or kip/],
  ['5 mnm', 'moment', /milli.*mega/],
  ['80 kg × 9.81', 'force', /already taken as its weight/],
  ['9,81 x 80 kg', 'force', /already taken as its weight/],
  ['1 + 2 kN', 'force', /each needs its own unit/],
  ['10-12 kN', 'force', /each needs its own unit/],
  ['2 kN + 1 m', 'force', /not of one kind/],
  ['2 kN × 3 m', 'force', /is not a force/],
  ['2 × 3', 'force', /has no unit/],
  ['(1 + 2 kN', 'force', /cannot be read/],
  ['1 kN / 0', 'force', /divides by zero/],
  ['2 kPa × 1,500 mm', 'intensity', /could be 1.5 or 1500/],
  ['10 ft2', 'length', /is not a length/],
  ["10'-14", 'length', /cannot be read/],
  ['80 g/m²', 'modulus', /is not a modulus/],
  ['3 m', 'stress', /not a stress.*355 MPa/],
])('%s is refused as a %s', (text, dimension, reason) =>
  expect(readQuantity(text, dimension).problem).toMatch(reason),
);

test('every measure reads back what it shows', () => {
  for (const [measure, { dimension }] of Object.entries(MEASURES))
    for (const system of ['SI', 'US'])
      expectClose(
        readQuantity(display(system).text(0.37, measure, 12), dimension).value,
        0.37,
        1e-10,
      );
});

const lengths = { L: 6, span: 4.2 };

test.each(
  cases([
    [
      '',
      6 / 360,
      'L/360 | l / 360 | 1/360 | 1:360 | 1 : 360 | 1 in 360 | L:360 | L÷360 | ≤ L/360 | length/360 | 1/360 L | (1/360)L | min(L/360, 20 mm) | min(L/360,20mm) | MIN(20 mm; L/360) | min(1/360, 0,02 m) | min{L/360, 1"} | lesser of L/360 and 20 mm | L/360 or 20 mm, whichever is less | max(L/360, 1 cm)',
    ],
    [
      '',
      0.014,
      'span/300 | Span / 300 | min(span/300, L/300, 2 cm) | 14 mm | L/300 ≤ 14 mm | L/300, max 14 mm | L/300 - 6 mm | min(14 mm,1/300)',
    ],
    ['', 12 / 360, '2L/360 | 2*L/360 | 2 x L / 360 | 2·L/360 | L/(360/2) | (2L)/360'],
    ['', 0.024, '0.004L | 0,004 × L | 0.4% | 0.4 % of L | 0.4% L'],
    ['', 0.006, 'L/1000 | L/1 000 | 1:1000'],
  ]),
)('%s is a limit', (text, _, value) => {
  const reading = readLimit(text);
  expect(reading).toMatchObject({ warnings: [] });
  expectClose(evaluate(JSON.parse(JSON.stringify(reading.limit)), lengths), value, 1e-12);
});

test.each([
  ['L/1.000', 6, /write 1000/],
  ['1:1.000', 6, /write 1000/],
  ['min(L/1.000, 20 mm)', 0.02, /write 1000/],
  ['L/300/2', 0.04, /read as L\/150/],
])('the limit %s is warned of', (text, value, warning) => {
  const { limit, warnings } = readLimit(text);
  expectClose(evaluate(limit, lengths), value, 1e-12);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ['300', /no unit.*L\/300/],
  ['1/2', /no unit/],
  ['1/16', /no unit/],
  ['L/0', /not a share/],
  ['L/1,000', /could be 1 or 1000/],
  ['300/L', /not a length/],
  ['min(L/360, 20)', /each needs its own unit/],
  ['L/360 or 20 mm', /min\(L\/360, 20 mm\)/],
])('%s is refused as a limit', (text, reason) => expect(readLimit(text).problem).toMatch(reason));

test.each([
  ['$45', 45, '$'],
  ['£14', 14, 'GBP'],
  ['12,50 €', 12.5, 'EUR'],
  ['€ 1.234,50', 1234.5, 'EUR'],
  ['1 234,50\u00a0euros', 1234.5, 'EUR'],
  ['$1,250', 1250, '$'],
  ['US$ 45.10', 45.1, 'USD'],
  ['$45 CAD', 45, 'CAD'],
  ['CHF 1’200.–', 1200, 'CHF'],
  ['120,- kr.', 120, 'kr'],
  ['Rs. 450', 450, 'INR'],
  ['45 zł', 45, 'PLN'],
  ['12,50 €/m', 12.5, 'EUR'],
  ['$14 per ft', 14 / FT, '$'],
  ['12,5', 12.5, undefined],
])('%s is a price', (text, value, currency) => {
  const reading = readPrice(text, 'length');
  expect([reading.problem, reading.currency]).toEqual([undefined, currency]);
  expectClose(reading.value, value, 1e-12);
});

test.each([
  ['1.250 €', /could be 1.25 or 1250/],
  ['1,250 €', /could be 1.25 or 1250/],
  ['1,250', /could be 1.25 or 1250/],
  ['$45k', /not a price/],
  ['$45 €', /not a price/],
  ['45 kN', /not a price/],
  ['$2/kg', /price per "kg"/],
])('%s is refused as a price per metre', (text, reason) =>
  expect(readPrice(text, 'length').problem).toMatch(reason),
);

test('a shared sign agrees with the currencies that use it', () =>
  expect(
    [
      ['$', 'USD'],
      ['SEK', 'kr'],
      ['USD', 'CAD'],
      ['$', 'EUR'],
    ].map(([a, b]) => sameCurrency(a, b)),
  ).toEqual([true, true, false, false]));

test('any jumble of signs and units is read as a finite number, or refused', () => {
  const pieces = `1|0|10|2.5|1,5|1e30| |m|kN|kg|ft|'|"|#|L|min(|(|)|,|+|-|x|×|/|^|²|$|%|constructor`;
  const text = fc
    .array(fc.constantFrom(...pieces.split('|')), { maxLength: 9 })
    .map((all) => all.join(''));
  fc.assert(
    fc.property(text, fc.constantFrom(...Object.keys(DIMENSIONS)), (typed, dimension) => {
      for (const reading of [readQuantity(typed, dimension), readPrice(typed, dimension)])
        expect('problem' in reading || Number.isFinite(reading.value)).toBe(true);
      expect(Object.keys(readLimit(typed))[0]).toMatch(/problem|limit/);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
