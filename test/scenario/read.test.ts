import { zlibSync } from 'fflate';
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseScenario, ScenarioError, solve } from '../../src/index.js';
import { fromFragment, toFragment } from '../../src/scenario/link.js';
import { PRESETS } from '../../src/scenario/presets.js';
import { checkScenario } from '../../src/scenario/read.js';
import { writeScenario } from '../../src/scenario/write.js';
import {
  edited,
  faultsOf,
  pick,
  randomBar,
  randomBeam,
  reference,
  specOf,
  times,
} from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';

const changed = (name, changes) => edited(reference(name), changes);

describe('files as people save them', () => {
  const clean = changed('chance-tie', { name: 'Träger – 3 m', 'section.area': '500 mm²' });
  const text = JSON.stringify(clean, null, 2);
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', utf16],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['UTF-16 with no mark', utf16.subarray(2)],
    ['Windows-1252', Buffer.from(text.replace('–', '\x96'), 'latin1')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    [
      'comments and trailing commas',
      `// mine\n${text.replace('"version": 1,', '"version": 1, /* first */').replace(/\n}$/, ',\n}')}`,
    ],
    [
      'another letter case',
      text.replace(/"(minLength|treatAs|type|modulus|axial|lognormal|pbox)"/g, (word) =>
        word.toUpperCase(),
      ),
    ],
    ['full-width letters', text.replace('"axial"', '"ａｘｉａｌ"')],
    ['numbers in quotes', text.replace('0.18', '"0,18"').replace('"version": 1', '"version": "1"')],
  ])('%s', (_, input) => expect(parseScenario(input)).toEqual(clean));
});

test.each([
  [
    { 'materials.cheap.modulus.min': '70 GPa' },
    'materials.cheap.modulus.min',
    /above max.*Lower min/,
  ],
  [
    { 'materials.cheap.modulus.likely': '70 GPa' },
    'materials.cheap.modulus.likely',
    /not within min and max/,
  ],
  [{ 'materials.cheap.modulus': 200 }, 'materials.cheap.modulus', /200 has no unit/],
  [
    {
      'materials.cheap.modulus.cuts': [
        { level: 0.2, min: '40 GPa', max: '60 GPa' },
        { level: 0.5, min: '30 GPa', max: '58 GPa' },
      ],
    },
    'materials.cheap.modulus.cuts[1]',
    /must be nested/,
  ],
  [
    { 'materials.cheap.modulus.distribution': { type: 'normal', mean: '50 MPa', cov: 0.1 } },
    'materials.cheap.modulus.distribution',
    /Almost none/,
  ],
  [
    { 'materials.cheap.modulus.distribution': { type: 'weibull', mean: '50 GPa', cov: 0 } },
    'materials.cheap.modulus.distribution.cov',
    /greater than zero/,
  ],
  [{ 'materials.cheap.colour': 'red;x:url(y)' }, 'materials.cheap.colour', /not a colour/],
  [{ 'segments.0.minLength': '2.9 m' }, 'segments', /add up to 3.4 m, more than/],
  [{ segments: [{ material: 'cheap', maxLength: '1 m' }] }, 'segments', /add up to 1 m, less than/],
  [{ 'segments.1.material': 'chep' }, 'segments[1].material', /Did you mean "cheap"/],
  [{ 'segments.1.minLenght': '1 m' }, 'segments[1].minLenght', /Did you mean "minLength"/],
  [{ 'objective.penalty': '0.3 m' }, 'objective.penalty', /less than 0.3 m/],
  [{ objective: { type: 'cost', failureCost: 9 } }, 'materials.stiff.costPerMetre', /needs a cost/],
  [{ 'objective.type': 'weight' }, 'objective.type', /"length" or "cost"/],
  [{ length: '3 kN' }, 'length', /not a length/],
  [{ length: undefined }, 'length', /missing/],
  [{ loads: [] }, 'loads', /at least one/],
  [{ 'designs.0.lengths.0': '1 m' }, 'designs[0].lengths', /add up to 3.12 m/],
  [{ section: { width: '1 mm' } }, 'section', /\{width, height/],
  [{ version: 4 }, 'version', /newer Credal Beam/],
])('a bar with %j is refused', (changes, field, cure) =>
  expect(faultsOf(changed('six-segment-tie', changes))[field]).toMatch(cure),
);

test.each([
  [{ supports: [{ type: 'pin', at: '0 m' }] }, 'supports', /unstable/],
  [{ 'supports.1.at': '0 m' }, 'supports', /unstable/],
  [{ 'supports.1.at': '7 m' }, 'supports[1].at', /off the beam/],
  [{ 'loads.1.at': '-1 m' }, 'loads[1].at', /off the beam/],
  [{ 'loads.1': { type: 'axial', force: '1 kN' } }, 'loads', /cannot be mixed/],
  [{ section: { area: '1 m^2' } }, 'section.inertia', /second moment of area/],
  [{ 'materials.low.density': undefined }, 'materials.low.density', /Self-weight needs a density/],
  [{ limits: { elongation: '1 mm' } }, 'limits.elongation', /only "deflection"/],
  [{ 'objective.failureCost': 100 }, 'objective.failureCost', /more than 348.6/],
])('a beam with %j is refused', (changes, field, cure) =>
  expect(faultsOf(changed('simple-span', changes))[field]).toMatch(cure),
);

test('all faults are listed at once, and none follows from another', () => {
  const faults = faultsOf(
    changed('six-segment-tie', {
      nmae: 'x',
      'section.area': 500,
      'materials.stiff.modulus.min': '300 GPa',
      'segments.2.material': 'steel',
      'segments.3.minLength': '',
    }),
  );
  expect(Object.keys(faults).sort()).toEqual([
    'materials.stiff.modulus.min',
    'nmae',
    'section.area',
    'segments[2].material',
    'segments[3].minLength',
  ]);
});

test('a syntax error or a repeated key gives its line', () => {
  expect(faultsOf('{\n"version": 1\n"name": "x"\n}')).toEqual({
    'line 3': expect.stringMatching(/comma is missing/),
  });
  expect(faultsOf('{\n"version": 1,\n\n"version": 1}')).toEqual({
    'line 4': expect.stringMatching(/given twice/),
  });
});

test.each(['210 mPa', '210 Pa'])('a modulus of %s is warned of', (modulus) => {
  expect(
    checkScenario(changed('exact-moduli', { 'materials.cheap.modulus': modulus })).warnings,
  ).toEqual([
    {
      field: 'materials.cheap.modulus',
      message: expect.stringMatching(/No structural material is as soft/),
    },
  ]);
});

test('input past the limits is refused', () => {
  const tie = reference('six-segment-tie');
  expect(faultsOf({ ...tie, segments: times(201, () => tie.segments[0]) }).segments).toMatch(
    /limit is 200/,
  );
  expect(faultsOf({ ...tie, loads: times(201, () => tie.loads[0]) }).loads).toMatch(/limit is 200/);
  expect(faultsOf({ ...tie, designs: times(1001, () => 0) }).designs).toMatch(/limit is 1000/);
  expect(faultsOf({ ...tie, materials: { ...times(51, () => 0) } }).materials).toMatch(
    /limit is 50/,
  );
  expect(faultsOf({ ...tie, description: 'é'.repeat(1_100_000) })['']).toMatch(/limit of 2 MB/);
  expect(faultsOf('['.repeat(1e6))['line 1']).toMatch(/nested/);
  const bomb = Buffer.from(zlibSync(new Uint8Array(3e7))).toString('base64url');
  expect(() => fromFragment(`#s=${bomb}`)).toThrow(/limit of 2 MB/);
});

test('a link that is cut short or altered is refused', () => {
  const fragment = toFragment(reference('two-peaks'));
  for (let i = 10; i < fragment.length - 2; i += 7) {
    expect(() => fromFragment(fragment.slice(0, i))).toThrow(ScenarioError);
    expect(() =>
      fromFragment(
        fragment.slice(0, i) + (fragment[i] === 'A' ? 'z' : 'A') + fragment.slice(i + 1),
      ),
    ).toThrow(ScenarioError);
  }
});

test('any text gives a scenario or a ScenarioError', () => {
  const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.json(), fc.uint8Array());
  fc.assert(
    fc.property(
      anyText,
      (text) => void expect(Object.keys(faultsOf(text)).length).toBeGreaterThan(0),
    ),
    { seed: 1, numRuns: 500 },
  );
});

test('a scenario with any value changed is refused, or else solves to finite numbers', () =>
  expectAlways(500, async (random) => {
    const scenario = structuredClone(
      pick(random, [...PRESETS.map((preset) => preset.scenario), reference('chance-tie')]),
    );
    const places = (node) =>
      typeof node === 'object'
        ? Object.keys(node).flatMap((key) => [[node, key], ...places(node[key])])
        : [];
    const [node, key] = pick(random, places(scenario));
    const sameUnit = (size) => String(node[key]).replace(/^[-\d.]+/, size);
    node[key] = pick(random, [
      null,
      undefined,
      0,
      -1,
      1e300,
      true,
      '',
      'constructor',
      [],
      {},
      [[]],
      [1, 2],
      sameUnit('0'),
      sameUnit('1e-9'),
      sameUnit('1e9'),
      sameUnit('-2'),
    ]);
    if (Object.keys(faultsOf(scenario)).length > 0) return;
    JSON.stringify(await solve(scenario, { criteria: ['maximin'] }), (_, value) => {
      if (typeof value === 'number') expect(Number.isFinite(value)).toBe(true);
      return value;
    });
  }));

test('saving and reopening, as a file or a link, changes nothing', () =>
  expectAlways(60, (random) => {
    const scenario = {
      $schema: 'scenario.schema.json',
      ...pick(random, [randomBar, randomBeam])(random, { distributions: true }),
      name: '<b>\n=1+1 ☃',
    };
    expect(parseScenario(writeScenario(scenario))).toEqual(scenario);
    expect(parseScenario(fromFragment(toFragment(scenario)))).toEqual(scenario);
  }));

test('a scenario that is changed after it was read is checked again', async () => {
  const scenario = parseScenario(JSON.stringify(reference('exact-moduli')));
  scenario.limits.elongation = '3 mm';
  expectClose((await solve(scenario)).models.interval.maximin.gain, 1);
});

describe('what version 1 stored still opens whole', () => {
  const folder = 'test/fixtures/version-1';
  test.each(readdirSync(folder).filter((name) => name.endsWith('.json')))('%s', (name) => {
    const text = readFileSync(`${folder}/${name}`, 'utf8');
    expect(parseScenario(text)).toEqual(JSON.parse(text));
  });

  test('a link', () => {
    const scenario = parseScenario(fromFragment(readFileSync(`${folder}/link.txt`, 'utf8').trim()));
    expect(scenario).toEqual(JSON.parse(readFileSync(`${folder}/hanger-us.json`, 'utf8')));
    expectClose(specOf(scenario).length, 12 * 0.3048);
  });
});
