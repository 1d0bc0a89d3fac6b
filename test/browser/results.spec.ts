import { readFileSync } from 'node:fs';
import { patternedSpans } from '../support/spans.js';
import { expect, test } from './app.js';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

async function opened(page, app, scenario) {
  await app.open('beam.json', JSON.stringify(scenario));
  await expect(page.locator('.about h2')).toHaveText(scenario.name);
  await app.current();
}

/** The text of every part of the results that is in the colour of a failure. */
const redTexts = (page) =>
  page.locator('.results').evaluate((results) => {
    const probe = results.appendChild(document.createElement('i'));
    probe.style.color = 'var(--danger)';
    const red = getComputedStyle(probe).color;
    probe.remove();
    return [...results.querySelectorAll('p, b, span, td')]
      .filter((part) => part.childElementCount === 0 && getComputedStyle(part).color === red)
      .map((part) => part.textContent)
      .filter(Boolean);
  });

test('the recommendation is first and selected, and red marks only a failing check', async ({
  page,
  app,
}) => {
  await expect(page.locator('.headline')).toHaveText(/^Build this: .*0\.4125\sm of cheap/);
  await expect(app.button('Interval maximin')).toHaveAttribute('aria-pressed', 'true');
  await expect(app.cell('interval', 'possibility')).toContainText('A gamble pays 0.0442 m more');
  // 4.506, 8.47 and 5.667 mm against 3.5 mm.
  expect(await redTexts(page)).toEqual(['128.7%', '242%', '161.9%']);
  // The studies have a worker of their own.
  expect(page.workers()).toHaveLength(1);
});

test('a check says what causes it, and its row shows that case in the diagrams', async ({
  page,
  app,
}) => {
  await opened(page, app, patternedSpans);
  const [deflection, stress] = [0, 1].map((i) => page.locator(`[data-check="${i}"]`));
  // 0.009151 wL⁴/EI with one span loaded, and 1.5 × wL²/8 with both.
  await expect(deflection).toContainText(
    /governs.*46\.9%.*4\.685 of 10 mm.*span \d only; lowest E/,
  );
  await expect(stress).toContainText(/30%.*6 of 20 MPalive throughout/);
  await stress.click();
  await expect(app.plot('moment')).toContainText('Peak -6 kN·m at 4 m (hogging)');

  await stress.click();
  await expect(app.plot('moment')).toContainText('Peak -4 kN·m at 4 m');
  await expect(app.plot('deflection').locator('.legend')).toContainText('limit');
  await app.tab('Reactions');
  await expect(page.locator('.uplift')).toContainText(/0\.75 kN at 0 m/);
  await expect(page.locator('.reactions')).toContainText(/Factored-0\.75/);
});

test('the options say what beats them, one becomes my design, and the checks fit the window', async ({
  page,
  app,
}) => {
  await opened(page, app, read('test/reference-2/joist-sizes.json'));
  const options = page.getByRole('region', { name: 'Options', exact: true });
  await expect(options).toContainText('Of the 24 options, 3 cannot be ruled out');
  await expect(options.getByRole('row').nth(1)).toContainText('45 × 270 mm C16recommended');
  await app.button('Show all 24').click();
  const row = (name) => options.getByRole('row', { name });
  await expect(row(/^70 × 270 mm C30/)).toContainText('Beaten by 45 × 270 mm C16');
  await expect(row(/^45 × 145 mm C16/)).toContainText('Fails bending stress');
  await app.button('Try 70 × 220 mm C30 as my design').click();
  // 850 × 0.07 × 0.22 × 4.2
  await expect(app.cell('own-0', 'gain')).toHaveText('54.98');
  await expect(page.locator('.checks')).toBeInViewport({ ratio: 1 });
  await app.button('Show the checks: Across your ranges').click();
  await expect(page.locator('.checks th').first()).toHaveText('Checks: Recommended');
  await expect(page.getByRole('tab', { name: 'Cut list' })).toHaveCount(0);
  await app.tab('More');
  await expect(app.plot('map')).toHaveCount(0);
});

test('the cost of failure agrees with the headline, on both sides of where the answers meet', async ({
  page,
  app,
}) => {
  const floor = read('scenarios/floor-beam.json');
  const bolder = page.locator('.answer [data-model="possibility"]');
  const reading = app.plot('penalty').locator('.reading');
  async function costing(failureCost) {
    await opened(page, app, {
      ...floor,
      name: `At ${failureCost}`,
      objective: { type: 'cost', failureCost },
    });
    await app.tab('What the uncertainty');
    await expect(reading).toContainText(`a cost of ${failureCost} `);
    return reading.textContent();
  }
  const meeting = Number(
    (await costing(floor.objective.failureCost)).match(/as bad as a cost of (\d+\.?\d*)/)[1],
  );
  const [, cost, chance] = (await costing(Math.floor(0.9 * meeting))).match(
    /cost ([\d.]+), .* of ([\d.]+%)/,
  );
  await expect(bolder).toContainText(new RegExp(`cost ${cost}\\. .*at least ${chance}`));
  expect(await costing(Math.ceil(1.01 * meeting))).toContain('passing across your ranges');
  await expect(bolder).toContainText('The same as the recommended one');
});

test('work under way can be cancelled, and taken up again', async ({ page, app }) => {
  // The button is pressed as soon as it is there, however quick the machine.
  const cancelNextWork = () =>
    page.evaluate(() => {
      const watcher = new MutationObserver(() => {
        const cancel = document.querySelector('[aria-label="Cancel the work"]');
        if (cancel) watcher.disconnect();
        cancel?.click();
      });
      watcher.observe(document.body, { subtree: true, childList: true });
    });
  await cancelNextWork();
  await app.type('loads[0].force', '40');
  await expect(page.locator('main')).toHaveAttribute('data-status', 'stale');
  await app.button('Resume').click();
  await app.current();
  await expect(page.locator('.headline')).not.toContainText('0.4125');

  await cancelNextWork();
  await page.getByRole('tab', { name: 'What the uncertainty' }).click();
  await expect(app.plot('penalty')).toContainText('Cancelled');
  await app.button('Resume').click();
  await expect(app.plot('penalty')).toContainText('a loss of 0.1 m');
});

test('a tab is worked out again when the same scenario is opened again', async ({ page, app }) => {
  const floor = read('scenarios/floor-beam.json');
  await opened(page, app, floor);
  await app.tab('Diagrams');
  await opened(page, app, { ...floor, name: 'Again' });
  await expect(app.plot('moment')).toContainText('Peak');
});
