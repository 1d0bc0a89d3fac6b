import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { migrate, parseScenario, solve } from '../../src/index.js';
import { fromFragment, toFragment } from '../../src/scenario/link.js';
import { checkDraft } from '../../src/scenario/read.js';
import { writeScenario } from '../../src/scenario/write.js';
import { edited, pick, randomBeam, specOf, warningsOf } from '../support/cases.js';
import { expectAlways, expectClose } from '../support/expect.js';

const stored = (name) => readFileSync(`test/fixtures/${name}`, 'utf8').trim();
const allowedOf = (scenario) =>
  specOf(scenario).limits.flatMap(({ allowed = [] }) => allowed.map(({ value }) => value));
/** 6 m in all, on a span of 4.2 m. */
const overhang = JSON.parse(readFileSync('scenarios/overhang.json', 'utf8'));

// The lower gains of the interval and the possibilistic maximin, as the first release gave them.
test.each([
  ['cantilever', -105.047797, -105.047797],
  ['graded-timber', -44.9398585, -44.9398585],
  ['hanger-us', -222.86113, -218.54923],
  ['mixed-knowledge', -153.165537, -153.165537],
  ['overhang', undefined, -184.055917],
  ['product-mix', 11.2727273, 12.2380825],
  ['routes', -52, -49.4651163],
])('the stored file %s keeps its answers in version 2', async (name, ...gains) => {
  const scenario = parseScenario(
    writeScenario(migrate(parseScenario(stored(`version-1/${name}.json`)))),
  );
  const { interval, possibility } = (await solve(scenario, { criteria: ['maximin'] })).models;
  expect(scenario.version).toBe(2);
  [interval, possibility].forEach(({ status, maximin }, i) =>
    gains[i] === undefined
      ? expect(status).toBe('noSafeDesign')
      : expectClose(maximin.lowerGain, gains[i], 1e-6),
  );
});

test('a stored link becomes the same beam', () => {
  const scenario = parseScenario(fromFragment(stored('version-1/link.txt')));
  expect(specOf(parseScenario(fromFragment(toFragment(migrate(scenario)))))).toEqual(
    specOf(scenario),
  );
});

test.each([
  [{ 'limits.deflection': 'L/300' }, '20 mm'],
  [{ 'limits.deflection': 'L/360' }, '6 m / 360'],
  [{ 'limits.deflection': 'span/300' }, { max: 'span/300', overhang: '14 mm' }],
  [{ 'limits.deflection': '0.5 in' }, '0.5 in'],
  [{ 'limits.deflection': 'L/300', 'supports.1.at': '6 m' }, 'L/300'],
  [{ 'limits.deflection': 'L/150', supports: undefined }, 'L/150'],
])('with %j the limit becomes %j', (changes, deflection) => {
  const scenario = edited(overhang, changes);
  expect(migrate(scenario)).toEqual({ ...scenario, version: 2, limits: { deflection } });
  expect(scenario).toEqual(edited(overhang, changes));
});

test('every bay of any beam keeps what it was allowed', () =>
  expectAlways(200, (random) => {
    const texts = [
      'L/300',
      'span/250',
      '1:360',
      '2L/360',
      '0.37%',
      'min(L/360, span/250, 8 mm)',
      '7 mm',
    ];
    const deflection = pick(random, [
      pick(random, texts),
      [{ max: pick(random, texts), overhang: pick(random, texts) }, pick(random, texts)],
    ]);
    const scenario = {
      ...randomBeam(random),
      length: pick(random, ['3 m', '10 ft', `10' 3"`]),
      limits: { deflection },
    };
    scenario.objective = { type: 'mass' };
    const migrated = migrate(scenario);
    expect(migrated.version).toBe(2);
    expectClose(allowedOf(migrated), allowedOf(scenario), 1e-12);
    expect(warningsOf(migrated).filter((warning) => warning.includes('thousands'))).toEqual([]);
    expect(migrate(migrated)).toEqual(migrated);
  }));

test('an autosave at fault is carried over whole, or else stays in version 1', () => {
  const draft = (changes) =>
    checkDraft(edited(overhang, { 'limits.deflection': 'L/300', ...changes })).scenario;
  const load = draft({ 'loads.0': { type: 'point', force: '3', at: '1 m' } });
  expect(migrate(load)).toEqual({ ...load, version: 2, limits: { deflection: '20 mm' } });
  for (const changes of [
    { length: '6' },
    { 'supports.1.at': '42 m' },
    { 'limits.deflection': 'L/' },
  ])
    expect(migrate(draft(changes))).toEqual(draft(changes));
});

describe('what version 2 stored still opens whole', () => {
  const names = readdirSync('test/fixtures/version-2').filter((name) => name.endsWith('.json'));
  test.each(names)('%s', (name) => {
    const text = stored(`version-2/${name}`);
    expect(parseScenario(text)).toEqual(JSON.parse(text));
  });

  test.each(['joists-with-view', 'product-mix'])('the link to %s', (name) =>
    expect(parseScenario(fromFragment(stored(`version-2/${name}.link.txt`)))).toEqual(
      JSON.parse(stored(`version-2/${name}.json`)),
    ),
  );

  test('a link', () => {
    const scenario = parseScenario(fromFragment(stored('version-2/link.txt')));
    expect(scenario).toEqual(JSON.parse(stored('version-2/two-span-floor.json')));
    expectClose(allowedOf(scenario), [4.8 / 360, 3.8 / 360, 4.8 / 250, 3.8 / 250]);
  });
});
