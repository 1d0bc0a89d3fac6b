// The panel is plain data, so it is worked here without a browser.
import { expect, test } from 'vitest';
import { inOwnWords, trailTo } from '../../src/app/panel/controls.js';
import { panelControls } from '../../src/app/panel/layout.js';
import { inPanelWords } from '../../src/app/panel/wording.js';
import { addDesign, shownOf } from '../../src/app/state/designs.js';
import { endGesture, undo } from '../../src/app/state/history.js';
import { forEditing } from '../../src/app/state/opening.js';
import { openingView } from '../../src/app/state/savedView.js';
import { state, update } from '../../src/app/state/store.js';
import { readingOf } from '../../src/app/state/reading.js';
import { seeded } from '../../src/numeric/random.js';
import { fieldName } from '../../src/scenario/error.js';
import { PRESETS } from '../../src/scenario/presets.js';
import { checkDraft } from '../../src/scenario/read.js';

const JOISTS = [145, 195, 245].map((height) => ({ width: '45 mm', height: `${height} mm` }));
const EVERYTHING = {
  version: 2,
  name: 'Everything',
  description: 'Each key of a beam',
  titleBlock: { project: 'P', member: 'M', author: 'A', checker: 'C', date: 'today' },
  length: '10 m',
  section: { oneOf: JOISTS },
  supports: [
    { type: 'fixed', at: '0 m' },
    { type: 'spring', at: '4 m', stiffness: '900 kN/m' },
    { type: 'roller', at: '9 m' },
  ],
  hinges: ['1 m'],
  loads: [
    { type: 'distributed', intensity: '1 kN/m', endIntensity: '2 kN/m', from: '1 m', to: '10 m' },
    { type: 'distributed', intensity: '1.5 kN/m² × 0.4 m', case: 'live' },
    { type: 'point', force: '1 kN', at: '2 m', case: 'snow' },
    { type: 'moment', moment: '1 kN·m', at: '6 m' },
    { type: 'selfWeight' },
  ],
  loadCases: {
    live: { scale: { min: 0, likely: [0.2, 0.5], max: 1 }, bySpan: true, treatAs: 'possibility' },
    snow: { scale: { min: 0, max: 2, distribution: { type: 'gumbel', mean: 0.7, sd: 0.2 } } },
  },
  limits: {
    deflection: [
      'L/200',
      { name: 'live', max: 'L/360', overhang: '9 mm', factors: { live: 1 }, always: true },
    ],
    stress: { factors: { dead: 1.35, live: 1.5, snow: 1.5 }, strengthFactor: 0.6 },
    shear: true,
  },
  materials: {
    C16: {
      modulus: {
        min: '5 GPa',
        likely: '8 GPa',
        max: '11 GPa',
        cuts: [{ level: 0.5, min: '7 GPa', max: '9 GPa' }],
        distribution: { type: 'normal', mean: ['7.5 GPa', '8.5 GPa'], cov: 0.1 },
        outsideChance: 0.1,
        basis: 'percentiles',
      },
      strength: { min: '16 MPa', max: '30 MPa' },
      shearStrength: '3 MPa',
      shearModulus: 'E/16',
      density: '370 kg/m^3',
      costPerCubicMetre: 500,
      costPerKg: 2,
      colour: '#123456',
      oneBatch: true,
      treatAs: 'pbox',
      source: 'a table',
    },
    C30: {
      modulus: '12 GPa',
      strength: '30 MPa',
      shearStrength: '4 MPa',
      density: '460 kg/m^3',
      costPerKg: 2,
    },
  },
  segments: [
    { material: { oneOf: ['C16', 'C30'] }, minLength: '1 m', maxLength: '8 m' },
    { material: 'C30', section: { family: '2x' } },
    { material: 'C30', section: 'IPE 200', costPerMetre: 30 },
    {
      material: 'C16',
      section: { width: '90 mm', height: '200 mm', web: '9 mm', flange: '20 mm', radius: '5 mm' },
    },
  ],
  objective: { type: 'cost', failureFactor: 8 },
  contamination: 0.1,
};

function start(stored) {
  const work = { scenario: forEditing(stored), slot: 'a' };
  endGesture();
  update({
    work,
    past: [],
    future: [],
    ...readingOf(work),
    view: openingView(work.scenario),
    notice: undefined,
  });
}

const scenario = () => state().work.scenario;
const panel = () => panelControls(scenario(), state().view);
const flat = (controls) =>
  controls.flatMap((one) => [one, ...(one.kind === 'folder' ? flat(one.children()) : [])]);
const control = (id) => flat(panel()).find((one) => one.id === id && one.kind !== 'folder');

function set(id, value) {
  control(id).set(value);
  endGesture();
}

function press(title) {
  flat(panel())
    .flatMap((one) => one.buttons ?? one.remove ?? [])
    .find((button) => (button.title ?? button.label) === title)
    .run();
}

const leaves = (node, path = []) =>
  typeof node === 'object'
    ? Object.entries(node).flatMap(([key, value]) =>
        leaves(value, [...path, Array.isArray(node) ? Number(key) : key]),
      )
    : [fieldName(path)];

test('every key has a control of its own', () => {
  start(EVERYTHING);
  expect(state().faults).toEqual([]);
  const ids = flat(panel()).map(({ id }) => id);
  // The first of a pair, a family and a list of ticks go by the key that holds them.
  const held = (field) => field.replace(/(\.oneOf\[\d\]|\[0\]|(?<=distribution)\.type)$/, '');
  const missing = leaves(EVERYTHING).filter(
    (field) => !ids.includes(field) && !ids.includes(held(field)),
  );
  expect(missing).toEqual(['version', 'limits.shear']);
  expect(trailTo(panel(), 'limits.shear').map(({ label }) => label)).toContain('Shear');
});

test('retyping any field and then its old text gives the same beam', () => {
  start(EVERYTHING);
  const { spec } = state();
  const typed = flat(panel()).filter(
    ({ kind, id }) => kind === 'text' && !/ name$|^assurance/.test(id),
  );
  for (const { id, value } of typed) {
    for (const mistake of /length|spans|\.at$/i.test(id) ? ['3 parsecs', '2'] : ['3 parsecs']) {
      set(id, mistake);
      set(id, value);
      expect(state().faults, `${id} after ${mistake}`).toEqual([]);
      expect(state().spec, `${id} after ${mistake}`).toEqual(spec);
    }
  }
});

test('a refused length leaves nothing behind, whatever is edited before it is corrected', () => {
  start(PRESETS.find(({ id }) => id === 'floor-beam').scenario);
  set('length', '6 m');
  const direct = scenario();
  undo();
  set('length', '6 kN');
  set('name', 'Another');
  set('length', '0.01');
  set('length', '6 m');
  expect(scenario()).toEqual({ ...direct, name: 'Another' });
});

test('a longer span moves what lies beyond it, and a spacing is that of every floor load', () => {
  start(EVERYTHING);
  set('spans[0]', '6');
  const { length, supports, hinges, loads } = state().spec;
  expect([length, supports.map(({ at }) => at), hinges, loads[2].at, loads[3].at]).toEqual([
    12,
    [0, 6, 11],
    [1.5],
    3,
    8,
  ]);
  set('add load', 'floor');
  set('spacing[1][5]', '600 mm');
  expect([1, 5].map((i) => state().spec.loads[i].intensity)).toEqual([900, 600]);
});

const preset = (name) => PRESETS.find(({ id }) => id === name).scenario;
const labelled = (label) => flat(panel()).find((one) => one.kind === 'text' && one.label === label);
const said = () => inOwnWords(panel(), state().faults).map(({ message }) => message);

test.each([
  ['joist-sizing', 'Beam spacing', '400', 'm', '400 mm'],
  ['joist-sizing', 'Pressure', '1500', 'kN/m²', '1500 N/m²'],
  ['joist-sizing', 'Length', '4200', 'm', '4200 mm'],
  ['joist-sizing', 'Height', '0.22', 'mm', '0.22 m'],
  ['floor-beam', 'Min', '5400', 'GPa', '5400 MPa'],
  ['joist-sizing', 'Density', '4.2', 'kg/m^3', '4.2 kN/m³'],
  ['paper-bar', 'Tension', '50000', 'kN', '50000 N'],
  ['paper-bar', 'Limit', '0.004', 'mm', '0.004 m'],
  ['steel-beam-us', 'Length', '360', 'ft', '360 in'],
])('in %s, %s asks about a bare %s, and takes it with a unit', (name, label, bare, unit, meant) => {
  start(preset(name));
  const { id } = labelled(label);
  expect([control(id).unit, control(id).ready(bare)]).toEqual([unit, false]);
  set(id, bare);
  expect(state().spec).toBeUndefined();
  expect(said()).toEqual([expect.stringContaining(`Is this ${bare} ${unit}?`)]);
  expect(control(id).unit).toBe(unit);
  set(id, meant);
  expect([state().faults, control(id).value]).toEqual([[], meant]);
});

test('0.4 as a spacing in millimetres is asked about, once for all the loads', () => {
  start(preset('joist-sizing'));
  const { id } = labelled('Beam spacing');
  set(id, '400 mm');
  set(id, '0.4');
  expect(inOwnWords(panel(), state().faults)).toEqual([
    { field: id, message: expect.stringContaining('Is this 0.4 mm?') },
  ]);
  set(id, '600');
  expect([state().faults, control(id).value]).toEqual([[], '600 mm']);
});

test('an unusual value is taken with its unit, and then others like it without', () => {
  start(preset('hanging-rod'));
  set('length', '1100');
  expect(state().spec.length).toBe(1100);
  start(preset('joist-sizing'));
  set(labelled('Beam spacing').id, '40 mm');
  expect(state().faults).toEqual([]);
});

test('every field of a quantity has a unit, and a cleared one says what to give', () => {
  start(EVERYTHING);
  const texts = flat(panel()).filter(({ kind, id }) => kind === 'text' && !/ name$/.test(id));
  const quantities = texts.filter(({ value }) => /^[\d.]+ [a-zA-Z]/.test(value));
  expect(quantities.length).toBeGreaterThan(30);
  expect(quantities.filter(({ unit }) => !unit)).toEqual([]);
  for (const { id } of texts) {
    start(EVERYTHING);
    set(id, '');
    for (const message of said()) expect(message, id).not.toMatch(/""|"×|× ?"|NaN|undefined/);
  }
});

test('a floor load outlives the clearing of both its fields', () => {
  start(EVERYTHING);
  const { spec } = state();
  set(labelled('Pressure').id, '');
  expect(said()).toEqual([expect.stringMatching(/^Give a pressure/)]);
  set(labelled('Beam spacing').id, '');
  expect(said()).toEqual(['Give a spacing.', expect.stringMatching(/^Give a pressure/)]);
  set(labelled('Pressure').id, '1.5');
  set(labelled('Beam spacing').id, '0.4 m');
  expect(state().spec).toEqual(spec);
});

test("an end that is typed by hand is no longer the grade's percentile", () => {
  start(preset('joist-sizing'));
  const modulus = () => scenario().materials.C24.modulus;
  set('materials.C24.modulus.max', '13');
  expect(modulus()).toMatchObject({ basis: 'min is the 5% value', outsideChance: 0.05 });
  set('materials.C24.modulus.min', '6');
  expect(modulus()).toEqual({ min: '6 GPa', likely: '11 GPa', max: '13 GPa' });
  expect(control('materials.C24.source').note).toMatch(/^On the sheet: Modulus: as entered/);
});

test('a load in a new case is counted, and a case that is emptied keeps its factors', () => {
  start(EVERYTHING);
  set('loads[2].case', 'wind');
  expect(state().faults).toEqual([]);
  expect(scenario().limits.stress.factors).toEqual({ dead: 1.35, live: 1.5, snow: 1.5, wind: 1.5 });
  set('limits.shear.factors.live', '1.5');
  expect(scenario().limits.shear.factors).toEqual({ dead: 1, live: 1.5, snow: 1, wind: 1 });
  press('Remove the case snow');
  expect([state().faults, Object.keys(scenario().limits.stress.factors)]).toEqual([
    [],
    ['dead', 'live', 'wind'],
  ]);
});

test('a name that states the factors follows them', () => {
  start(PRESETS.find(({ id }) => id === 'steel-beam').scenario);

  set('limits.stress[0].factors.live', '1.6');
  expect(scenario().limits.stress[0].name).toBe('1.35 dead + 1.6 live');
});

test('an own design carries its choices through edits', () => {
  start(EVERYTHING);
  addDesign('mine', [4, 2, 2, 2], [1, 1, 2]);
  const chosen = (i) => scenario().designs[0].choices[i];
  expect([chosen(0), chosen(1).section]).toEqual([{ material: 'C30', section: JOISTS[1] }, '2x8']);
  set('section.oneOf[1].height', '400');
  set('materials.C30 name', 'best');
  press('Remove 45 × 145 mm');
  press('Move segment 1 down');
  set('length', '11');
  press('Add a segment');
  expect([chosen(1), chosen(0).section]).toEqual([
    { material: 'best', section: { width: '45 mm', height: '400 mm' } },
    '2x8',
  ]);
  press('Remove 45 × 400 mm');
  expect([state().faults, chosen(1).section]).toEqual([[], JOISTS[2]]);
});

test('a design that has not been worked out shows no numbers', () => {
  start(EVERYTHING);
  const entry = {
    id: 'interval',
    role: 'maximin',
    design: [7, 1, 1, 1, 0, 0, 0],
    picks: [0, 0, 0],
    detail: {},
    under: {},
  };
  update({ answer: { beam: state().spec, comparison: { entries: [entry] } } });
  addDesign('other', [4, 2, 2, 2], [1, 1, 2]);
  addDesign('the same', [7, 1, 1, 1], [0, 0, 0]);
  expect(shownOf(state()).entries.map(({ id }) => id)).toEqual(['interval', 'own-1']);
  update({ answer: undefined });
});

test('random use never damages a scenario or its designs, and each fault has a place and plain words', () => {
  const random = seeded(1);
  const any = (list) => list[Math.floor(random() * list.length)];
  for (const stored of [
    EVERYTHING,
    ...PRESETS.map((preset) => preset.scenario).filter((one) => one.segments),
  ]) {
    start(stored);
    const { length, segments, choices } = state().spec;
    addDesign(
      'mine',
      segments.map(() => length / segments.length),
      choices.map(() => 0),
    );
    const steps = [];
    for (let i = 0; i < 12; i++) {
      const one = any(
        flat(panel()).filter(
          ({ kind, remove, id }) =>
            remove || (!['folder', 'note', 'colour'].includes(kind) && id !== 'action'),
        ),
      );
      const button = any((one.buttons ?? [one.remove]).filter((it) => it && !it.disabled));
      const value =
        one.kind === 'choice'
          ? any(one.options)[0]
          : one.kind === 'switch'
            ? !one.value
            : any(['', '2', '0.5', '-1', 'x']);
      steps.push(`${one.id} ${button?.title ?? button?.label ?? value}`);
      if (one.set) one.set(value);
      else button?.run();
      endGesture();
      const story = `${stored.name}: ${steps.join('; ')}`;
      expect(() => checkDraft(JSON.parse(JSON.stringify(scenario()))), story).not.toThrow();
      const { faults } = state();
      expect(
        faults.length > 0 && faults.every(({ field }) => field.startsWith('designs')),
        story,
      ).toBe(false);
      for (const { field, message } of faults.filter(
        (fault) => !fault.field.startsWith('designs'),
      )) {
        expect(trailTo(panel(), field), `${field} in ${story}`).not.toEqual([]);
        expect(inPanelWords(message, 'SI'), story).not.toMatch(/\b[a-z]{3,}[A-Z][a-z]|[{}]/);
      }
      if (faults.length > 0 && random() < 0.7) {
        undo();
        steps.push('undo');
      }
    }
  }
}, 120_000);
