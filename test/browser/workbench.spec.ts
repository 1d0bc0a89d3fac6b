import AxeBuilder from '@axe-core/playwright';
import { cheapLength, expect, test } from './app.js';

const joint = (page, n) => page.getByRole('slider', { name: `Joint ${n} of My design` });
const centreOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
};

test('dragging a joint changes the verdict, a rival can be shown, and one undo takes the drag back', async ({
  page,
  app,
}) => {
  await expect(app.cell('own-0', 'possibility')).toHaveText(
    /Holds at least 50.4%Can’t be ruled out/,
  );
  const [[x, y], [end]] = [await centreOf(joint(page, 1)), await centreOf(joint(page, 2))];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 3 * (end - x), y, { steps: 8 });
  await page.mouse.up();
  // The first segment stops at its shortest, 0.1 m, which leaves 0.9 m to the second.
  await expect(app.cell('own-0', 'gain')).toHaveText('1.5');
  await joint(page, 3).press('Home');
  await expect(app.cell('own-0', 'interval')).toContainText(
    /No chance of holdingBeaten by 0.51[23] m/,
  );
  await app.button('Show what beats My design under the interval model').click();
  await expect(app.cell('rival', 'gain')).toHaveText('0.4125');
  await expect(page.locator('.stage')).toContainText('Interval rival');
  await app.button('Undo').click();
  await page.keyboard.press('Control+z');
  await expect(app.cell('own-0', 'gain')).toHaveText('0.9');
  await app.button('Redo').click();
  await expect(app.cell('own-0', 'gain')).toHaveText('1.5');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });
  test('a joint moves', async ({ page, app }) => {
    const [x, y] = await centreOf(joint(page, 1));
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y });
    for (const shift of [20, 40, 60]) await touch('touchMove', { x: x - shift, y });
    await touch('touchEnd');
    await expect(app.cell('own-0', 'gain')).toHaveText('1.5');
  });
});

test('designs are started, typed, named, duplicated and deleted', async ({ page, app }) => {
  await app.button('Interval maximin').click();
  await app.button('Start from this design').click();
  await expect(app.cell('own-1', 'interval')).toHaveText(
    /Holds across the rangesCan’t be ruled out/,
  );
  const length = page.getByLabel('Length of segment 2');
  for (const [text, remark] of [
    ['2e5x', 'not a known unit'],
    ['9', 'stops at 2.5 m'],
    ['250 mm', '2.35'],
  ]) {
    await length.fill(text);
    await length.press('Enter');
    await expect(page.locator('body')).toContainText(remark);
  }
  await page.getByLabel('Name of the design').fill('<img src=x onerror=alert(1)>');
  await app.button('Duplicate').click();
  await app.button('My design').click();
  await app.button('Delete').click();
  const { designs } = await app.saved();
  expect(designs.map(({ name }) => name)).toEqual([
    '<img src=x onerror=alert(1)>',
    '<img src=x onerror=alert(1)> 2',
  ]);
  expect(designs[0].lengths).toEqual(['0.1 m', '250 mm', '2.35 m', '0.1 m', '0.1 m', '0.1 m']);
  await expect(page.locator('img')).toHaveCount(0);
});

test('a button is pressed though the field that it leaves moves it', async ({ page, app }) => {
  await app.field('length').fill('3 parsecs');
  await page.locator('[data-folder="section"] > button').click({ delay: 100 });
  await expect(app.field('length')).toHaveAttribute('aria-invalid', 'true');
  await expect(app.field('section.area')).toBeVisible();
});

test('a design is picked from the map, and from the curve by keyboard', async ({ page, app }) => {
  await app.tab('More');
  await expect(app.plot('map').locator('.caption')).toHaveText(/^500 designs, with exact verdicts/);
  await expect(app.plot('map').locator('.reading')).toContainText('0.457 to 1.6');
  // The designs lie along the plot's diagonal.
  const area = app.plot('map').getByRole('group');
  const { width } = await area.boundingBox();
  await area.hover({ position: { x: 0.77 * width, y: 58 } });
  const [, kind, gain] = (await area.locator('.tip').textContent()).match(
    /Maximal under (.*?)\. .*?: ([\d.]+)\./,
  );
  expect(kind).toBe('intervals only');
  await page.mouse.down();
  await page.mouse.up();
  await app.tab('Alternatives');
  await expect(app.cell('own-1', 'gain')).toHaveText(gain);
  await expect(app.cell('own-1', 'interval')).toContainText('nothing beats it');
  await expect(app.cell('own-1', 'possibility')).toContainText(/Beaten|A gamble pays/);

  // Forty steps from the left pass the picked design's own mark and the curve's points from 0% to 38%.
  await app.tab('What the uncertainty');
  await expect(app.plot('assurance').locator('.legend')).toContainText('Picked from a plot');
  const curve = app.plot('assurance').getByRole('group');
  for (const key of ['PageUp', 'PageUp', 'Enter']) await curve.press(key);
  await app.tab('Alternatives');
  await expect(app.cell('own-1', 'possibility')).toContainText('Holds at least 38%');
});

test('assurance, the meeting penalty and the worth of a test have their closed forms', async ({
  page,
  app,
}) => {
  const at = (level) =>
    (3.5e-11 - 3 / (180e9 + 25e9 * level)) /
    (1 / (20e9 + 35e9 * level) - 1 / (180e9 + 25e9 * level));
  await app.type('assurance', '0.9');
  await expect(page.locator('.answer')).toContainText(/At least 90% sure.*0.5007\sm of cheap/);
  await expect(app.cell('reliable', 'gain')).toHaveText(at(0.1).toPrecision(4));
  await app.tab('What the uncertainty');
  await expect(app.plot('penalty')).toContainText(
    `as bad as a loss of ${((at(1e-7) - at(0)) / 1e-7 - at(0)).toPrecision(4)} m`,
  );
  const saving = (cheapLength(50e3, 55e9) - 0.4125).toPrecision(3);
  await expect(
    page.getByLabel('The worth of each test').getByRole('row', { name: 'cheap' }),
  ).toContainText(`cheap${saving} m`);
});

test('hovering a segment describes it', async ({ page, app }) => {
  await app.current();
  const [[from, y], [to]] = [await centreOf(joint(page, 1)), await centreOf(joint(page, 2))];
  await page.mouse.move((from + to) / 2, y);
  // 1.5 mm of 5.667 mm
  await expect(page.getByRole('tooltip')).toHaveText(
    '2. cheap, 0.3 mA = 500 mm²Modulus 20 to 65 GPaStress 100 MPa at the worst elongation26.5% of the worst elongation',
  );
});

test('the unit switch changes every number, and not the file', async ({ page, app }) => {
  await app.preset('cantilever');
  await app.button('Remove load 2').click();
  await app.type('loads[0].force', '1 kN');
  await app.type('length', '1');
  const before = await app.saved();
  await app.button('US').click();
  await expect(app.field('loads[0].force')).toHaveValue('0.22481 kip');
  await expect(page.locator('.inspector')).toContainText('0.7376 kip·ft');
  for (const tab of ['Alternatives', 'What the uncertainty', 'More', 'Diagrams']) {
    await app.tab(tab);
    await expect(page.getByRole('tabpanel')).not.toContainText('Working…');
    await expect(page.locator('.results')).not.toContainText(
      /\d\s(mm|m|kN|GPa|MPa)\b|\((mm|m|kN|GPa)\)/,
    );
  }
  await expect(app.plot('moment')).toContainText('Peak -0.7376 kip·ft');
  await app.type('length', '4');
  await expect(app.field('section.diameter')).toHaveValue('3.5039 in');
  await app.button('Undo').click();
  await app.button('SI').click();
  await expect(app.field('loads[0].force')).toHaveValue('1 kN');
  expect(await app.saved()).toEqual(before);
});

test('segments and materials are added, moved and removed, and the designs follow', async ({
  app,
}) => {
  await app.unfold('segments');
  await app.unfold('segments[1]');
  await app.button('Move segment 2 up').click();
  await expect(app.button('Move segment 1 down')).toBeFocused();
  await app.unfold('segments[1]');
  expect((await app.saved()).designs[0].lengths.slice(0, 2)).toEqual(['0.3 m', '0.7 m']);
  await app.button('Remove segment 2').click();
  await expect(app.cell('own-0', 'gain')).toHaveText((2.7 / 2.3).toPrecision(4));
  await app.button('Add a segment').click();
  await app.button('Add a material').click();
  await app.unfold('material 2 details');
  await app.button('Move new material up').click();
  await app.current();
  const { materials, segments } = await app.saved();
  expect([Object.keys(materials), segments.length]).toEqual([
    ['stiff', 'new material', 'cheap'],
    7,
  ]);
  await app.unfold('material 2');
  await app.unfold('material 2 details');
  await app.button('Remove cheap').click();
  expect((await app.saved()).segments.map(({ material }) => material)).toEqual([
    ...Array(6).fill('stiff'),
    'new material',
  ]);
});

test('the scene draws only on a change, and 40 preset switches leak nothing', async ({
  page,
  app,
}) => {
  const canvas = page.locator('.stage canvas');
  const counts = () => canvas.evaluate(({ dataset }) => ({ ...dataset }));
  await app.studied();
  const before = await counts();
  await app.button('Interval maximin').click();
  await app.type('assurance', 'x');
  await page.waitForTimeout(500);
  expect(await counts()).toEqual(before);

  await page.getByLabel('Preset').evaluate(async (select) => {
    const frames = () => document.querySelector('.stage canvas')?.dataset.frames;
    for (let i = 1; i <= 40; i++) {
      const last = frames();
      select.value = ['paper-bar', 'tie-rod', 'cantilever', 'printed-link'][i % 4];
      select.dispatchEvent(new Event('change'));
      while ([undefined, last].includes(frames())) await new Promise(requestAnimationFrame);
    }
  });
  const after = await counts();
  expect([after.geometries, after.textures]).toEqual([before.geometries, before.textures]);
  expect(after.frames - before.frames).toBeGreaterThanOrEqual(40);
});

test('the last beam stays on the screen when the first scrolls under the toolbar', async ({
  page,
  app,
}) => {
  await page.setViewportSize({ width: 1366, height: 300 });
  await app.addModel('probability');
  await expect(app.cell('probability', 'gain')).not.toBeEmpty();
  await app.studied();
  const { y: top } = await page.locator('.stage').boundingBox();
  await page.evaluate((y) => scrollTo(0, y), top + 100);
  await page.waitForTimeout(500);
  const [x, y] = await centreOf(joint(page, 1));
  const readPixel = async ([bytes, left, down]) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), -left, -down);
    return [...context.getImageData(0, 0, 1, 1).data];
  };
  const pixel = await page.evaluate(readPixel, [[...(await page.screenshot())], x - 40, y]);
  expect(pixel).toEqual([0x00, 0x72, 0xb2, 0xff]);
});

test('the view turns, and resets', async ({ page, app }) => {
  const before = await centreOf(joint(page, 1));
  await page.locator('.stage').press('ArrowLeft');
  await expect.poll(() => centreOf(joint(page, 1))).not.toEqual(before);
  await app.button('Reset view').click();
  await expect.poll(() => centreOf(joint(page, 1))).toEqual(before);
});

test.describe('without WebGL', () => {
  const run = () => {
    const original = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind.startsWith('webgl') ? null : original.call(this, kind, options);
    };
  };
  test.use({ before: { run } });
  test('the beams are flat, and the rest works', async ({ page, app }) => {
    await expect(page.locator('.stage svg rect[fill="#e69f00"]')).toHaveCount(12);
    await joint(page, 1).press('ArrowLeft');
    await expect(app.cell('own-0', 'gain')).toHaveText('0.93');
    await app.button('Export').click();
    expect(
      (await app.download(() => app.button('Picture of the beams (PNG)').click())).toString(
        'latin1',
        1,
        4,
      ),
    ).toBe('PNG');
  });
});

for (const [colorScheme, width] of [
  ['light', 1366],
  ['dark', 390],
]) {
  test(`axe finds nothing serious, and nothing overflows, in ${colorScheme} at ${width} px`, async ({
    page,
    app,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    async function expectAccessible() {
      await page.waitForTimeout(600);
      const { violations } = await new AxeBuilder({ page }).analyze();
      const serious = violations.filter(
        ({ impact }) => impact === 'serious' || impact === 'critical',
      );
      expect(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      ).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        width,
      );
    }
    if (width < 860) await app.button('Edit the inputs').click();
    await app.unfold('material 1 details');
    for (const id of ['graded-timber', 'floor-beam']) {
      await app.preset(id);
      await app.studied();
      await expectAccessible();
    }
    await app.button('Explain: Penalty').first().click();
    await expect(page.locator('.explanation')).toContainText('exceeds the limit');
    await app.button('Pick from common materials').click();
    await expectAccessible();
    await page.keyboard.press('Escape');
    await app.preset('product-mix');
    await expectAccessible();
  });
}
