import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { appOn, cheapLength, expect, test } from './app.js';

const force = 'loads[0].force';

test('a saved file reopens as it was typed, by the button or by a drop', async ({ page, app }) => {
  await app.type(force, '9 kip');
  const text = String(await app.download(() => app.button('Save').click()));
  await app.preset('tie-rod');
  await app.open('mine.json', text);
  await expect(app.field(force)).toHaveValue('9 kip');
  await expect(app.cell('interval', 'gain')).toHaveText(cheapLength(9 * 4448.2216));

  const dataTransfer = await page.evaluateHandle(
    (content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], 'other.json'));
      return transfer;
    },
    text.replace('9 kip', '44 kN'),
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(app.cell('interval', 'gain')).toHaveText(cheapLength(44e3));
});

test('a link opens in a fresh profile, and a reload keeps later edits', async ({
  page,
  app,
  browser,
}) => {
  await app.type(force, '41 kN');
  await app.addModel('probability');
  await app.type('assurance', '99');
  await app.button('Share').click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  const fresh = await (await browser.newContext()).newPage();
  const other = appOn(fresh);
  await fresh.goto(link);
  await expect(other.cell('interval', 'gain')).toHaveText(cheapLength(41e3));
  await expect(other.cell('reliable', 'possibility')).toContainText('Holds at least 99%');
  await other.show('more');
  await expect(other.field('model probability')).toBeChecked();
  await other.type(force, '42');
  await fresh.reload();
  await expect(other.cell('interval', 'gain')).toHaveText(cheapLength(42e3));
  await fresh.close();
});

test('a bad file, a newer version and a damaged link lose nothing', async ({ page, app, url }) => {
  await app.type(force, '43');
  const mine = await app.saved();
  const notice = page.locator('.notice');
  await app.open('bad.json', '{\n"version": 1,\n oops }');
  await expect(notice).toContainText('line 3');
  await app.open('new.json', JSON.stringify({ ...mine, version: 4 }));
  await expect(notice).toContainText('from a newer Credal Beam');
  await page.goto(`${url}#s=eNqrVipLLSrOzM9T`);
  await expect(notice).toContainText('damaged or cut short');
  await app.open('faulty.json', JSON.stringify({ ...mine, length: 3 }));
  await expect(notice).toContainText('length: 3 has no unit');
  expect(await app.saved()).toEqual(mine);
  await app.button('Open it to mend them').click();
  await app.type('length', '3 m');
  await expect(app.cell('interval', 'gain')).toHaveText(cheapLength(43e3));
});

test('a preset and a second tab overwrite nothing', async ({ page, app, url }) => {
  await app.type(force, '31');
  await page.reload();
  const second = await page.context().newPage();
  const other = appOn(second);
  await second.goto(url);
  await expect(other.field(force)).toHaveValue('31 kN');
  await other.type(force, '32');
  await other.preset('tie-rod');
  await app.type(force, '33');
  await app.preset('hanger-us');

  const kept = page.locator('optgroup[label^="Your work"] option');
  await expect(kept).toHaveCount(2);
  const forces = [];
  for (const slot of await kept.evaluateAll((options) => options.map(({ value }) => value))) {
    await app.preset(slot);
    forces.push(await app.field(force).inputValue());
  }
  expect(forces.sort()).toEqual(['32 kN', '33 kN']);
});

test('a link of version 1 opens with its settings', async ({ page, app, url }) => {
  await page.goto(url + readFileSync('test/fixtures/version-1/link.txt', 'utf8').trim());
  await expect(app.field('length')).toHaveValue('12 ft');
  await expect(app.cell('reliable', 'possibility')).toContainText('Holds at least 99%');
});

test('an autosave of version 1 opens whole', async ({ page, app, url }) => {
  const scenario = JSON.parse(readFileSync('test/fixtures/version-1/graded-timber.json', 'utf8'));
  await page.evaluate(
    (stored) => localStorage.setItem('credal-beam:work:abc', stored),
    JSON.stringify({ savedAt: 1, scenario }),
  );
  const later = await page.context().newPage();
  await later.goto(url);
  expect(await appOn(later).saved()).toEqual({ ...scenario, version: 3 });
  await app.current();
});

const ofVersion2 = (name) => readFileSync(`test/fixtures/version-2/${name}`, 'utf8').trim();

test('a link of version 2 opens whole, with its view and its selected check', async ({
  page,
  app,
  url,
}) => {
  await page.goto(url + ofVersion2('joists-with-view.link.txt'));
  await expect(app.field('length')).toHaveValue('4.2 m');
  expect(await app.saved()).toEqual({
    ...JSON.parse(ofVersion2('joists-with-view.json')),
    version: 3,
  });
  await app.button('Share').click();
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(/&check=1$/);
});

test('the autosaves of version 2 open whole, one with a fault too', async ({ page, url }) => {
  const storage = JSON.parse(ofVersion2('browser/storage.json'));
  await page.addInitScript((stores) => {
    for (const [name, items] of Object.entries(stores)) Object.assign(window[name], items);
  }, storage);
  await page.goto(url);
  const app = appOn(page);
  await expect(app.field('length')).toHaveValue('4 kN');
  for (const [key, stored] of Object.entries(storage.localStorage)) {
    await page.getByLabel('Preset').selectOption(key.replace('credal-beam:work:', ''));
    const { scenario } = JSON.parse(stored);
    expect(await app.saved()).toMatchObject({ ...scenario, version: expect.any(Number) });
  }
});

test.describe('with blocked storage', () => {
  const run = () => {
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get: () => {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  };
  test.use({ before: { run } });
  test('it says so, and undo still leads back from a preset', async ({ page, app }) => {
    await app.type(force, '34');
    await expect(page.locator('.notice')).toContainText('full or blocked');
    await app.preset('tie-rod');
    await app.button('Undo').click();
    await expect(app.cell('interval', 'gain')).toHaveText(cheapLength(34e3));
  });
});

test('the cut list keeps the safe design safe, and the exports are those of the selected design', async ({
  page,
  app,
}) => {
  await app.button('Interval maximin').click();
  await app.tab('Cut list');
  const step = page.getByLabel('Step of the cut list');
  await step.fill('10');
  await step.press('Enter');
  await expect(page.locator('.cuts')).toContainText(
    /0\.41 m of cheap;.*Interval: holds across the ranges/,
  );
  const report = async (name) => {
    await app.button('Export').click();
    return app.download(() => app.button(name).click());
  };
  expect(String(await report('Calculation sheet (HTML)'))).toMatch(
    /Recommended \(interval maximin\)[^]*steps of 10 mm/,
  );
  expect(String(await report('Designs (CSV)'))).toContain('My design,Interval,0.9,');
  expect(String(await report('Response along the beam (CSV)'))).toContain(
    '\r\n3,6,cheap,20,3.5,50,100,',
  );
  expect(String(await report('CalculiX deck (INP)'))).toContain('2, 8.6250000000e-1, 0., 0.');
  expect((await report('Picture of the beams (PNG)')).readUInt32BE(16)).toBeGreaterThan(1900);

  await app.tab('More');
  const save = app.button('Save What is known of the moduli as SVG');
  const svg = String(await app.download(() => save.click()));
  const text = await page.evaluate(
    (source) =>
      new DOMParser().parseFromString(source, 'image/svg+xml').querySelector('svg:root')
        .textContent,
    svg,
  );
  expect(text).toMatch(/moduli[^]*Modulus \(GPa\)[^]*cheap/);
});

test('the files work from a sub-path, ask no other host, and then work with the server gone', async ({
  page,
}) => {
  const types = {
    js: 'text/javascript',
    css: 'text/css',
    wasm: 'application/wasm',
    html: 'text/html',
  };
  const server = createServer((request, response) => {
    const name = request.url.replace('/tools/beam/', '') || 'index.html';
    response
      .writeHead(200, {
        'Content-Type': types[name.split('.').at(-1)],
        'Cache-Control': 'no-store',
      })
      .end(readFileSync(`dist/app/${name}`));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const home = `http://127.0.0.1:${server.address().port}/tools/beam/`;
  const strays = [];
  page
    .context()
    .on('request', (request) => request.url().startsWith(home) || strays.push(request.url()));
  await page.goto(home);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  server.close().closeAllConnections();

  await page.reload();
  const app = appOn(page);
  await app.type(force, '35');
  await expect(app.cell('interval', 'gain')).toHaveText(cheapLength(35e3));
  // The sparse solver, the plots and the reports all load on demand.
  await app.preset('two-span-floor');
  await app.tab('Diagrams');
  await expect(app.plot('moment')).toContainText('at 4.8 m (hogging)');
  expect(await app.sheet()).toContain('45 × 245 mm');
  await app.preset('routes');
  await expect(app.plot('problem')).toContainText('on a maximal route');
  expect(strays).toEqual([]);
});
