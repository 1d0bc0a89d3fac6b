// Six everyday jobs, each from a blank page, on a small laptop and by keyboard alone.

import { readFileSync } from 'node:fs';
import { expect, test } from './app.js';

test.use({ viewport: { width: 1366, height: 768 } });

const MOST_ACTIONS = 15;

/** An action is one entry, choice or press. The Tab presses that lead to it are not counted. */
function keyboardOn(page, app) {
  let actions = 0;
  async function reach(target) {
    actions++;
    await target.waitFor();
    const place = () =>
      target.evaluate((own) =>
        own === document.activeElement ? 0 : own.compareDocumentPosition(document.activeElement),
      );
    for (let presses = 0, where; (where = await place()) !== 0; presses++) {
      expect(presses, 'Tab reaches it').toBeLessThan(120);
      await page.keyboard.press(where & 4 ? 'Shift+Tab' : 'Tab');
    }
  }
  const labelled = (label) =>
    typeof label === 'string' ? page.getByRole('dialog').getByLabel(label, { exact: true }) : label;
  return {
    async press(name) {
      await reach(app.button(name));
      await page.keyboard.press('Enter');
    },
    async type(label, text) {
      await reach(labelled(label));
      await page.keyboard.press('Control+a');
      await page.keyboard.type(text);
    },
    async choose(label, start) {
      await reach(labelled(label));
      await page.keyboard.type(start);
    },
    async pick(group, name) {
      const radios = page.getByRole('radiogroup', { name: group });
      await reach(radios.locator(':checked'));
      while (!(await radios.getByLabel(name).isChecked())) await page.keyboard.press('ArrowRight');
    },
    /** Enter ends the last entry. The answers, the beam and the checks must then be in view. */
    async finish() {
      actions++;
      await page.keyboard.press('Enter');
      await expect(page.getByRole('dialog')).toBeHidden();
      await app.current();
      expect(actions).toBeLessThanOrEqual(MOST_ACTIONS);
      await expect(page.locator('.checks tbody tr').last()).toBeInViewport({ ratio: 0.9 });
      await expect(page.locator('.faults .message')).toHaveCount(0);
    },
  };
}

/** The sheet, printed on the shorter of the two usual papers. */
async function expectTwoPages(page, app) {
  const printer = await page.context().newPage();
  await printer.setContent(await app.sheet());
  const pdf = (await printer.pdf({ format: 'Letter' })).toString('latin1');
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(2);
  await printer.close();
}

const headline = (page) => page.locator('.answer .headline');
const row = (page, name) =>
  page.locator('.checks tr', { has: page.getByRole('button', { name, exact: true }) });

test('a timber floor joist over two spans, with its frequency', async ({ page, app }) => {
  const keys = keyboardOn(page, app);
  await keys.press('New');
  await keys.type('Span', '4.5');
  await keys.press('Add a span');
  await expect(page.getByRole('dialog').getByLabel('Span 2')).toBeFocused();
  await keys.type('Span 2', '3.6');
  await keys.type('Dead load', '0.75');
  await keys.type('Live load', '2');
  await keys.type('Least frequency', '8');
  await keys.finish();
  await expect(headline(page)).toContainText(/Build this: \d+x\d+ timber C24, mass/);
  await expect(row(page, 'Deflection, variable loads')).toContainText('live on span 1 only');

  await row(page, 'Frequency').getByRole('button').click();
  await expect(page.getByRole('img', { name: 'The first mode of vibration.' })).toBeVisible();
  await app.studied();
  await expect(page.getByRole('tabpanel')).not.toContainText('of the limit');
  expect((await app.saved()).rules).toEqual({
    standard: 'EN',
    serviceClass: 1,
    loadSharing: true,
    frequency: '8 Hz',
  });
  await expectTwoPages(page, app);
});

test('a flat roof joist under snow and wind, with the force to hold it down', async ({
  page,
  app,
}) => {
  const keys = keyboardOn(page, app);
  await keys.press('New');
  await keys.pick('Job', 'Roof');
  await keys.type('Snow', '1.6');
  await keys.type('Wind uplift', '1.8');
  await keys.finish();
  // (1.5 × 1.08 − 0.9 × (0.36 + about 0.04)) kN/m × 2 m
  await expect(page.locator('.uplift')).toContainText(
    /held down, by up to 2\.5\d*\skN at 0\sm and 2\.5\d*\skN at 4\sm/,
  );
  await expect(row(page, 'Bending')).toContainText('1.35 × dead + 1.5 × snow');
  await app.tab('Reactions');
  await expect(page.getByRole('row', { name: /^wind/ })).toContainText('-2.16');
  await expectTwoPages(page, app);
});

test('a US steel floor beam, at most 14 in deep, braced at midspan', async ({ page, app }) => {
  const keys = keyboardOn(page, app);
  await keys.press('New');
  await keys.choose('Standard', 'US, L');
  await keys.type('Span', '26');
  await keys.type('Spacing', '8');
  await keys.type('Dead load', '55');
  await keys.pick('What holds it sideways', 'A brace at midspan');
  await keys.type('Deepest allowed', '14');
  await keys.finish();
  await expect(headline(page)).toContainText(/Build this: W1[024]x\d+/);
  await row(page, 'Buckling').getByRole('button').click();
  await expect(page.getByRole('img', { name: /^The buckled shape/ })).toBeVisible();
  await expectTwoPages(page, app);
});

test('where buckling governs, the app says what one more brace would save, and it does', async ({
  page,
  app,
}) => {
  await app.preset('braced-beam-us');
  const braced = (await headline(page).textContent()).match(/W\d+x\d+/)[0];
  await app.button('Remove restraint 1').click();
  await expect(headline(page)).not.toContainText(braced);
  await expect(page.locator('.advice:not(.uplift)')).toContainText(
    `One more brace of both edges, at 12 ft, would allow ${braced}`,
  );
});

test('a US deck beam of several plies, with overhangs', async ({ page, app }) => {
  const keys = keyboardOn(page, app);
  await keys.press('New');
  await keys.pick('Job', 'Deck or balcony');
  await keys.choose('Standard', 'US, A');
  await keys.type('Span', '9');
  await keys.type('Left overhang', '2');
  await keys.type('Right overhang', '18 in');
  await keys.type('Width carried', '7');
  await keys.type('Bearing length', '5.5');
  await keys.finish();
  await expect(headline(page)).toContainText(/Build this: [234]-2x\d+/);
  await expect(row(page, 'Bearing')).toContainText('the support at 2 ft');
  expect(await app.saved()).toMatchObject({
    length: '12 ft 6 in',
    rules: { serviceClass: 3, incised: true },
  });
  await expectTwoPages(page, app);
});

test('an old joist, with a load test and the load that it can carry', async ({ page, app }) => {
  const keys = keyboardOn(page, app);
  await keys.press('New');
  await keys.pick('Job', 'Check an existing beam');
  await keys.type('Span', '3.6');
  await keys.type('Live load', '2');
  await keys.type('Size', '63x200');
  await keys.type('Bending strength', '14');
  await keys.type('Test load', '1');
  await keys.type('It moved by', '2.7 +- 0.2');
  await keys.finish();
  await expect(headline(page)).toHaveText('This beam passes.');
  await app.studied();
  await expect(page.getByRole('row', { name: /^Across your ranges/ })).toContainText(/\d kN\/m²/);
  await expect(page.getByRole('row', { name: /^Before/ })).toContainText('does not pass');
  await expect(page.getByRole('tab', { name: 'Cut list' })).toHaveCount(0);
  await expectTwoPages(page, app);
});

test('an untested joist says what test would settle it, and takes the result', async ({
  page,
  app,
}) => {
  const { loadTests: _, ...untested } = JSON.parse(
    readFileSync('scenarios/old-joist.json', 'utf8'),
  );
  await app.open('joist.json', JSON.stringify(untested));
  await expect(page.locator('.answer')).toContainText('A load test may settle it');
  // 1 kN × 3.6³/(48 E I), with shear, where E brings the total deflection to 14.4 mm.
  await expect(page.getByLabel('Load test', { exact: true })).toContainText(/at most 4\.5\d* mm/);
  await app.button('Enter the result').click();
  await app.type('loadTests[0].deflection', '4.3 ± 0.1 mm');
  await expect(headline(page)).toHaveText('This beam passes.');
});

test('the six-segment bar with changed moduli, under both models', async ({ page, app }) => {
  const keys = keyboardOn(page, app);
  const cards = page.locator('.answer > div');
  const before = await cards.allTextContents();
  await keys.type(page.locator('[data-field$=".modulus.min"] input[type=text]').last(), '18');
  await keys.finish();
  await expect(cards).toContainText([
    'Usual calculation',
    'Trusting the likely values',
    'Across your ranges',
  ]);
  await expect(cards.last()).not.toHaveText(before[2]);
  await expect(cards.first()).toContainText('Stiff enough: not assured');
});

test('a stored scenario that sets wind against snow is warned of, and switches to rules in one step', async ({
  page,
  app,
}) => {
  const load = (intensity, name) => ({ type: 'distributed', intensity, case: name });
  const stored = {
    version: 2,
    length: '4 m',
    section: { width: '45 mm', height: '170 mm' },
    supports: [0, 4].map((at) => ({ type: 'pin', at: `${at} m` })),
    loads: [load('0.36 kN/m'), load('0.96 kN/m', 'drift'), load('-1.08 kN/m', 'wind')],
    limits: { stress: true },
    materials: { C24: { modulus: '11 GPa', strength: '24 MPa', density: '420 kg/m^3' } },
    segments: [{ material: 'C24' }],
  };
  await app.open('roof.json', JSON.stringify(stored));
  await expect(page.locator('.doubt')).toContainText('sets "wind" against "drift"');
  await app.button('Switch to rules…').click();
  await page.getByLabel('“drift” is').selectOption('snow');
  await page.getByLabel('Boards or a slab').check();
  await app.button('Switch to rules').click();
  await expect(headline(page)).toHaveText('This beam fails.');
  await expect(page.locator('.doubt')).toHaveCount(0);
  await page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
  await expect(page.locator('.doubt')).toBeVisible();
});

test('the first export opens the print view of the sheet', async ({ page, app }) => {
  await app.preset('flat-roof');
  await page.evaluate(() => {
    // The print view is the browser's own, so it is enough that the sheet's page is asked for it.
    document.addEventListener(
      'load',
      ({ target }) => {
        if (target.contentWindow)
          target.contentWindow.print = () =>
            (window.printed = target.contentDocument.body.textContent);
      },
      true,
    );
  });
  await app.button('Export').click();
  await page.locator('#reports button').first().click();
  await expect
    .poll(() => page.evaluate(() => window.printed))
    .toMatch(/45x245 C24[^]*Each check at its worst case/);
});

test('a scenario reached by edits has the checks of one written afresh', async ({ page, app }) => {
  await app.preset('flat-roof');
  const checks = async () => {
    await app.current();
    return page.locator('.checks tbody tr').allTextContents();
  };
  const written = await checks();
  await app.button('Remove load 3').click();
  await expect(page.locator('.uplift')).toHaveCount(0);
  await app.field('add load').selectOption('Wind uplift');
  await app.type('loads[3].intensity', '-1.8');
  await expect.poll(checks).toEqual(written);
});
