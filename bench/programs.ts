// The built command and the built app, from a cold start.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { launchOptions } from '../scripts/system.js';
import { command } from '../test/support/command.js';
import { serve } from '../test/support/server.js';
import { longBar } from './library.js';
import { measuredCommand, median, row, short, spread, times, verify } from './measure.js';

export async function commands() {
  verify(
    'the command',
    JSON.parse(command(['solve', 'paper-bar', '--json']).stdout).models.interval.maximin.gain,
    0.4125,
    1e-9,
  );
  const all = await times(11, () => command(['solve', 'paper-bar']));
  const bare = await times(11, () => spawnSync(process.execPath, ['-e', '']));
  row(
    'The command, default preset',
    `${spread(all)}; Node alone ${spread(bare)}`,
    '500 ms',
    median(all) <= 500,
  );

  for (const verb of ['solve', 'check']) {
    const args = [verb, '-', '--model', 'interval,possibility,probability,pbox,contaminated,mixed'];
    const { time, megabytes } = await measuredCommand(args, longBar(200));
    row(
      `200 segments, \`${verb}\` under all six models`,
      `${short(time / 1000)} s; peak ${short(megabytes)} MB`,
      '512 MB',
      megabytes <= 512,
    );
  }

  const inputs = [
    '['.repeat(2e6),
    ' '.repeat(3e7),
    JSON.stringify({ ...longBar(6), segments: Array(9e5).fill(0) }),
  ];
  const refusals = await times(
    3,
    (i) => verify('a refusal', command(['solve', '-'], inputs[i]).status, 2, 0),
    0,
  );
  row(
    'Refusing input past the limits',
    `at most ${short(Math.max(...refusals))} ms`,
    '1 s',
    Math.max(...refusals) <= 1000,
  );
}

/** When the first beam was put on the page, and the scripts that had been asked for by then. */
async function firstBeam(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const scripts = [];
  page
    .context()
    .on('response', (response) => response.url().endsWith('.js') && scripts.push(response));
  await page.addInitScript(() => {
    const seen = () =>
      (window.firstBeam ??= document.querySelector('.stage svg') ? performance.now() : undefined);
    new MutationObserver(seen).observe(document, {
      subtree: true,
      childList: true,
      attributes: true,
    });
  });
  await page.goto(url);
  const time = await (await page.waitForFunction(() => window.firstBeam)).jsonValue();
  // By then every earlier request has had its response.
  await page.waitForSelector('.stage canvas');
  const origin = await page.evaluate(() => performance.timeOrigin);
  const early = scripts.filter((response) => response.request().timing().startTime < origin + time);
  const sizes = await Promise.all(
    early.map(async (response) => gzipSync(await (await fetch(response.url())).bytes()).length),
  );
  await page.close();
  return { time, kilobytes: sizes.reduce((a, b) => a + b) / 1000 };
}

/**
 * The longest task on the main thread while a joint and a slider are dragged, with WebGL off: its
 * processor time, and the time that passed, which includes waiting for a core.
 */
async function longestTask(browser, url, { file, joint }) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(url);
  if (file) await page.getByLabel('File to open').setInputFiles(file);
  const handles = [
    page.getByRole('slider', { name: joint }),
    page.locator('[data-field^="loads["] input[type=range]:visible').first(),
  ];
  await handles[0].waitFor();
  await page.waitForSelector('[data-status="current"] [data-studies="done"]');
  await page.waitForTimeout(1500);
  await browser.startTracing(page, { categories: ['devtools.timeline', 'toplevel'] });
  for (const handle of handles) {
    await handle.scrollIntoViewIfNeeded();
    const valueOf = () => handle.evaluate((slider) => slider.ariaValueNow ?? slider.value);
    const before = await valueOf();
    const { x, y, width, height } = await handle.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    for (let i = 0; i < 120; i++)
      await page.mouse.move(x + width / 2 + 20 * Math.sin(i / 9), y + height / 2);
    verify('the drag made an edit', Number((await valueOf()) !== before), 1, 0);
    await page.mouse.up();
  }
  const events = JSON.parse(await browser.stopTracing()).traceEvents;
  await page.close();
  const main = events.find(({ name }) => name === 'Layout');
  const tasks = events.filter(
    ({ pid, tid, name, tdur }) =>
      pid === main.pid && tid === main.tid && name.endsWith('RunTask') && tdur,
  );
  return {
    work: Math.max(...tasks.map(({ tdur }) => tdur)) / 1000,
    elapsed: Math.max(...tasks.map(({ dur }) => dur)) / 1000,
  };
}

/** From a step of a load's slider until the answer is that of the new load, on a beam that New makes or a preset. */
async function sliderTimes(browser, url, { job, standard, preset }) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(url);
  if (preset) await page.getByLabel('Preset').selectOption(preset);
  else {
    await page.getByRole('button', { name: 'New' }).click();
    await page.getByLabel(job).check();
    await page.getByRole('dialog').getByLabel('Standard').selectOption(standard);
    if (job === 'Floor') {
      await page.getByRole('button', { name: 'Add a span' }).click();
      await page.getByRole('dialog').getByLabel('Least frequency').fill('8');
    } else await page.getByLabel('Left overhang').fill('2');
    await page.getByRole('button', { name: 'Size it' }).click();
  }
  await page.waitForSelector('[data-status="current"] [data-studies="done"]');
  const slider = page.locator('[data-field^="loads["] input[type=range]:visible').first();
  const all = [];
  for (let i = 0; i < 30; i++) {
    const time = await slider.evaluate(
      (input, step) =>
        new Promise((resolve) => {
          const start = performance.now();
          let stale = false;
          const observer = new MutationObserver(() => {
            if (!document.querySelector('.results.fresh')) stale = true;
            else if (stale) resolve(performance.now() - start, observer.disconnect());
          });
          observer.observe(document.querySelector('main'), { subtree: true, attributes: true });
          input.stepUp(step);
          input.dispatchEvent(new Event('input', { bubbles: true }));
        }),
      i % 10 < 5 ? 1 : -1,
    );
    all.push(time);
    await page.waitForTimeout(50);
  }
  await page.close();
  return all.slice(10);
}

const JOBS = {
  'a floor joist over two spans, with its frequency': { job: 'Floor', standard: 'EN' },
  'a roof joist': { preset: 'flat-roof' },
  'a braced steel beam': { preset: 'braced-beam-us' },
  'a deck beam': { job: 'Deck or balcony', standard: 'US ASD' },
  'an old joist': { preset: 'old-joist' },
  'the six-segment bar': { preset: 'paper-bar' },
};

const DRAGGED = {
  'the six-segment bar': { joint: 'Joint 2 of My design' },
  '`floor-checks`': { file: 'test/reference-2/floor-checks.json', joint: 'Joint 2 of sound' },
};

export async function app() {
  const { chromium } = createRequire(import.meta.url)('@playwright/test');
  const { url, stop } = await serve();
  const options = launchOptions();
  const solid = await chromium.launch(options);
  const loads = [];
  for (let i = 0; i < 8; i++) loads.push(await firstBeam(solid, url));
  await solid.close();
  const waits = loads.slice(1).map(({ time }) => time);
  const size = Math.max(...loads.map(({ kilobytes }) => kilobytes));
  row('The app: first beam, nothing cached', spread(waits), '1 s', median(waits) <= 1000);
  row('The app: gzipped script before it', `${short(size)} kB`, '350 kB', size <= 350);

  const flat = await chromium.launch({ ...options, args: [...options.args, '--disable-3d-apis'] });
  for (const [name, dragged] of Object.entries(DRAGGED)) {
    const longest = await longestTask(flat, url, dragged);
    row(
      `The app: longest task in a drag, on ${name}`,
      `${short(longest.work)} ms of work; ${short(longest.elapsed)} ms elapsed`,
      '50 ms of work',
      longest.work <= 50,
    );
  }
  for (const [name, job] of Object.entries(JOBS)) {
    const all = await sliderTimes(flat, url, job);
    row(`The app: following a slider, on ${name}`, spread(all), '100 ms', median(all) <= 100);
  }
  await flat.close();
  stop();
}
