import { expect, test } from 'vitest';
import { bayLimits } from '../../src/report/drawing/band.js';
import { drawDesigns } from '../../src/report/drawing/draw.js';
import { extentOf } from '../../src/report/drawing/labels.js';
import { loadDiagramSvg, sectionSvg } from '../../src/report/drawing/loadDiagram.js';
import { profileOf } from '../../src/report/drawing/profile.js';
import { atWorst, drawnDesign } from '../../src/report/drawing/subjects.js';
import { drawingSvg } from '../../src/report/drawing/svg.js';
import { LIGHT } from '../../src/report/palette.js';
import { compare } from '../../src/studies/compare.js';
import { checkWorkings } from '../../src/studies/detail.js';
import { display } from '../../src/units/display.js';
import { open, specOf, times, total } from '../support/cases.js';
import { expectClose } from '../support/expect.js';
import { ruled } from '../support/ruled.js';

const units = display('SI');
const EI = (10e9 * (0.1 * 0.2 ** 3)) / 12;
const span = {
  version: 2,
  length: '4 m',
  section: { width: '100 mm', height: '200 mm' },
  supports: [
    { type: 'pin', at: '0 m' },
    { type: 'roller', at: '4 m' },
  ],
  loads: [{ type: 'distributed', intensity: '2 kN/m' }],
  limits: { deflection: 'L/250' },
  materials: { timber: { modulus: '10 GPa', strength: '20 MPa', costPerCubicMetre: 500 } },
  segments: [{ material: 'timber' }],
};
const twoSpans = {
  ...span,
  length: '7 m',
  supports: [...span.supports, { type: 'roller', at: '7 m' }],
};

/** The first design's drawing, at the worst case of a check if one is given. */
async function drawn(scenario, { check } = {}) {
  const analysis = await open(scenario);
  const { entries } = await compare(analysis, { models: ['interval'], own: [] });
  let subject = drawnDesign(analysis.beam, entries[0], units, LIGHT);
  if (check !== undefined)
    subject = atWorst(subject, check, (await checkWorkings(analysis, entries[0].design))[check]);
  const at = (width) => drawDesigns(analysis.beam, [subject], { width, units, palette: LIGHT });
  const drawing = at(900);
  const [row] = drawing.rows;
  const scale = (drawing.right - drawing.left) / analysis.beam.length;
  const patches = (kind) => row.patches.filter((patch) => patch.kind === kind);
  const level = patches('band')[0].points[0][1];
  /** In metres: the position and the displacement that each point stands for. */
  const points = (kind) =>
    patches(kind)
      .flatMap((patch) => patch.points)
      .map(([x, y]) => [(x - drawing.left) / scale, (y - level) / scale / drawing.exaggeration]);
  return { at, drawing, row, patches, points, texts: row.labels.map(({ text }) => text) };
}

test.each([2, 2000, -2000])(
  'the band under %d kN/m is 5qL⁴/384EI deep, and within its row',
  async (q) => {
    const loads = [{ type: 'distributed', intensity: `${q} kN/m` }];
    const { row, patches, points } = await drawn({ ...span, loads });
    const deepest = Math.max(...points('band').map(([, w]) => Math.sign(q) * w));
    expectClose(deepest, (5 * Math.abs(q) * 1e3 * 4 ** 4) / (384 * EI), 1e-6);
    expect(patches('band')[0].points.every(([, y]) => y > row.axis && y < row.bottom)).toBe(true);
    expect(patches('excess')).toHaveLength(q === 2 ? 0 : 1);
  },
);

test('each bay has its own limit', async () => {
  const { points } = await drawn(twoSpans);
  const inside = points('limit').filter(([at]) => Math.abs(at - 4) > 1e-6);
  expect(new Set(inside.map(([at]) => at < 4)).size).toBe(2);
  for (const [at, limit] of inside) expectClose(limit, (at < 4 ? 4 : 3) / 250);
});

test('a factored limit is drawn only against its own case, and a stress has none', async () => {
  const limits = { deflection: { max: 'L/250', factors: { dead: 1.5 } }, stress: true };
  expect((await drawn({ ...span, limits })).patches('limit')).toEqual([]);
  expect((await drawn({ ...span, limits: { stress: true } })).patches('limit')).toEqual([]);
  const sag = await drawn({ ...span, limits }, { check: 0 });
  expectClose(sag.points('limit')[0][1], 4 / 250);
  expectClose(Math.max(...sag.points('band').map(([, w]) => w)), (5 * 3e3 * 4 ** 4) / (384 * EI));
  const stress = await drawn({ ...span, limits }, { check: 1 });
  expect(stress.patches('limit')).toEqual([]);
  // M = qL²/8, against 20 MPa × bh²/6.
  expect(stress.texts).toContain('M = 4 kN·m, 30% of the limit');
});

test('the worst deflection of two spans has the live load on the longer one only', async () => {
  const loads = [
    { type: 'distributed', intensity: '2 kN/m', case: 'live' },
    { type: 'point', force: '1 kN', at: '6 m', case: 'live' },
  ];
  const loadCases = { live: { scale: { min: 0, max: 1 }, bySpan: true } };
  const { points, texts } = await drawn({ ...twoSpans, loads, loadCases }, { check: 0 });
  const ends = (kind) => [0, -1].map((i) => points(kind).at(i)[0]);
  expectClose(ends('load'), [0, 4], 1e-9, 1);
  expectClose(ends('unloaded'), [4, 7]);
  expect(texts).toContain('2 kN/m');
  expect(texts).not.toContain('1 kN');
});

test.each([
  'IPE 200',
  { width: '45 mm', height: '270 mm' },
  { diameter: '30 mm' },
  { diameter: '100 mm', wall: '4 mm' },
  { width: '80 mm', height: '120 mm', wall: '5 mm' },
])('the outline of %j encloses its area', (written) => {
  const { section } = specOf({ ...span, section: written }).segments[0];
  const shoelace = (ring = []) =>
    total(ring.map(([x, y], i) => ring.at(i - 1)[0] * y - x * ring.at(i - 1)[1])) / 2;
  const { outline, hole, round } = profileOf(section, 1000, 0);
  // A circle is drawn with 24 sides, and a fillet with four.
  const polygon = round ? (12 * Math.sin(Math.PI / 12)) / Math.PI : 1;
  expectClose(
    shoelace(outline) - shoelace(hole),
    1e6 * section.area * polygon,
    section.radius ? 5e-3 : 1e-9,
  );
  expect(sectionSvg(section, units).text).toContain(`${units.text(section.height, 'small')}<`);
});

test('a design shows the section that it takes', async () => {
  // 100 × 150 deflects 23.7 mm, and 100 × 200 10 mm, against 16 mm.
  const oneOf = ['100 mm', '150 mm', '200 mm', '250 mm'].map((height) => ({
    width: '100 mm',
    height,
  }));
  const { row, texts } = await drawn({ ...span, section: { oneOf } });
  expect(texts).toContain('100 × 200 mm');
  expectClose(row.solids[0].profile.height / row.solids[0].profile.width, 2);
});

test('50 supports and 200 segments keep their labels apart', async () => {
  const { at, patches } = await drawn({
    ...span,
    length: '98 m',
    supports: times(50, (i) => ({ type: i ? 'roller' : 'pin', at: `${2 * i} m` })),
    loads: times(30, (i) => ({ type: 'point', force: `${i + 1} kN`, at: `${3 * i + 1} m` })),
    segments: times(200, () => ({ material: 'timber', minLength: '0.49 m', maxLength: '0.49 m' })),
  });
  expect(patches('roller')).toHaveLength(49);
  const overlap = (a, b) =>
    a !== b &&
    Math.abs(a.at[1] - b.at[1]) < 10 &&
    extentOf(a)[0] < extentOf(b)[1] &&
    extentOf(b)[0] < extentOf(a)[1];
  for (const { height, rows } of [at(340), at(1000)]) {
    const [{ labels }] = rows;
    expect(height).toBeLessThan(150);
    expect(labels.filter((a) => labels.some((b) => overlap(a, b)))).toEqual([]);
  }
});

test('the load diagram gives every load with its case, and the bays, and keeps names as text', async () => {
  const name = '<i>live</i>';
  const loads = [
    ...times(6, (i) => ({
      type: 'point',
      force: `${i + 1} kN`,
      at: `${1 + i / 10} m`,
      case: name,
    })),
    ...times(6, (i) => ({ type: 'distributed', intensity: `${i + 1} kN/m`, from: '6.8 m' })),
    { type: 'distributed', intensity: '1 kN/m', endIntensity: '3 kN/m' },
    { type: 'moment', moment: '5 kN*m', at: '7 m' },
  ];
  const { text } = loadDiagramSvg(specOf({ ...twoSpans, loads }), units);
  const expected = [
    ...times(6, (i) => [`live&#60;/i&#62;: ${i + 1} kN<`, `dead: ${i + 1} kN/m<`]).flat(),
    'dead: 1 to 3 kN/m',
    'dead: 5 kN·m',
    ...['4 m', '3 m', '7 m'].map((length) => `>${length}<`),
  ];
  expect(expected.filter((part) => !text.includes(part))).toEqual([]);
  expect(text + drawingSvg((await drawn({ ...twoSpans, loads })).drawing).text).not.toContain(
    '<i>',
  );
});

test('a load of zero is not drawn, nor one whose case never acts', async () => {
  const loads = [
    ...span.loads,
    { type: 'point', force: '0 kN', at: '1 m' },
    { type: 'moment', moment: '0 kN*m', at: '3 m' },
    { type: 'distributed', intensity: '0 kN/m', to: '2 m' },
    { type: 'point', force: '5 kN', at: '2 m', case: 'snow' },
  ];
  const loadCases = { snow: { scale: 0 } };
  const { patches, texts, drawing } = await drawn({ ...span, loads, loadCases });
  expect(patches('load')).toHaveLength(1);
  expect(texts.filter((text) => text.includes('kN'))).toEqual(['dead: 2 kN/m']);
  const [plain, padded] = [await drawn(span), await drawn({ ...span, loads: loads.slice(0, -1) })];
  expect([drawing.height, padded.row.patches.length]).toEqual([
    plain.drawing.height,
    plain.row.patches.length,
  ]);
});

test.each([0, 4])('a rod that hangs from %d m is drawn under its support', async (at) => {
  const { drawing, patches } = await drawn({
    ...span,
    supports: [{ type: 'fixed', at: `${at} m` }],
    loads: [{ type: 'hangingWeight' }, { type: 'axial', force: '10 kN', at: `${4 - at} m` }],
    limits: { elongation: '1 mm' },
    materials: { timber: { ...span.materials.timber, density: '500 kg/m^3' } },
  });
  const { upright, left, right, exaggeration } = drawing;
  const [top, foot] = at === 0 ? [left, right] : [right, left];
  expect([upright, top < foot]).toEqual([true, true]);
  // The band is widest at the foot: PL/EA + ρgL²/2E.
  const band = patches('band')[0].points.toSorted(([a], [b]) => a - b);
  const width = (4 * (band.at(-1)[0] - band[0][0])) / (foot - top) / exaggeration;
  expectClose([band[0][1], band.at(-1)[1]], [top, foot]);
  expectClose(width, (1e4 * 4) / (10e9 * 0.02) + (500 * 9.80665 * 16) / 20e9, 1e-6);
});

test('a limit that is waived on an overhang is not drawn', async () => {
  const scenario = ruled({
    length: '5 m',
    material: 'C24',
    section: '45x220',
    supports: span.supports,
    loads: { live: '1 kN/m' },
    rules: { deflection: { overhang: false } },
  });
  const { entries } = await compare(await open(scenario), { models: ['interval'], own: [] });
  const subject = drawnDesign(specOf(scenario), entries[0], units, LIGHT);
  expect(bayLimits(subject).map(({ from, to, limit }) => [from, to, limit])).toEqual([
    [0, 4, 4 / 250],
  ]);
});
