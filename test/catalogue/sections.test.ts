import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createFindings } from '../../src/scenario/error.js';
import { readSectionName } from '../../src/catalogue/sectionNames.js';
import { FAMILIES, releasedSectionsOf, sectionsOf } from '../../src/catalogue/sections.js';
import { toSection, toSectionOptions } from '../../src/scenario/toSection.js';
import { expectClose } from '../support/expect.js';

const mm = (sizes) =>
  Object.fromEntries(Object.entries(sizes).map(([key, size]) => [key, `${size} mm`]));
const sectionNamed = (typed) => readSectionName(typed).section;
const read = (entry) => toSection(entry, [], createFindings());

test('the European shapes have their tabulated properties, to 0.1%', () => {
  const rows = readFileSync('test/catalogue/sections.csv', 'utf8').trim().split('\n').slice(1);
  expect(rows).toHaveLength(['IPE', 'HEA', 'HEB'].flatMap(releasedSectionsOf).length);
  for (const [name, ...tabulated] of rows.map((row) => row.split(','))) {
    const { area, inertia, sectionModulus } = sectionNamed(name);
    expectClose([area * 1e4, inertia * 1e8, sectionModulus * 1e6], tabulated.map(Number), 1e-3);
  }
});

test("each W shape's figures agree with each other, and with the weight in its name", () => {
  for (const { name, area, inertia, sectionModulus, height } of sectionsOf('W')) {
    expectClose((490 * area) / 0.3048 ** 2, Number(name.split('x')[1]), 0.02);
    expectClose((2 * inertia) / height, sectionModulus, 0.01);
  }
});

test('a W12x26 and a 2x10 are as published', () => {
  const [steel, lumber, inch] = [read('W12x26'), read('2x10'), 0.0254];
  expectClose([steel.inertia / inch ** 4, steel.shearArea / inch ** 2], [204, 12.2 * 0.23]);
  expectClose(
    [lumber.inertia / inch ** 4, lumber.sectionModulus / inch ** 3],
    [98.93, 21.39],
    1e-4,
  );
});

test.each([
  ['IPE 200', ['ipe200', 'IPE-200', ' IPE\u00a0200 ', '200 IPE', 'ＩＰＥ２００']],
  ['HEA 200', ['HE 200 A', 'HE200A', 'he-a 200', 'HE 200-A']],
  ['HEB 160', ['HE 160 B', 'heb160']],
  ['W12x26', ['W12X26', 'W 12×26', 'w12 * 26', 'W12 x 26']],
  ['2x10', ['2 x 10', '2X10', '2×10', '2" x 10"', '2″×10″', '2 by 10']],
  ['HEM 200', ['HE 200 M', 'hem200']],
  ['UB 203x133x25', ['203x133x25 UB', '203 × 133 UB 25', 'UKB 203x133x25']],
  ['W12x26', ['W310x39', 'W310x38.7']],
  ['HSS6x4x1/4', ['HSS 6X4X1/4', 'HSS6x4x¼', 'HSS6x4x0.25']],
  ['RHS 150x100x5', ['150x100x5 RHS', 'RHS150×100×5,0']],
  ['2-2x10', ['(2) 2x10', '2 2x10', '2–2×10', '2 ply 2x10', 'double 2x10']],
  ['2-45x195', ['2x45x195', '2/45x195', '2x4.5x19.5 cm']],
  ['0.375x10 in', ['3/8x10 in', '3/8" x 10"', '⅜×10']],
  ['47x200', ['47 x 200', '47x200 mm', '47mm × 200mm', '4.7x20 cm']],
])('%s is read as people type it', (name, spellings) =>
  expect(spellings.map((typed) => sectionNamed(typed)?.name)).toEqual(spellings.map(() => name)),
);

test.each([
  ['IEP 200', /Did you mean "IPE 200"/],
  ['HEBB 160', /Did you mean "HEB 160"/],
  ['IPE 205', /IPE 200, IPE 220/],
  ['W12x27', /series has W12x\d+, .*W12x26, W12x30/],
  ['UPE 200', /twists under load/],
  ['L4x4x1/4', /twists under load/],
  ['200x47', /200 wide, or 200 deep/],
  ['10x12', /inches, centimetres or millimetres/],
  ...[
    '2x4x8',
    '4x4x8',
    '2x4x96',
    '5/4x6',
    '2/2x10',
    '5x20x400 cm',
    '4x6x300 cm',
    '6x20x400',
    '4x20x300',
    '8x36x800',
  ].map((typed) => [typed, /side by side\?/]),
  ['IPE200A', /give its dimensions/],
])('%s is not guessed at', (typed, cure) => expect(readSectionName(typed).problem).toMatch(cure));

test('every section of every family is found by its own name', () => {
  for (const section of FAMILIES.flatMap(sectionsOf))
    expect(sectionNamed(section.name)).toEqual(section);
});

test('a family has grown in version 3, and a limit on depth leaves out what is deeper', () => {
  const options = (entry, version) =>
    toSectionOptions(entry, [], createFindings(), version).map(({ section }) => section.name);
  expect(options({ family: 'W' }, 3)).toHaveLength(289);
  expect(options({ family: 'W' }, 2)).not.toContain('W14x90');
  expect(
    options({ oneOf: [{ family: 'IPE' }, 'HEA 100', 'HEA 140'], maxDepth: '10 cm' }, 3),
  ).toEqual(['IPE 80', 'IPE 100', 'HEA 100']);
  const findings = createFindings();
  toSectionOptions({ family: 'IPE', maxDepth: '50 mm' }, ['section'], findings);
  expect(findings.faults).toEqual([
    { field: 'section.maxDepth', message: expect.stringMatching(/the least is 80 mm/) },
  ]);
});

const fillet = (depth) => (depth < 12 ? 12 - Math.sqrt(144 - (12 - depth) ** 2) : 0);

test.each([
  [{ width: 100, height: 200, wall: 8 }, (y) => (y > 92 ? 100 : 16)],
  [{ width: 120, height: 200, web: 6, flange: 10 }, (y) => (y > 90 ? 120 : 6)],
  [
    { width: 120, height: 200, web: 6, flange: 10, radius: 12 },
    (y) => (y > 90 ? 120 : 6 + 2 * fillet(90 - y)),
  ],
])('%j agrees with a sum over thin strips', (sizes, widthAt) => {
  const step = 1e-3;
  const moments = [0, 0, 0];
  for (let y = step / 2; y < 100; y += step)
    for (const k of [0, 1, 2]) moments[k] += widthAt(y) * y ** k * step;
  const [area, first, inertia] = [2 * moments[0], moments[1], 2 * moments[2]];
  const section = read(mm(sizes));
  expectClose(
    [
      section.area * 1e6,
      section.inertia * 1e12,
      section.sectionModulus * 1e9,
      section.shearArea * 1e6,
      section.plasticModulus * 1e9,
    ],
    [area, inertia, inertia / 100, sizes.wall ? (16 * inertia) / first : 200 * 6, 2 * first],
    1e-6,
  );
});

test.each([
  [{ width: 50, height: 100 }, 2 / 3, 5 / 6],
  [{ diameter: 50 }, 3 / 4, 0.9],
  [{ diameter: 50, wall: 3 }, 1 / 2, 1 / 2],
])('%j has its two shear areas', (sizes, forStress, forStrain) => {
  const { area, shearArea, effectiveShearArea } = read(mm(sizes));
  expectClose([shearArea / area, effectiveShearArea / area], [forStress, forStrain]);
});

// Timoshenko and Goodier, Theory of Elasticity: the factor of a·b³.
test.each([
  [1, 0.1406],
  [1.5, 0.196],
  [2, 0.229],
  [4, 0.281],
  [10, 0.312],
  [0.5, 0.229 / 4],
])('a rectangle %s times as high as wide has its torsion constant', (aspect, factor) =>
  expectClose(
    read(mm({ width: 1000, height: 1000 * aspect })).torsionConstant,
    factor * aspect,
    2e-3,
  ),
);

test('plies bend together, and buckle each on its own', () => {
  const [ply, three] = [1, 3].map((plies) => read({ ...mm({ width: 45, height: 195 }), plies }));
  for (const key of ['width', 'inertia', 'plasticModulus', 'lateralInertia', 'torsionConstant'])
    expectClose(three[key], 3 * ply[key]);
  expect(read(three.written)).toEqual(three);
});

test('an IPE 300 has its published lateral properties', () => {
  const { plasticModulus, lateralInertia, torsionConstant, warpingConstant } = read('IPE 300');
  expectClose([plasticModulus * 1e6, lateralInertia * 1e8], [628.4, 603.8], 2e-4);
  expectClose([torsionConstant * 1e8, warpingConstant * 1e6], [19.9, 0.126], 4e-3);
});
