// Downloads that fail, upgrades, ports and long links.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { seeded } from '../../src/numeric/random.js';
import { appOn, expect, test as base } from './app.js';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
};
const built = (path) =>
  existsSync(`dist/app${path}`) ? readFileSync(`dist/app${path}`) : undefined;

/** A server whose files a test can change: `site.file` gives the body of a path, or nothing. */
const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const site = { file: built, down: false };
    const server = createServer(({ url, socket }, response) => {
      if (site.down) return socket.destroy();
      const path = url === '/' ? '/index.html' : url;
      const body = site.file(path);
      const headers = {
        'Content-Type': TYPES[extname(path)] ?? 'text/html',
        'Cache-Control': 'no-store',
      };
      response.writeHead(body ? 200 : 404, headers).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use(Object.assign(site, { url: `http://127.0.0.1:${server.address().port}/` }));
    server.close().closeAllConnections();
  },
});

const cacheNames = (page) => page.evaluate(() => caches.keys());
const controlled = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
const fault = (name) => readFileSync(`test/faults/${name}.json`, 'utf8');

/** Another build: a page and one script of its own, under the given service worker. */
function olderBuild(worker) {
  const files = {
    '/index.html': `<title>Credal Beam</title><script>navigator.serviceWorker.register('./offline.js')</script>`,
    '/assets/older.js': '// older',
    '/offline.js': `const BUILD = { version: 'older', files: ['assets/older.js'] };\n${readFileSync(worker, 'utf8')}`,
  };
  return (path) => files[path];
}

test('large programs with a zero bound are solved, and hold', async ({ app, page }) => {
  for (const [name, gain] of [
    ['lp-zero-row', /400,?000/],
    ['lp-never-holds', /4\.473e7.*Holds across the ranges.*a = 2839280, b = 692210, c = 2286497/],
  ]) {
    await app.open(`${name}.json`, fault(name));
    await expect(page.locator('main')).toContainText(gain);
    await app.current();
    await expect(page.locator('main')).not.toContainText(/never holds|No safe design/i);
  }
});

test.describe('without an offline copy', () => {
  test.use({ serviceWorkers: 'block' });

  for (const [part, pattern] of [
    ["HiGHS's WebAssembly", /highs.*\.wasm$/],
    ["HiGHS's script", /highs.*\.js$/],
    ['the worker', /solver.*\.js$/],
  ]) {
    test(`a failed download of ${part} is tried again`, async ({ page, site }) => {
      const large = JSON.parse(fault('lp-zero-row'));
      for (let i = 0; i < 30; i++) large.constraints.push({ terms: { a: 1 }, atMost: 1e6 + i });
      site.file = (path) => (pattern.test(path) ? undefined : built(path));
      await page.goto(site.url);
      const app = appOn(page);
      await app.open('large.json', JSON.stringify(large));
      await expect(page.locator('main h2').first()).toHaveText(large.name);
      await expect(page.locator('.notice')).toContainText('could not be downloaded');

      site.file = built;
      if (part === "HiGHS's script") await page.evaluate(() => dispatchEvent(new Event('online')));
      else await app.button('Try again').click();
      await app.current();
      await expect(page.locator('main')).toContainText(/400,?000/);
      await expect(page.locator('.notice')).toHaveCount(0);
    });
  }

  test('a page whose script does not arrive says so', async ({ page, site }) => {
    site.file = (path) => (/main.*\.js$/.test(path) ? undefined : built(path));
    await page.goto(site.url);
    await expect(page.locator('#app')).toContainText('could not be loaded');
  });
});

for (const [which, worker] of [
  ['the first release', 'test/fixtures/version-1/offline.js'],
  ['the second release', 'test/fixtures/version-2/offline.js'],
  ['a later build', 'workers/offline.js'],
]) {
  test(`one reload upgrades from ${which}, and leaves one cache that works offline`, async ({
    page,
    site,
  }) => {
    site.file = olderBuild(worker);
    await page.goto(site.url);
    await controlled(page);
    await page.evaluate(() => caches.open('not ours'));
    site.file = built;
    await page.reload();
    await expect
      .poll(async () => (await cacheNames(page)).map((name) => name.split(' ').at(-1)))
      .toEqual(['ours', expect.stringMatching(/^[\da-f]{12}$/)]);
    site.down = true;
    await page.reload();
    await appOn(page).current();
  });
}

test('a tab of the older build keeps its files until it closes', async ({
  page,
  context,
  site,
}) => {
  site.file = olderBuild('test/fixtures/version-1/offline.js');
  const older = await context.newPage();
  await older.goto(site.url);
  await controlled(older);
  await older.evaluate(() =>
    navigator.serviceWorker.addEventListener('controllerchange', () => (window.taken = true)),
  );
  site.file = built;
  await page.goto(site.url);
  await older.waitForFunction(() => window.taken);
  await controlled(older);
  expect(await older.evaluate(async () => (await fetch('assets/older.js')).text())).toBe(
    '// older',
  );
  await older.close();
  await page.reload();
  await expect.poll(() => cacheNames(page)).toEqual([expect.not.stringContaining('older')]);
});

for (const path of ['', 'dashboard']) {
  test(`the offline copy leaves when another app is opened at /${path}`, async ({ page, site }) => {
    await page.goto(site.url);
    await controlled(page);
    site.file = (asked) => (asked === '/offline.js' ? undefined : '<title>Another app</title>');
    await page.goto(site.url + path);
    await expect(page).toHaveTitle('Another app');
    expect(await page.evaluate(async () => (await fetch('/')).text())).toContain('Another app');
    await expect.poll(() => cacheNames(page)).toEqual([]);
    expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
    site.down = true;
    await expect(page.goto(site.url)).rejects.toThrow(/net::ERR/);
  });
}

test('when the usual port is taken, the command and the app say where the autosaves are', async ({
  page,
}) => {
  const holder = createServer();
  // If this fails, the port is taken already.
  await once(holder.listen(5173, '127.0.0.1'), 'listening').catch(() => undefined);
  const server = spawn(process.execPath, ['dist/cli.js', 'serve']);
  try {
    const printed = String(await once(server.stdout, 'data'));
    expect(printed).toMatch(/5173, is taken\. Autosaves belong to the port/);
    await page.goto(printed.match(/http\S+/)[0]);
    await expect(page.locator('.notice')).toContainText(/Port 5173 was taken.*are safe/);
    await appOn(page).current();
  } finally {
    server.kill();
    holder.close();
  }
});

test('a link too long for mail comes with a warning and the file', async ({ app, page }) => {
  const dialog = page.getByRole('dialog');
  await expect(page.locator('.notice')).toHaveCount(0);
  await app.button('Share').click();
  await expect(dialog.getByLabel('Link')).toHaveValue(/#s=/);
  await expect(dialog.getByRole('alert')).toHaveCount(0);
  await page.keyboard.press('Escape');

  const scenario = { ...(await app.saved()), name: 'Long' };
  const random = seeded(1);
  scenario.description = Array.from({ length: 300 }, () => random().toString(36).slice(2)).join(
    ' ',
  );
  await app.open('long.json', JSON.stringify(scenario));
  await expect(page.locator('main h2').first()).toHaveText('Long');
  await app.button('Share').click();
  await expect(dialog.getByRole('alert')).toContainText(/Mail and chat programs may cut/);

  const saved = await app.download(() => app.button('Save the file').click());
  expect(JSON.parse(saved)).toEqual(scenario);
});
