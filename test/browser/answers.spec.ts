import { readdirSync, readFileSync } from 'node:fs';
import { command } from '../support/command.js';
import { cheapLength, expect, test } from './app.js';

const presets = readdirSync('scenarios').map((file) => [
  file.replace('.json', ''),
  JSON.parse(readFileSync(`scenarios/${file}`, 'utf8')),
]);
const COLOURS = [
  [0x00, 0x72, 0xb2],
  [0xe6, 0x9f, 0x00],
  [0x00, 0x9e, 0x73],
];

/** For each material, the most pixels of its colour that any one line of the first beam has. */
function widthsOnCanvas({ colours, hangs }) {
  const source = document.querySelector('.stage canvas');
  if (!source) return colours.map(() => NaN);
  const [width, height] = hangs ? [source.height, source.width] : [source.width, source.height];
  const context = new OffscreenCanvas(width, height).getContext('2d');
  // A rod that hangs is drawn upright.
  if (hangs) context.transform(0, 1, 1, 0, 0, 0);
  context.drawImage(source, 0, 0);
  const lines = Array.from({ length: height }, (_, y) => context.getImageData(0, y, width, 1).data);
  const top = lines.findIndex((data) => data.some(Boolean));
  const bottom = lines.findIndex((data, y) => y > top && !data.some(Boolean));
  const count = (data, colour) =>
    Array.from({ length: width }, (_, x) =>
      colour.every((value, k) => Math.abs(data[4 * x + k] - value) < 8),
    ).filter(Boolean).length;
  return colours.map((colour) =>
    Math.max(...lines.slice(top, bottom).map((data) => count(data, colour))),
  );
}

test("each beam preset shows the command's answer, in its materials' colours", async ({
  page,
  app,
}) => {
  for (const [id, scenario] of presets.filter(
    ([id, { segments }]) => segments && id !== 'old-joist',
  )) {
    await app.preset(id);
    const { models } = JSON.parse(
      command(['solve', id, '--criterion', 'maximin', '--json']).stdout,
    );
    for (const [model, { maximin, stiffest }] of Object.entries(models)) {
      // Four digits, or the whole number.
      const inPounds = scenario.rules?.standard.startsWith('US');
      const gain = Math.abs((maximin ?? stiffest).gain) / (inPounds ? 0.45359237 : 1);
      const shown = String(gain < 1e4 ? Number(gain.toPrecision(4)) : Math.round(gain));
      // One piece has only its table of options, in which the answers lead.
      const tag = maximin?.gain === models.interval.maximin?.gain ? 'recommended' : 'best bet';
      const option = page.locator('.options tr', { hasText: tag }).locator('.gain');
      await expect(app.cell(model, 'gain').or(option).first(), id).toHaveText(shown);
    }
    const { lengths, choices = scenario.segments } =
      models.interval.maximin ?? models.interval.stiffest;
    const shares = Object.keys(scenario.materials).map(
      (name) =>
        lengths.filter((_, i) => choices[i].material === name).reduce((a, b) => a + b, 0) /
        lengths.reduce((a, b) => a + b),
    );
    const hangs = scenario.loads.some(({ type }) => type === 'hangingWeight');
    const miss = async () => {
      const widths = await page.evaluate(widthsOnCanvas, {
        colours: COLOURS.slice(0, shares.length),
        hangs,
      });
      return Math.max(
        ...widths.map((width, m) => Math.abs(width / widths.reduce((a, b) => a + b) - shares[m])),
      );
    };
    await expect.poll(miss, id).toBeLessThan(0.02);
  }
});

test('the answer follows a load, a modulus and a slider', async ({ page, app }) => {
  await expect(page.locator('.answer')).toContainText(
    '0.6389 m of cheap. 0.226 m more of cheap, with a chance of at least 75.3% of meeting the elongation limit',
  );
  await app.type('loads[0].force', '40');
  await expect(app.field('loads[0].force')).toHaveValue('40 kN');
  await expect(app.cell('interval', 'gain')).toHaveText(cheapLength(40e3));
  await app.type('materials.cheap.modulus.min', '30000 MPa');
  await expect(app.cell('interval', 'gain')).toHaveText(cheapLength(40e3, 30e9));
  await page.getByLabel('Tension slider').fill('150');
  await expect(app.cell('interval', 'gain')).toHaveText(cheapLength(60e3, 30e9));
});

test('bad input is kept, named, and marks the answer as out of date', async ({ page, app }) => {
  await app.type('materials.cheap.modulus.min', '90');
  await expect(page.getByRole('alert')).toContainText(
    'Materials › cheap › Min: min (90 GPa) is above max (65 GPa)',
  );
  await expect(page.locator('main')).toHaveAttribute('data-status', 'stale');
  await app.type('length', '3 kN');
  await page.reload();
  await expect(app.field('length')).toHaveValue('3 kN');
  await app.button('Materials › cheap › Min').click();
  await expect(app.field('materials.cheap.modulus.min')).toBeFocused();
  await app.type('materials.cheap.modulus.min', '25');
  await app.type('length', '3 m');
  await expect(app.cell('interval', 'gain')).toHaveText(cheapLength(50e3, 25e9));
});

test('with no safe design it gives the stiffest, and a limit that does work', async ({
  page,
  app,
}) => {
  await app.type('loads[0].force', '77.7 kN');
  await expect(page.locator('.answer')).toContainText(/No design passes.*a limit of 4.662\smm/);
  await app.type('limits.elongation', '4.662');
  await expect(app.cell('interval', 'interval')).toContainText('Holds across the ranges');
});

test('50 rapid edits end on the right answer, and no other is shown as current', async ({
  app,
}) => {
  await app.addModel('probability');
  const shown = await app.field('loads[0].force').evaluate(async (input) => {
    const seen = [];
    const note = () =>
      document.querySelector('main').dataset.status === 'current' &&
      seen.push([input.value, document.querySelector('[data-entry="interval"] .gain').textContent]);
    for (let i = 1; i <= 50; i++) {
      input.value = `${57 - i / 2} kN`;
      input.dispatchEvent(new Event('input'));
      input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
      await new Promise((resolve) => setTimeout(resolve, i % 10 === 0 ? 400 : 0));
      note();
    }
    return seen;
  });
  await app.current();
  await expect(app.cell('interval', 'gain')).toHaveText(cheapLength(32e3));
  for (const [force, gain] of shown) expect(gain).toBe(cheapLength(1000 * parseFloat(force)));
});

test('a worker that dies is restarted, with a message', async ({ page, app }) => {
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(page.locator('.notice')).toContainText('has been restarted');
  await app.type('loads[0].force', '45');
  await expect(app.cell('interval', 'gain')).toHaveText(cheapLength(45e3));
});

test('a large beam, which needs HiGHS, is judged', async ({ app }) => {
  const [, bar] = presets.find(([id]) => id === 'paper-bar');
  const segments = Array.from({ length: 40 }, (_, i) => ({
    material: i % 2 ? 'cheap' : 'stiff',
    maxLength: `${200 + i} mm`,
  }));
  await app.open(
    'large.json',
    JSON.stringify({
      ...bar,
      segments,
      designs: [{ name: 'mine', lengths: segments.map((_, i) => (i % 2 ? '0.05 m' : '0.1 m')) }],
    }),
  );
  await expect(app.cell('own-0', 'gain')).toHaveText('1');
  await expect(app.cell('own-0', 'possibility')).toContainText('(maximal)');
});

test("editing a load on a bending preset changes the diagrams' values", async ({ page, app }) => {
  await app.preset('overhang');
  await app.type('loads[1].force', '9');
  // 9 kN on an arm of 1.8 m; the pin takes half of 14.7 kN, less 16.2 kN·m over the 4.2 m span.
  await expect(page.locator('.inspector')).toContainText(
    'Reactions: 3.493 kN up at 0 m; 20.21 kN up at 4.2 m',
  );
  await app.tab('Diagrams');
  await expect(app.plot('moment')).toContainText('Peak -16.2 kN·m at 4.2 m');
  await expect(app.plot('shear')).toContainText('Peak -11.21 kN at 4.2 m');
});

test('a bar becomes a bent beam on a pin and a roller', async ({ app }) => {
  await app.field('action').selectOption('Bending');
  await app.field('layout').selectOption('Pin and roller');
  await app.type('loads[0].at', '1');
  await app.type('loads[0].force', '6 N');
  await app.tab('Diagrams');
  await expect(app.plot('moment')).toContainText('Peak 0.004 kN·m at 1 m');
});

test('switching the action or the section and back restores what was there', async ({ app }) => {
  await app.preset('floor-beam');
  const before = await app.saved();
  for (const action of ['Tension', 'Bending']) await app.field('action').selectOption(action);
  for (const shape of ['Round bar', 'Rectangle'])
    await app.field('section form').selectOption(shape);
  expect(await app.saved()).toEqual(before);
});

test('a longer beam shows only its real fault, and a new cut changes nothing', async ({
  page,
  app,
}) => {
  await app.unfold('materials.cheap.modulus.cuts folder');
  await app.button('Add a cut').click();
  await expect(app.field('materials.cheap.modulus.cuts[0].min')).toHaveValue('37.5 GPa');
  await app.preset('floor-beam');
  await app.type('length', '6');
  await expect(page.getByRole('alert').getByRole('listitem')).toHaveText([
    /^Aim › Failure cost: .*more than 109.2/,
  ]);
  await app.show('supports');
  await app.type('supports[0].at', 'L/4');
  expect((await app.saved()).supports.map(({ at }) => at)).toEqual(['1.5 m', '6 m']);
});

test('a CSV of test results changes the design', async ({ page, app }) => {
  await app.open('tests.csv', 'Series 1\nid;E\na;31,5\nb;NA\nc;44\nd;52,5\n');
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('does not say what unit');
  await dialog.getByLabel('Unit').selectOption('GPa');
  await expect(dialog).toContainText('3 results, from 31.5 GPa to 52.5 GPa');
  await expect(dialog).toContainText('Rows skipped: 2');
  await expect(app.plot('histogram').locator('rect')).toHaveCount(3);
  await app.button('Use this modulus').click();
  await expect(app.cell('interval', 'gain')).toHaveText(cheapLength(50e3, 31.5e9));
});

test('a common material replaces one of the beam', async ({ page, app }) => {
  await app.button('Pick from common materials').click();
  await page.getByLabel('Use for').selectOption('cheap');
  await app.button('pultruded GFRP rod').click();
  await expect(page.locator('.answer')).toContainText(
    `${cheapLength(50e3, 20.6e9)} m of pultruded GFRP rod`,
  );
});

test('the other problems are edited as text, and drawn', async ({ page, app }) => {
  const bets = page.getByRole('region', { name: 'Comparison' });
  await app.preset('toy');
  await expect(bets.getByRole('row', { name: 'Possibilistic' })).toContainText('x = 3.5');
  const text = page.getByLabel('The scenario as text');
  const source = await text.inputValue();
  await text.fill(source.replace('"penalty": 0', '"penalty": 0 0'));
  await expect(page.getByRole('alert')).toContainText(/line \d+: A comma is missing/);
  await text.fill(source.replace('"penalty": 0', '"penalty": -1'));
  await expect(bets.getByRole('row', { name: 'Possibilistic' })).toContainText('x = 3');
  await expect(app.plot('problem')).toContainText('Solid lines are the lower gain');
  await app.preset('product-mix');
  await expect(app.plot('problem')).toContainText('surely feasible');
  await app.preset('routes');
  await expect(bets.getByRole('row', { name: 'Interval' })).toContainText(
    '52Holds across the rangesdepot → ring road → site',
  );
  await expect(app.plot('problem').locator('svg')).toContainText('22 to 25');
});

test('the built library runs in a browser', async ({ page, url }) => {
  await page.route('**/library.js', (route) => route.fulfill({ path: 'dist/index.js' }));
  await page.goto(`${url}scenario.schema.json`);
  const [gain, count] = await page.evaluate(
    async (text) => {
      const { fit, parseScenario, solve } = await import('/library.js');
      return [
        (await solve(parseScenario(text))).models.interval.maximin.gain,
        fit('1\n2\n3', { unit: 'GPa' }).count,
      ];
    },
    readFileSync('scenarios/paper-bar.json', 'utf8'),
  );
  expect([gain.toFixed(6), count]).toEqual(['0.412500', 3]);
});
