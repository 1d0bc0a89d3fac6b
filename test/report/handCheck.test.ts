// A colleague with a calculator: the numbers that the sheet prints must give the results that it prints.
import { expect, test } from 'vitest';
import { withChoices } from '../../src/problems/beam/model/beam.js';
import { steps } from '../../src/report/sheet/blocks.js';
import { workedSteps } from '../../src/report/sheet/checkWorking.js';
import { checkWorkings } from '../../src/studies/detail.js';
import { display } from '../../src/units/display.js';
import { valueOf } from '../../src/units/quantity.js';
import { anyBar, anyBeam } from '../support/beams.js';
import { open, pick, times, total } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';
import { plain } from '../support/reports.js';
import { ruled } from '../support/ruled.js';

/** Each printed number has four digits, and a term multiplies several. */
const PRINTED = 3e-3;
const number = (text) => Number(text.replace('−', '-'));
const SCRIPT = { '−': '-', '×': '*', '·': '*', '½': '0.5', '²': '**2', '³': '**3', '⁴': '**4' };

function calculate(formula, values = {}) {
  const script = formula.replaceAll('G·As', 'GAs').replace(/[−×·½²³⁴]/g, (mark) => SCRIPT[mark]);
  return new Function(...Object.keys(values), `return ${script}`)(...Object.values(values));
}

function expectSum(terms, result, tolerance = PRINTED) {
  expectClose(total(terms), result, tolerance, total(terms.map(Math.abs)));
}

/** Each check of a design of random lengths, as its lines and the rows of its table. */
async function printedChecks(scenario, random) {
  const analysis = await open(scenario);
  const { beam } = analysis;
  const shares = times(beam.segments.length, () => 0.1 + random());
  const x = shares.map((share) => (beam.length * share) / total(shares));
  const units = display(pick(random, ['SI', 'US']));
  return (await checkWorkings(analysis, x)).map((working, i) => {
    const html = steps(workedSteps(beam, i, working, units)).text;
    const all = (pattern, text) => [...text.matchAll(pattern)].map(([, inner]) => inner);
    const rows = all(/<tr>(.*?)<\/tr>/gs, html).map((row) => all(/<t[dh][^>]*>(.*?)<\/t/gs, row));
    const lines = all(/<p[^>]*>(.*?)<\/p>/g, html).map((line) => plain(line).trim());
    return { lines, rows, small: units.system === 'SI' ? 1000 : 12, us: units.system === 'US' };
  });
}

const resultOf = (lines) => number(lines.at(-1).split(' ')[0]);

test('statics gives each moment, shear and axial force, and the line loads add up', async () => {
  let sums = 0;
  await expectAlways(24, async (random) => {
    const scenario = random() < 0.3 ? anyBar(random) : anyBeam(random);
    for (const { lines } of await printedChecks(scenario, random)) {
      for (const line of lines) {
        const [, formula, result] = line.match(/^[MVN] = (.+) = (\S+)/) ?? [];
        if (formula)
          expectSum(
            formula.split(/ (?=[+−] )/).map((term) => calculate(term)),
            number(result),
          );
        const [, load, intensity] = line.match(/^w = ([^=,]+) = (\S+)/) ?? [];
        if (load)
          expectClose(
            calculate(load),
            number(intensity),
            PRINTED,
            calculate(load.replaceAll('−', '+')),
          );
        sums += Number(Boolean(formula));
      }
    }
  });
  expect(sums).toBeGreaterThan(24);
});

test('the table of virtual work gives the deflection, with shear and springs', async () => {
  let tables = 0;
  await expectAlways(30, async (random) => {
    const scenario = anyBeam(random);
    scenario.loads = scenario.loads.filter((load) => !load.endIntensity);
    const [{ lines, rows, small }] = await printedChecks(scenario, random);
    if (rows.length === 0) return;
    tables++;
    const once = lines.join().match(/E·I = ([^ ]+) [^,]+(?:, G·As = ([^ ]+))?/);
    const column = (row, name) => row[rows[0].findIndex((head) => head.startsWith(name))];
    const terms = rows.slice(1, -1).flatMap((row) => {
      const [l, M0, Mh, M1, m0, m1] = ['l', 'M₀', 'M½', 'M₁', 'm₀', 'm₁'].map((name) =>
        number(column(row, name)),
      );
      const [EI, GAs] = (once?.slice(1) ?? [column(row, 'E·I'), column(row, 'G·As')]).map(Number);
      const bending = [M0 * m0, 2 * Mh * m0, 2 * Mh * m1, M1 * m1].map(
        (one) => (l * one) / (6 * EI),
      );
      const shear = [M1 * m1, -M1 * m0, -M0 * m1, M0 * m0].map((one) => one / (l * GAs));
      return [...bending, ...(GAs ? shear : [])].map((term) => small * term);
    });
    for (const line of lines) {
      const [, R, r, k] = line.match(/R·r\/k = (\S+) \S+ × (\S+) \/ (\S+)/) ?? [];
      if (R) terms.push(calculate(`${R} * ${r} / ${k}`) * (small === 12 ? 1 : 1000));
    }
    expectSum(terms, Math.sign(total(terms)) * resultOf(lines));
  });
  expect(tables).toBeGreaterThan(20);
});

test('the textbook formulas give the deflection of a continuous beam of one piece', async () => {
  let formulas = 0;
  await expectAlways(20, async (random) => {
    const scenario = anyBeam(random, { count: 1 });
    scenario.loads = scenario.loads.slice(0, 2);
    const [{ lines }] = await printedChecks(scenario, random);
    const given = lines.find((line) => line.startsWith('At x from'));
    if (!given) return;
    formulas++;
    const values = Object.fromEntries(
      [...given.matchAll(/([\w·]+) = (−?\d[\d.e-]*\d|\d)/g)].map(([, name, value]) => [
        name.replace('·', ''),
        number(value),
      ]),
    );
    const terms = lines.flatMap((line) => {
      const [, formula] =
        line.match(/^(?:Bending:|End moments:|Shear:|δ =) ([^=]*[wx]·[^=]*) =/) ?? [];
      return formula ? [calculate(formula, values)] : [];
    });
    expectSum(terms, Math.sign(total(terms)) * resultOf(lines));
  });
  expect(formulas).toBeGreaterThan(5);
});

test("N·l/(A·E) adds up to a bar's displacement", () =>
  expectAlways(15, async (random) => {
    const [{ lines, rows, us }] = await printedChecks(anyBar(random), random);
    const terms = rows.slice(1, -1).map((row) => {
      const [l, N, A, E] = row.slice(1).map(number);
      return ((us ? 12 : 1000) * N * l) / (A * E);
    });
    expectSum(terms, Math.sign(total(terms)) * resultOf(lines));
  }));

const SIZES = Object.fromEntries(
  Object.entries({
    length: 'mm in',
    area: 'mm² in²',
    sectionModulus: 'mm³ in³',
    inertia: 'mm⁴ in⁴',
    warpingConstant: 'mm⁶ in⁶',
    force: 'kN kip',
    moment: 'kN·m kip·ft',
    stress: 'MPa GPa ksi',
  }).flatMap(([dimension, units]) =>
    units.split(' ').map((unit) => [unit, valueOf(`1 ${unit}`, dimension)]),
  ),
);

/** Numbers with their units, in SI. */
const inSI = (text) =>
  calculate(
    text
      .replace(/([\d.e-]+)\u00a0([^\s),]+)/g, (_, value, unit) => `(${value * SIZES[unit]})`)
      .replace('√3', '√(3)')
      .replaceAll('√', 'Math.sqrt')
      .replaceAll('π', 'Math.PI')
      .replace(/min|max/g, 'Math.$&'),
  );

const seated = (length) =>
  ['0 m', length].map((at) => ({ type: 'pin', at, bearingLength: '90 mm' }));

const simple = (standard, material, section, length) =>
  ruled({
    standard,
    material,
    section,
    length,
    loads: { dead: '0.3 kN/m', live: '0.5 kN/m' },
    rules: { loadSharing: true, serviceClass: 3 },
    supports: seated(length),
  });

const ofStrength = (scenario, grade, min, max) => ({
  ...scenario,
  materials: { steel: { grade, strength: { min, max } } },
  segments: [{ ...scenario.segments[0], material: 'steel' }],
});
const piece = (section, length) => ({
  material: 'A992',
  section,
  minLength: length,
  maxLength: length,
});

test.each([
  ...[
    ['EN', 'C24', '45x245', '5 m'],
    ['EN', 'C24', '45x245', '0.6 m'],
    ['EN', 'GL24h', '90x600', '14 m'],
    ['EN', 'S355', 'IPE 300', '6 m'],
    ['EN', 'S275', 'RHS 200x100x5', '12 m'],
    ['US ASD', 'SPF No. 2', '2-2x10', '1.5 m'],
    ['US ASD', 'SPF No. 2', '2-2x10', '3 m'],
    ['US ASD', '24F-1.8E', '5.125x24 in', '12 m'],
    ['US LRFD', 'A992', 'W14x90', '8 m'],
    ['US ASD', 'A992', 'W14x30', '7 m'],
    ['US ASD', 'A992', 'W14x30', '1 m'],
    ['US LRFD', 'A500 Gr. C', 'HSS12x2x1/4', '9 m'],
    ['US LRFD', 'A36', '0.5x8 in', '3 m'],
  ].map((given) => [given.join(', '), simple(...given)]),
  [
    'a strength that spans two classes',
    ofStrength(simple('EN', 'S235', 'HEA 300', '3 m'), 'S235', '235 MPa', '460 MPa'),
  ],
  [
    'a flange that may not be compact',
    ofStrength(simple('US LRFD', 'A992', 'W14x90', '8 m'), 'A992', '50 ksi', '65 ksi'),
  ],
  [
    'a slender end',
    {
      ...simple('US LRFD', 'A992', 'W12x26', '6 m'),
      segments: [piece('W12x26', '5.6 m'), piece('W12x16', '0.4 m')],
      designs: [{ name: 'given', lengths: ['5.6 m', '0.4 m'] }],
    },
  ],
])('the numbers in each formula give its result: %s', async (_, scenario) => {
  const analysis = await open(scenario);
  const [{ design }] = analysis.designs;
  const workings = await checkWorkings(analysis, design);
  const units = display(scenario.rules.standard === 'EN' ? 'SI' : 'US');
  const equations = analysis.beam.limits.flatMap(({ kind }, i) =>
    kind === 'displacement'
      ? []
      : workedSteps(withChoices(analysis.beam, []), i, workings[i], units)
          .filter(([label]) => !['Case', 'Loads', 'Moment', 'Shear', 'Result'].includes(label))
          .map(([, text]) => text.replace(/ \[.*/, '').split(' = '))
          .filter((sides) => sides.length > 2),
  );
  expect(equations.length).toBeGreaterThan(4);
  for (const sides of equations.filter(([, formula]) => formula !== 'A_τ')) {
    expect(sides).toHaveLength(4);
    expectClose(inSI(sides[2]), inSI(sides[3]), PRINTED);
  }
  const { lines, place } = workings[analysis.beam.limits.findIndex(({ id }) => id === 'buckling')];
  expectClose(lines.at(-1)[2], place.allowed, 1e-9);
});
