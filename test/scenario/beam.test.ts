// Supports, load cases, limits, choices and objectives: how they are read, and what is refused or warned of.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ScenarioError } from '../../src/index.js';
import { cureFailureCost } from '../../src/scenario/cure.js';
import { checkDraft } from '../../src/scenario/read.js';
import { edited, faultsOf, pick, reference, specOf, times, warningsOf } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';

const load = (name) => JSON.parse(readFileSync(`test/reference-2/${name}.json`, 'utf8'));
const [floor, hinged, rods, bar, joist] = [
  'floor-checks',
  'hinge-and-spring',
  'hanging-rods',
  'both-ends',
  'joist-sizes',
].map(load);
const on = (...supports) => supports.map(([type, at]) => ({ type, at: `${at} m` }));
const own = (choices) => [{ name: 'mine', lengths: ['4.2 m'], choices }];
const size = (width, height) => ({ width: `${width} mm`, height: `${height} mm` });
const properties = {
  area: '139 cm^2',
  inertia: '5590 cm^4',
  sectionModulus: '508 cm^3',
  shearArea: '92 cm^2',
};
const without = (key) => ({ section: { ...properties, [key]: undefined } });
const halves = { segments: times(2, () => ({ material: 'C16' })) };

describe.each([
  [
    'supports and hinges',
    hinged,
    [
      [{ supports: [], hinges: [] }, 'supports', /unstable: nothing holds it/],
      [
        { supports: on(['roller', 0], ['roller', 4], ['roller', 8]) },
        'supports',
        /rollers alone.*Make one of them a pin/,
      ],
      [{ 'supports.2.at': '4500 mm' }, 'supports[2].at', /two supports at one place, 4.5 m/],
      [{ 'supports.2.stiffness': undefined }, 'supports[2].stiffness', /missing.*spring stiffness/],
      [{ 'supports.2.stiffness': '0 kN/m' }, 'supports[2].stiffness', /greater than zero/],
      [{ 'supports.1.stiffness': '1 kN/m' }, 'supports[1].stiffness', /Only a spring/],
      [{ hinges: ['7.5 m'] }, 'hinges', /mechanism.*from 7.5 m to 8 m.*Remove a hinge there/],
      [{ hinges: ['1 m', '2 m', '2.5 m'] }, 'hinges', /mechanism.*from 1 m to 2.5 m/],
      [{ supports: on(['pin', 0], ['roller', 8]) }, 'hinges', /mechanism.*from 0 m to 8 m/],
      [{ hinges: ['0 m'] }, 'hinges[0]', /on a fixed support/],
      [{ hinges: ['8 m'] }, 'hinges[0]', /at an end/],
      [{ hinges: ['9 m'] }, 'hinges[0]', /off the beam/],
      [{ hinges: ['1.5 m', '150 cm'] }, 'hinges[1]', /already a hinge at 1.5 m/],
      [{ 'loads.1.at': '1500 mm' }, 'loads[1].at', /hinge carries no moment.*side/],
      [
        { 'limits.deflection.overhang': 'L/300 - 5 mm' },
        'limits.deflection.overhang',
        /above zero/,
      ],
      [{ 'materials.C16.shearModulus': 'E/0' }, 'materials.C16.shearModulus', /not a share/],
      [{ 'materials.C16.shearModulus': 690 }, 'materials.C16.shearModulus', /"E\/16"/],
      [{ section: { inertia: '5000 cm^4' } }, 'section.shearArea', /Shear deformation needs/],
      [{ supports: times(51, () => 0) }, 'supports', /limit is 50/],
      [{ hinges: times(51, () => 0) }, 'hinges', /limit is 50/],
    ],
  ],
  [
    'a bar',
    bar,
    [
      [{ 'loads.0.at': undefined }, 'loads[0].at', /no free end/],
      [{ 'supports.1.at': '2 m' }, 'supports', /ends only/],
      [{ 'supports.1.type': 'roller' }, 'supports', /roller does not hold a bar/],
      [
        { 'supports.1': { type: 'spring', at: '3 m', stiffness: '1 kN/mm' } },
        'supports',
        /cannot hold a bar/,
      ],
      [{ hinges: ['1 m'] }, 'hinges', /bar carries no moment/],
      [{ 'loads.1': { type: 'selfWeight' } }, 'loads', /cannot be mixed.*hanging weight/],
      [
        { 'limits.shear': true, 'materials.steel.shearStrength': '1 MPa' },
        'limits.shear',
        /a bar, which has no shear/,
      ],
      [{ 'limits.deflection': '1 mm' }, 'limits.deflection', /a bar.*only "elongation"/],
      [
        { 'loads.1': { type: 'hangingWeight' }, 'materials.GFRP.density': undefined },
        'materials.GFRP.density',
        /Hanging weight needs a density/,
      ],
    ],
  ],
  [
    'load cases and limits',
    floor,
    [
      [
        { 'limits.stress.factors': { dead: 1, liev: 1 } },
        'limits.stress.factors.liev',
        /Did you mean "live"/,
      ],
      [{ 'limits.stress.factors': { live: 1, LIVE: 1 } }, 'limits.stress.factors.LIVE', /twice/],
      [{ 'loads.2.case': 'liev' }, 'loadCases.live', /load 3 is in "liev".*spell them alike/],
      [{ 'loadCases.live.scale.min': 2 }, 'loadCases.live.scale.min', /above max/],
      [{ 'limits.stress': '16 MPa' }, 'limits.stress', /Give true.*each material/],
      [{ 'limits.stress.max': '16 MPa' }, 'limits.stress.max', /strength of each material/],
      [{ 'limits.stress.strengthFactor': 0 }, 'limits.stress.strengthFactor', /greater than zero/],
      [{ 'limits.deflection.1.max': undefined }, 'limits.deflection[1].max', /missing/],
      [{ limits: { stress: false } }, 'limits.deflection', /at least one check/],
      [
        { 'materials.C30.strength': undefined },
        'materials.C30.strength',
        /stress check needs a strength/,
      ],
      [
        { 'materials.C16.shearStrength': undefined },
        'materials.C16.shearStrength',
        /shear check needs/,
      ],
      [
        without('sectionModulus'),
        'section.sectionModulus',
        /stress check needs the section modulus/,
      ],
      [without('shearArea'), 'section.shearArea', /shear check needs the shear area/],
      [{ 'limits.deflection': times(49, () => '9 mm') }, 'limits', /51 limits.*limit is 50/],
      [
        { loads: times(21, (i) => ({ type: 'selfWeight', case: ['dead', 'live'][i] ?? `c${i}` })) },
        'loads',
        /21 load cases/,
      ],
      [
        {
          supports: on(...times(43, (i) => ['pin', i / 5])),
          loads: ['live', 'snow', 'wind'].map((name) => ({ type: 'selfWeight', case: name })),
          loadCases: {
            live: floor.loadCases.live,
            snow: floor.loadCases.live,
            wind: floor.loadCases.live,
          },
        },
        'loadCases',
        /126 uncertain load scales.*limit is 100/,
      ],
    ],
  ],
  [
    'choices and objectives',
    joist,
    [
      [{ section: 'IPE 205' }, 'section', /series has IPE 80/],
      [{ section: { family: 'UPN' } }, 'section.family', /"IPE".*"HEA"/],
      [{ section: { famly: 'IPE' } }, 'section.famly', /Did you mean "family"/],
      [{ 'section.width': '45 mm' }, 'section', /choice stands alone/],
      [{ section: { oneOf: [] } }, 'section.oneOf', /empty/],
      [
        { section: { oneOf: times(1001, () => 0) } },
        'section.oneOf',
        /1001 options.*limit is 1000/,
      ],
      [{ 'section.oneOf.3': 'W12x27' }, 'section.oneOf[3]', /series has W12x/],
      [{ 'section.oneOf.3.height': 220 }, 'section.oneOf[3].height', /no unit/],
      [
        { 'section.oneOf.3': without('sectionModulus').section },
        'section.oneOf[3].sectionModulus',
        /stress check/,
      ],
      [{ section: { ...size(100, 200), wall: '50 mm' } }, 'section.wall', /no hollow/],
      [
        { section: { ...size(100, 200), web: '5 mm', flange: '100 mm' } },
        'section.flange',
        /whole height/,
      ],
      [
        { 'segments.0.material.oneOf.1': 'C31' },
        'segments[0].material.oneOf[1]',
        /Known here: "C16", "C30"/,
      ],
      [
        { 'materials.C30.costPerMetre': 9 },
        'materials.C30.costPerMetre',
        /same for every section.*by volume or by mass/,
      ],
      [{ 'segments.0.costPerMetre': 9 }, 'segments[0].costPerMetre', /same for every section/],
      [
        { 'materials.C30.costPerCubicMetre': undefined },
        'materials.C30.costPerCubicMetre',
        /needs a cost/,
      ],
      [
        {
          'loads.1': joist.loads[0],
          objective: { type: 'mass' },
          'materials.C30.density': undefined,
        },
        'materials.C30.density',
        /lightest design needs a density/,
      ],
      [{ 'objective.failureCost': 67 }, 'objective.failureCost', /more than 67.473/],
      [{ 'objective.failureFactor': 5 }, 'objective.failureFactor', /twice/],
      [{ objective: { type: 'cost', failureFactor: 1 } }, 'objective.failureFactor', /more than 1/],
      [{ objective: undefined, version: 1 }, 'objective', /missing/],
      [
        {
          objective: undefined,
          'materials.C16.costPerCubicMetre': 0,
          'materials.C30.costPerCubicMetre': 0,
        },
        'objective',
        /Every design is free/,
      ],
      [{ designs: own(undefined) }, 'designs[0].choices', /missing.*offers choices/],
      [{ designs: own([{ material: 'C16' }]) }, 'designs[0].choices[0].section', /missing/],
      [
        { designs: own([{ material: 'C16', section: size(45, 146) }]) },
        'designs[0].choices[0].section',
        /does not offer/,
      ],
      [
        {
          ...halves,
          designs: [
            {
              name: 'a',
              lengths: ['2 m', '2.2 m'],
              choices: [{ section: size(45, 145) }, { section: size(45, 170) }],
            },
          ],
        },
        'designs[0].choices[1].section',
        /share one choice/,
      ],
      [
        { section: { family: 'W' }, segments: times(200, () => joist.segments[0]) },
        'segments',
        /limit of 20000/,
      ],
      [{ view: { assurance: '120%' } }, 'view.assurance', /at most 100%/],
    ],
  ],
])('%s', (_, base, cases) => {
  test.each(cases)('refusal %#, of %s', (changes, field, cure) =>
    expect(faultsOf(edited(base, changes))).toEqual({ [field]: expect.stringMatching(cure) }),
  );
});

test.each([
  [floor, { 'loads.1.case': 'snow' }, /^loads\[1\].case: No check counts the load case "snow"/],
  [floor, { 'loads.2.case': undefined }, /^loadCases.live: No load is in the case/],
  [floor, { 'limits.stress.factors': {} }, /^limits.stress: .*counts none of the loads/],
  [floor, { 'limits.deflection.1.max': '20 m' }, /^limits.deflection\[1\]: .*times under/],
  [floor, { 'limits.shear.strengthFactor': 0.000615 }, /^limits.shear: .*times over/],
  [
    floor,
    { 'materials.C16.strength': '16 GPa' },
    /^materials.C16.strength: No structural material is as strong/,
  ],
  [
    floor,
    { 'materials.C16.shearStrength': '3.2 kPa' },
    /shearStrength: No structural material is as weak/,
  ],
  [floor, { 'supports.2.at': '8.35 m' }, /^limits.deflection\[0\].max: .*stub of 50 mm/, 2],
  [floor, { version: 1 }, /^limits.deflection\[0\].max: .*all spans together/, 2],
  [joist, { 'loads.2.intensity': '900 kN/m' }, /Even the stiffest option's deflection.*over/],
  [
    joist,
    { objective: { type: 'length', material: 'C16', penalty: '-1 m' } },
    /nothing favours a smaller/,
  ],
])('warning %#', (base, changes, warning, count = 1) => {
  const warnings = warningsOf(edited(base, changes));
  expect([warnings.length, warnings[0]]).toEqual([count, expect.stringMatching(warning)]);
});

test('there is no warning for a check far from governing, or for the ends of a family', () => {
  expect(
    warningsOf(edited(floor, { 'limits.shear.strengthFactor': 500, 'limits.shear.note': 'meant' })),
  ).toEqual([]);
  const steel = JSON.parse(readFileSync('scenarios/steel-beam.json', 'utf8'));
  for (const intensity of ['0.05 kN/m', '60 kN/m'])
    expect(
      warningsOf(edited(steel, { 'loads.0.intensity': '0 kN/m', 'loads.2.intensity': intensity })),
    ).toEqual([]);
});

test('"L" is each bay\'s own length in version 2, and the total in version 1', () => {
  const allowed = (changes) =>
    specOf(edited(hinged, changes)).limits[0].allowed.map(({ value }) => value);
  expectClose(allowed({}), [4.5 / 300, 2.5 / 300, 1 / 120]);
  expectClose(allowed({ 'limits.deflection': 'span/300' }), [4.5 / 300, 2.5 / 300, 1 / 300]);
  expectClose(allowed({ version: 1 }), [8 / 300, 8 / 300, 8 / 120]);
  expectClose(allowed({ version: 1, 'limits.deflection': 'span/300' }), [
    4.5 / 300,
    2.5 / 300,
    2.5 / 300,
  ]);
});

test('positions that differ by rounding alone become one, and supports are put in order', () => {
  const beam = specOf(
    edited(hinged, {
      length: '24 ft',
      supports: [
        { type: 'roller', at: '288 in' },
        { type: 'roller', at: '12 ft' },
        { type: 'fixed', at: '0 in' },
      ],
      hinges: ['144 in'],
      loads: [{ type: 'point', force: '1 kN', at: '3657.6 mm' }],
      designs: [],
    }),
  );
  expect(beam.supports.map(({ at }) => at)).toEqual([0, beam.hinges[0], beam.length]);
  expect(beam.loads[0].at).toBe(beam.hinges[0]);
});

test('an axial load stands at the free end, whichever that is', () => {
  expect(specOf(rods).loads[1].at).toBe(1500);
  expect(specOf({ ...rods, supports: on(['fixed', 1500]) }).loads[1].at).toBe(0);
});

test('factors follow the cases that have loads, in any letter case, and strength is always kept', () => {
  const { loadCases, limits } = specOf(
    edited(floor, {
      'loads.2.case': 'Live',
      'loadCases.snow': {},
      'limits.shear': [{ factors: { SNOW: 2, live: -1 } }, { always: false }],
    }),
  );
  expect(loadCases.map(({ name, bySpan }) => [name, bySpan])).toEqual([
    ['dead', false],
    ['live', true],
  ]);
  expect(limits.map(({ combinations, always }) => [combinations[0].factors, always])).toEqual([
    [[0, 1], false],
    [[1.6, 1.18], false],
    [[1.35, 1.5], true],
    [[0, -1], true],
    [[1, 1], false],
  ]);
});

test.each([
  ['e / 16', { share: 0.0625 }],
  ['0,0625 E', { share: 0.0625 }],
  ['E×0.0625', { share: 0.0625 }],
  ['690 N/mm²', { value: 690e6 }],
])('a shear modulus of %s', (text, modulus) =>
  expect(
    specOf(edited(hinged, { 'materials.C16.shearModulus': text })).materials[0].shearModulus,
  ).toEqual(modulus),
);

test('identical options are one, and one option is no choice', () => {
  const choicesOf = (oneOf, materials) =>
    specOf(edited(joist, { section: { oneOf }, 'segments.0.material.oneOf': materials })).choices;
  const twice = ['2x10', '2 X 10', { width: '1.5 in', height: '234.95 mm' }];
  expect(choicesOf(twice, ['C16', 'c16'])).toEqual([]);
  expect(choicesOf([...twice, '2 x 12'], ['C16'])[0].options.map(({ written }) => written)).toEqual(
    ['2x10', '2 x 12'],
  );
});

test("a design's choices are found in any spelling", () => {
  const designs = own([{ material: 'c30', section: { height: '17 cm', width: '0.07 m' } }]);
  expect(specOf({ ...joist, designs }).designs[0].picks).toEqual([1, 7]);
});

describe('a failure costs a multiple of the dearest design', () => {
  const volume = 0.07 * 0.27 * 4.2;
  const free = {
    'materials.C16.costPerCubicMetre': undefined,
    'materials.C30.costPerCubicMetre': undefined,
  };
  const deepOrWide = { oneOf: [size(45, 270), size(70, 145)] };
  test.each([
    [{ objective: undefined }, 'cost', 10 * 850 * volume],
    [{ objective: { type: 'mass', failureFactor: 3 } }, 'mass', 3 * 460 * volume],
    [{ objective: undefined, ...free }, 'mass', 10 * 460 * volume],
    [
      {
        objective: undefined,
        ...free,
        'materials.C16.costPerKg': '$2/lb',
        'materials.C30.costPerCubicMetre': '$20/ft^3',
      },
      'cost',
      (10 * 370 * volume * 2) / 0.45359237,
    ],
    [
      {
        objective: undefined,
        section: deepOrWide,
        segments: [{ material: 'C30', maxLength: '1 m' }, { material: 'C16' }],
      },
      'cost',
      10 * 0.045 * 0.27 * (850 + 3.2 * 610),
    ],
  ])('case %#', (changes, type, loss) => {
    const { objective, penalty } = specOf(edited(joist, changes));
    expect(objective.type).toBe(type);
    expectClose(penalty, -loss);
  });
});

test.each([
  edited(joist, { 'objective.failureCost': 30 }),
  edited(reference('six-segment-tie'), { 'objective.penalty': '1 m' }),
])('a failure that has become too cheap has a cure (%#)', (scenario) => {
  const cure = cureFailureCost(scenario, checkDraft(scenario).faults);
  expect([Object.keys(faultsOf(scenario)), faultsOf(cure.scenario)]).toEqual([[cure.field], {}]);
  expect(cureFailureCost(cure.scenario, [])).toBeUndefined();
});

test('the title block, the view and the sources reach the beam', () => {
  const beam = specOf(
    edited(joist, {
      titleBlock: { project: 'Barn', date: 2026 },
      view: { models: ['Interval', 'pbox'], assurance: 0.99, assuranceModel: 'pbox', step: '5 mm' },
      'materials.C16.source': 'Our tests',
      'materials.C16.modulus.outsideChance': 0.1,
    }),
  );
  expect(beam.titleBlock).toEqual({ project: 'Barn', date: '2026' });
  expect(beam.view).toEqual({
    models: ['interval', 'pbox'],
    step: 0.005,
  });
  expect(beam.materials[0]).toMatchObject({ source: 'Our tests', modulus: { outsideChance: 0.1 } });
});

test('with any value changed, a scenario is refused or else has only finite numbers', () => {
  const folder = 'test/fixtures/version-2';
  const stored = readdirSync(folder).filter((name) => name.endsWith('.json'));
  const bases = [
    floor,
    hinged,
    rods,
    bar,
    ...stored.map((name) => JSON.parse(readFileSync(`${folder}/${name}`, 'utf8'))),
  ];
  const values = [
    null,
    undefined,
    0,
    -1,
    1e300,
    true,
    false,
    '',
    'constructor',
    '0 m',
    'IPE 80',
    [],
    {},
    [[]],
    [null],
    [1, 2],
    { oneOf: [0] },
  ];
  const places = (node) =>
    typeof node === 'object'
      ? Object.keys(node).flatMap((key) => [[node, key], ...places(node[key])])
      : [];
  return expectAlways(400, (random) => {
    const scenario = structuredClone(pick(random, bases));
    const [node, key] = pick(random, places(scenario));
    node[key] = pick(random, values);
    try {
      const numbers = [];
      JSON.stringify(
        specOf(scenario),
        (_, value) => (typeof value === 'number' && numbers.push(value), value),
      );
      expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      expect(error.message).not.toMatch(/NaN|undefined|\[object/);
    }
  });
});
