// The picture of the beams: its view, its size and sharpness, and the worst case of a check.
import { readFileSync } from 'node:fs';
import { expect, test } from './app.js';

const floor = JSON.parse(readFileSync('test/reference-2/floor-checks.json', 'utf8'));
const joint = (page, n) => page.getByRole('slider', { name: `Joint ${n} of My design` });
const xOf = async (page, n) => (await joint(page, n).boundingBox()).x + 12;
const gap = async (page) => (await xOf(page, 4)) - (await xOf(page, 3));
const scrolled = (page) => page.evaluate(() => scrollY);
async function drag(page, [x, y], [dx, dy]) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 3 });
  await page.mouse.up();
}

test('the mouse and the keys zoom, pan and reset, and leave the page its scroll', async ({
  page,
  app,
}) => {
  const stage = page.locator('.stage');
  const [start, apart] = [await xOf(page, 3), await gap(page)];
  const { y: top } = await stage.boundingBox();
  await page.mouse.move(start, top + 10);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect.poll(() => gap(page)).toBeGreaterThan(1.3 * apart);
  expect(await xOf(page, 3)).toBeCloseTo(start, 0);
  await drag(page, [start, top + 10], [-60, 0]);
  await expect.poll(() => xOf(page, 3)).toBeCloseTo(start - 60, 0);
  await app.button('Reset view').click();
  await expect.poll(() => xOf(page, 3)).toBe(start);

  await stage.press('+');
  await expect.poll(() => gap(page)).toBeCloseTo(1.6 * apart, 0);
  const zoomed = await xOf(page, 3);
  await stage.press('ArrowRight');
  await expect.poll(() => xOf(page, 3)).toBeLessThan(zoomed - 100);
  // The fourth segment is 0.3 m long. A joint follows the pointer at the zoomed scale.
  const { y } = await joint(page, 3).boundingBox();
  await drag(page, [await xOf(page, 3), y + 15], [-1.6 * apart, 0]);
  await expect(joint(page, 3)).toHaveAttribute('aria-valuenow', '1.4');
  await stage.press('0');
  await expect.poll(() => gap(page)).toBeCloseTo(2 * apart, 0);

  await page.setViewportSize({ width: 1366, height: 500 });
  await stage.press('+');
  await stage.hover({ position: { x: 300, y: 10 } });
  const before = await scrolled(page);
  await page.mouse.wheel(0, 60);
  await expect.poll(() => scrolled(page)).toBeGreaterThan(before);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 700 } });
  test('a pinch zooms, a swipe across pans, and a swipe up scrolls the page', async ({
    page,
    app,
  }) => {
    await page.locator('.stage').scrollIntoViewIfNeeded();
    const y = (await page.locator('.stage').boundingBox()).y + 20;
    const session = await page.context().newCDPSession(page);
    async function gesture(fingers) {
      const touch = (type, touchPoints) =>
        session.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', fingers(0));
      for (const step of [20, 40, 60]) await touch('touchMove', fingers(step));
      await touch('touchEnd', []);
    }
    const apart = await gap(page);
    await gesture((step) =>
      [-1, 1].map((side) => ({ id: side + 1, x: 150 + side * (30 + step), y })),
    );
    await expect.poll(() => gap(page)).toBeCloseTo(3 * apart, 0);
    const start = await xOf(page, 3);
    await gesture((step) => [{ x: 200 - step, y }]);
    await expect.poll(() => xOf(page, 3)).toBeCloseTo(start - 60, 0);
    const before = await scrolled(page);
    await gesture((step) => [{ x: 200, y: y - step }]);
    await expect.poll(() => scrolled(page)).toBeGreaterThan(before);
    await expect(app.button('Reset view')).toBeEnabled();
  });
});

test('turning the scene leaves the canvas its size', async ({ page, app }) => {
  const canvas = page.locator('.stage canvas');
  const boxes = () =>
    Promise.all([canvas, page.locator('.stage')].map((part) => part.boundingBox()));
  const before = await boxes();
  const frames = await canvas.getAttribute('data-frames');
  await drag(page, [before[0].x + 200, before[0].y + 10], [300, 100]);
  await expect(app.button('Reset view')).toBeEnabled();
  await expect(canvas).not.toHaveAttribute('data-frames', frames);
  expect(await boxes()).toEqual(before);
});

test('the canvas keeps as many pixels as the screen when the window moves to another', async ({
  page,
  app,
}) => {
  await app.current();
  const ratio = () =>
    page.locator('.stage canvas').evaluate(({ width, clientWidth }) => width / clientWidth);
  const session = await page.context().newCDPSession(page);
  for (const deviceScaleFactor of [2, 3, 1]) {
    await session.send('Emulation.setDeviceMetricsOverride', {
      width: 1366,
      // Under emulation, Chromium looks at media queries again only when the window's size changes.
      height: 760 - deviceScaleFactor,
      deviceScaleFactor,
      mobile: false,
    });
    await expect.poll(ratio).toBe(deviceScaleFactor);
  }
});

test('a deflection of many times the limit is drawn whole', async ({ page, app }) => {
  // PL³/3EI = 9 kN × (2 m)³ / (3 × 10 GPa × 8e6 mm⁴) = 300 mm.
  const cantilever = {
    version: 2,
    length: '2 m',
    section: { width: '96 mm', height: '100 mm' },
    loads: [{ type: 'point', force: '9 kN', at: '2 m' }],
    limits: { deflection: '30 mm' },
    materials: { timber: { modulus: '10 GPa', costPerMetre: 1 } },
    segments: [{ material: 'timber' }],
  };
  await app.open('soft.json', JSON.stringify(cantilever));
  const row = page.locator('.stage [data-row]').last();
  await expect(row).toContainText('limit 30 mm');
  const boxOf = (kind) =>
    row
      .locator(`[data-kind=${kind}]`)
      .first()
      .evaluate((path) => {
        const { y, height } = path.getBBox();
        return { y, height };
      });
  // The drawing is replaced as the verdicts and three.js arrive, and a path that has left the page has no size.
  await expect(async () => {
    const [band, limit] = [await boxOf('band'), await boxOf('limit')];
    expect(band.height / (limit.y - band.y)).toBeCloseTo(10, 1);
    expect(band.y + band.height).toBeLessThan((await page.locator('.stage').boundingBox()).height);
  }).toPass({ timeout: 60_000 });
});

test('a selected check shows its load pattern, moduli, limit and place', async ({ page, app }) => {
  const onePiece = {
    ...floor,
    segments: [{ material: 'C30' }],
    designs: undefined,
    objective: undefined,
  };
  await app.open('floor.json', JSON.stringify(onePiece));
  const stage = page.locator('.stage');
  await expect(stage).toContainText('live: 1.2 kN/m × 0 to 1, span by span');
  await app.current();
  await expect(stage.locator('[data-kind=limit]')).toHaveCount(0);
  const { height } = await stage.boundingBox();
  await page.locator('[data-check="0"]').click();
  // The live load alone, on the longer span, against 4.6 m / 360.
  for (const text of [
    'live: 1.2 kN/m',
    'no live',
    'no dead',
    'limit 12.8 mm',
    'E = 8 GPa (lowest)',
  ])
    await expect(stage).toContainText(text);
  await expect(stage.locator('[data-row=interval] [data-kind=governs]')).toHaveCount(1);
  expect((await stage.boundingBox()).height).toBe(height);
  await page.locator('[data-check="0"]').click();
  await expect(stage.locator('[data-kind=governs]')).toHaveCount(0);
});

test.describe('without an offline copy', () => {
  test.use({ serviceWorkers: 'block' });
  test('the beams are shown before three.js arrives', async ({ page, url }) => {
    const waiting = new Promise((resolve) => void page.route(/painter.*\.js$/, resolve));
    await page.goto(url);
    const flat = page.locator('.stage rect[fill="#e69f00"]');
    await expect(flat).toHaveCount(12);
    await (await waiting).continue();
    await expect(page.locator('.stage canvas')).toBeVisible();
    await expect(flat).toHaveCount(0);
  });
});
