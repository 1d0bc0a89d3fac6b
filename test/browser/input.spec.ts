// Describing a beam: the New dialog, the panel, and what is kept of them.
import { readFileSync } from 'node:fs';
import { command } from '../support/command.js';
import { appOn, expect, test } from './app.js';

const positions = ({ supports }) => supports.map(({ at }) => at);
const fixture = (name) => readFileSync(`test/fixtures/version-1/${name}`, 'utf8');

async function sheetAfter(page, app, replies) {
  const actions = [
    () => app.button('New').click(),
    ...Object.entries(replies).map(([label, reply]) => async () => {
      const control = page.getByRole('dialog').getByLabel(label, { exact: true });
      if (reply === true) await control.check();
      else await (reply.pick ? control.selectOption(reply.pick) : control.fill(reply));
    }),
    () => app.button('Size it').click(),
  ];
  for (const act of actions) await act();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await app.current();
  await expect(page.getByRole('alert')).toBeEmpty();
  return app.sheet();
}

test('a steel beam in US units is sized and on a sheet', async ({ page, app }) => {
  const sheet = await sheetAfter(page, app, {
    Standard: { pick: 'US LRFD' },
    Span: `20'-6"`,
    'Dead load': '50',
    'Live load': '60',
    Spacing: '8',
    Material: { pick: 'steel A992' },
    'Sizes to choose from': { pick: 'W shapes' },
  });

  // L/240 under 899 plf needs 5wL⁴/(384 × 27,600 ksi × 1.025 in) = 126 in⁴: 130 for W12x19, and 103 for W12x16.
  await expect(page.locator('.answer')).toContainText(/W12.19/);
  expect(sheet).toMatch(/W12.19[^]*kip/);
  await expect(app.field('length')).toHaveValue('20 ft 6 in');
  await expect(page.locator('[data-field="loads[1].intensity"]')).toContainText('480 plf');
  await app.type('length', '3 kip');
  await expect(page.getByRole('alert')).toContainText('such as "12 ft 6 in"');
});

test('a hanging rod is sized, and a doubtful reply starts nothing', async ({ page, app }) => {
  await app.button('New').click();
  await page.getByLabel('Spacing', { exact: true }).fill('0.6');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('Is this 0.6 mm?');
  await page.keyboard.press('Escape');
  await sheetAfter(page, app, {
    'Tie or hanging rod': true,
    Length: '150 m',
    'Most elongation': 'L/1000',
    'Dead load': '20',
    'Live load': '0',
  });
  // 20 kN × 150 m / (200 GPa × A) + 4.3 mm is within 150 mm from A = 103 mm².
  await expect(page.locator('.answer')).toContainText(/\b12\smm/);
});

test('a mistyped length, once corrected, leaves the roller at the end', async ({ page, app }) => {
  await app.preset('floor-beam');
  await app.type('length', '5 mx');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('Spans › Length');
  await app.type('length', '5 m');
  await app.current();
  expect(positions(await app.saved())).toEqual(['0 m', '5 m']);
});

test('typing L/360 as a limit keeps the panel as it is', async ({ page, app }) => {
  await app.preset('floor-beam');
  await app.type('limits.deflection', '15');
  await expect(app.field('section.width')).toBeVisible();
  const fields = await page.locator('[data-field]').count();
  await app.field('limits.deflection').clear();
  await page.keyboard.type('L/360');
  await expect(page.locator('[data-field="limits.deflection"]')).toContainText('Read as');
  await page.keyboard.press('Enter');
  await expect(app.field('limits.deflection')).toBeFocused();
  await expect(app.field('limits.deflection')).toBeInViewport();
  await expect(page.locator('[data-field]')).toHaveCount(fields);
});

test('a fault is named by its labels, even in a folder that was never opened', async ({
  page,
  app,
}) => {
  const bar = await app.saved();
  bar.segments[0] = { ...bar.segments[0], minLength: '2 m', maxLength: '1 m' };
  await app.open('bar.json', JSON.stringify(bar));
  await app.button('Open it to mend them').click();
  await app.button('Materials › Segments (6) › 1. stiff › Shortest').click();
  await expect(app.field('segments[0].minLength')).toBeFocused();
  await expect(page.locator('.workbench')).not.toContainText(/minLength|maxLength/);
});

test('a beam that outgrows its failure cost is still answered, and one click mends the cost', async ({
  page,
  app,
}) => {
  await app.preset('floor-beam');
  await app.type('length', '9');
  await expect(page.getByRole('alert')).toContainText('Aim › Failure cost');
  await app.current();
  await app.button('Let a failure cost 10 times the dearest design').click();
  await expect(page.getByRole('alert')).not.toContainText('Failure cost');
  expect((await app.saved()).objective).toEqual({ type: 'cost', failureFactor: 10, of: 'dearest' });
});

test('supports, springs and hinges are added, moved and removed', async ({ page, app }) => {
  await app.preset('steel-beam');
  await app.type('length', '8');
  await app.field('layout').selectOption('Pin and roller');
  await app.show('supports');
  await app.button('Add a hinge').click();
  await expect(page.getByRole('alert')).toContainText('mechanism');
  await app.button('Add a spring').click();
  await app.type('supports[1].at', 'L/4');
  await app.type('supports[1].stiffness', '5000');
  await app.type('hinges[0]', '3');
  await app.current();
  expect(await app.saved()).toMatchObject({
    supports: [
      { type: 'pin' },
      { type: 'spring', at: '2 m', stiffness: '5000 kN/m' },
      { at: '8 m' },
    ],
    hinges: ['3 m'],
  });
  await app.button('Remove hinge 1').click();
  await app.button('Remove support 2').click();
  expect(positions(await app.saved())).toEqual(['0 m', '8 m']);
});

test('a section is found by a loose name, or left to the app among ticked sizes', async ({
  page,
  app,
}) => {
  await app.preset('steel-beam');
  await app.button('Tick sizes in a list…').click();
  await page.getByLabel('Search').fill('he 300 a');
  await page.keyboard.press('Enter');
  await expect(app.field('section')).toHaveValue('HEA 300');
  await app.button('Pick from a list…').click();
  await page.getByLabel('Search').fill('ipe');
  for (const name of ['IPE 80', 'IPE 550', 'IPE 600'])
    await page.getByLabel(`Tick ${name}`).check();
  await app.button('Choose among the 3 ticked').click();
  await expect(page.locator('.answer')).toContainText(/IPE\s550/);
});

test('a file and a link keep the models, the assurance, the cut step and the selected design', async ({
  page,
  app,
  browser,
}) => {
  const view = {
    models: ['interval', 'possibility', 'probability'],
    assurance: '90%',
    assuranceModel: 'possibility',
    step: '10 mm',
    selected: 'own-0',
  };
  await app.addModel('probability');
  await app.type('assurance', '90');
  await app.button('My design').first().click();
  await page.getByRole('tab', { name: 'Cut list' }).click();
  await page.getByLabel('Step of the cut list').fill('10');
  await page.keyboard.press('Enter');
  const file = await app.saved();
  expect(file.view).toEqual(view);
  await app.button('Share').click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  await page.keyboard.press('Escape');

  await app.preset('tie-rod');
  await app.open('mine.json', JSON.stringify(file));
  await expect(app.field('assurance')).toHaveValue('90%');
  expect(await app.saved()).toEqual(file);

  const fresh = await (await browser.newContext()).newPage();
  await fresh.goto(link);
  await fresh.waitForURL((url) => url.hash === '');
  expect(await appOn(fresh).saved()).toEqual(file);
  await fresh.close();
});

test('a file, a link and an autosave of version 1 become version 3 with the same answers', async ({
  page,
  app,
  url,
}) => {
  const old = JSON.parse(fixture('overhang.json'));
  // Of the whole length in version 1, and of each bay in version 2.
  old.limits = { deflection: 'L/300' };
  const gains = (scenario) => {
    const { stdout } = command(['solve', '-', '--criterion', 'maximin', '--json'], scenario);
    return Object.values(JSON.parse(stdout).models).map(({ maximin }) => maximin.gain);
  };
  await app.open('old.json', JSON.stringify(old));
  await expect(app.field('limits.deflection')).toHaveValue('20 mm');
  const migrated = await app.saved();
  expect(migrated.version).toBe(3);
  const before = gains(old);
  gains(migrated).forEach((gain, i) => expect(Math.abs(gain / before[i] - 1)).toBeLessThan(1e-9));

  const { toFragment } = await import('../../src/scenario/link.js');
  await app.preset('tie-rod');
  await page.goto(url + toFragment(old));
  await expect(app.field('limits.deflection')).toHaveValue('20 mm');
  expect(await app.saved()).toEqual(migrated);

  await page.evaluate(
    (stored) => localStorage.setItem('credal-beam:work:old', stored),
    JSON.stringify({ savedAt: 1, scenario: { ...old, name: 'Old' } }),
  );
  await page.reload();
  await app.preset('old');
  expect(await app.saved()).toEqual({ ...migrated, name: 'Old' });
});
