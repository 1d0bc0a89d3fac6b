import AxeBuilder from '@axe-core/playwright';
import { FAULTS, knottyBoards, workbook } from '../support/tables.js';
import { cheapLength, expect, test } from './app.js';

const file = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

test('every faulty table is read rightly', async ({ page, app }) => {
  await app.open('first.csv', 'E (GPa)\n1\n2');
  const dialog = page.getByRole('dialog');
  for (const { file: name, path, asks, answer, gives, warns } of FAULTS) {
    await dialog.getByLabel('File of test results').setInputFiles(path);
    await expect(dialog.locator('[aria-busy=false]')).toContainText(name);
    if (asks) {
      await expect(dialog).toContainText(asks);
      await expect(app.button('Use this modulus')).toBeDisabled();
    }
    if (answer) await dialog.getByLabel('Unit').selectOption(answer.unit);
    if (gives)
      await expect(dialog).toContainText(`${gives[0]} results, from ${gives[1]} to ${gives[2]}`);
    if (warns) await expect(dialog).toContainText(warns);
  }
  await app.button('Only 1045').click();
  await expect(dialog).toContainText('3 results, from 204 GPa to 207 GPa');
  await dialog.getByLabel('Only rows where').selectOption({ label: 'Alloy is 6061' });
  await expect(dialog).toContainText('3 results, from 68.5 GPa to 69.4 GPa');
  await expect(dialog.locator('[data-row=used] .chosen')).toHaveText(['68.5', '69.4', '68.9']);
  await expect(dialog.locator('[data-row=skipped] .chosen')).toHaveText(['204', '207', '205']);
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);

  await dialog.getByLabel('Pasted test results').fill('id,E (GPa)\n1,41\n2,44\n3,43\nRetest,35');
  await expect(dialog).toContainText('4 results, from 35 GPa');
  await dialog.getByLabel('Leave it out').check();
  await expect(dialog).toContainText('3 results, from 41 GPa');
  await dialog.getByLabel('Use row 3').uncheck();
  await expect(dialog).toContainText('2 results, from 41 GPa to 43 GPa');
  await dialog.getByLabel('Use row 5').check();
  await expect(dialog).toContainText('3 results, from 35 GPa');
  await expect(dialog.getByLabel('Leave it out')).not.toBeChecked();
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);
  await app.button('Use this modulus').click();
  await expect(app.cell('interval', 'gain')).toHaveText(cheapLength(50e3, 35e9));
});

test('a sheet of a workbook with a weak tail gives an empirical modulus', async ({ page, app }) => {
  const moduli = knottyBoards(2524).map((value) => 8 * value);
  const rods = [['Rod', 'MOE (GPa)'], ...moduli.map((value, i) => [i + 1, value])];
  await page
    .getByLabel('File to open')
    .setInputFiles(file('tests.xlsx', workbook({ May: rods.slice(0, 4), June: rods })));
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('Several sheets hold numbers');
  await dialog.getByLabel('Sheet').selectOption('June');
  await expect(dialog).toContainText('the distribution is empirical');
  await expect(app.plot('fit').locator('circle').first()).toBeVisible();
  await app.button('Later').click();
  await expect(dialog.locator('tbody td').first()).toHaveText('101');
  await dialog.getByLabel('Use row 102').uncheck();
  await expect(dialog).toContainText('2523 results');
  await dialog.getByLabel('Use row 102').check();
  await expect(dialog).toContainText('2524 results');
  await app.button('Use this modulus').click();
  await expect(app.cell('interval', 'gain')).toHaveText(
    cheapLength(50e3, Math.min(...moduli) * 1e9),
  );
  await app.unfold('materials.cheap.modulus.distribution folder');
  await expect(app.field('materials.cheap.modulus.distribution')).toContainText(
    'Empirical: 2524 results',
  );
  await app.type('materials.cheap.modulus.distribution.confidence', '0.9');
  expect((await app.saved()).materials.cheap.modulus.distribution).toMatchObject({
    type: 'empirical',
    confidence: 0.9,
  });
});
