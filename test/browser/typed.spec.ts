import { expect, test } from './app.js';

const under = (page, path, kind) => page.locator(`[data-field="${path}"] .panel-${kind}`);

test('a field shows how it read anything but the plainest input', async ({ app, page }) => {
  await app.preset('overhang');
  await expect(under(page, 'loads[1].force', 'note')).toHaveCount(0);
  for (const [path, text, note] of [
    ['loads[0].intensity', '2.5 kN/m² × 0.6 m', 'Read as 1.5 kN/m'],
    ['loads[1].force', '2 + 3', 'Read as 5 kN'],
    ['loads[1].force', '1.35 k', 'Read as 1.35 kip (6.0051 kN)'],
    ['loads[1].force', '0.6 t', 'Read as 5.884 kN'],
    ['limits.deflection', 'min(span/300, 20 mm)', 'Read as 6 mm to 14 mm, by span'],
    ['materials.C16.costPerMetre', '12,50 €', 'Read as 12.5 per m'],
  ]) {
    await app.type(path, text);
    await expect(under(page, path, 'note')).toHaveText(note);
    await expect(app.field(path)).toBeFocused();
  }
  await app.current();
  await app.type('loads[1].at', '2L/3');
  await expect(app.field('loads[1].at')).toHaveValue('4 m');
  await app.type('loads[0].intensity', '3 kN/m');
  await expect(under(page, 'loads[0].intensity', 'note')).toHaveCount(0);
  await app.type('loads[0].intensity', '50 psf');
  await expect(under(page, 'loads[0].intensity', 'problem')).toContainText('width');
  await app.type('loads[0].intensity', '3 kN/m');
  await app.type('objective.failureCost', '$300');
  await expect(under(page, 'objective.failureCost', 'problem')).toContainText('one currency');
});

test('a warning shows at its field, above the answer and on the sheet', async ({ app, page }) => {
  await app.preset('overhang');
  await app.type('loads[1].force', '6.000 N');
  await app.current();
  await expect(under(page, 'loads[1].force', 'warning')).toContainText('write 6000 N');
  await expect(app.field('loads[1].force')).toHaveAttribute('aria-invalid', 'false');
  await expect(page.locator('.message.doubt')).toContainText('write 6000 N');
  await app.button('Export').click();
  const sheet = await app.download(() => app.button('Calculation sheet (HTML)').click());
  expect(String(sheet)).toContain('write 6000 N');
  await app.type('loads[1].force', '6000 N');
  await expect(page.locator('.message.doubt')).toHaveCount(0);
});

test('a stress is shown only with a section modulus', async ({ app, page }) => {
  await app.preset('overhang');
  await app.field('section form').selectOption({ label: 'Given by properties' });
  const table = page.getByLabel('Segments of the selected design');
  const dashes = table.getByRole('cell', { name: '–', exact: true });
  await app.type('section.area', '');
  await app.current();
  await expect(table).toContainText('Stress');
  await expect(dashes).toHaveCount(0);
  await app.type('section.sectionModulus', '');
  await expect(dashes).toHaveCount(3);
});
