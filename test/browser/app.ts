// The built app, served by the built command. Any error in the console fails the test.
import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { serve } from '../support/server.js';

export function appOn(page) {
  const field = (path) =>
    page
      .locator(`[data-field="${path}"]`)
      .locator('input[type=text], select, input[type=checkbox]');
  const current = () => expect(page.locator('main')).toHaveAttribute('data-status', 'current');
  const studied = () => expect(page.getByRole('tabpanel')).toHaveAttribute('data-studies', 'done');
  return {
    field,
    current,
    button: (name) => page.getByRole('button', { name, exact: true }),
    /** A cell of the comparison: "gain", "governing" or a model. */
    cell: (entry, column) =>
      page.locator(`[data-entry="${entry}"]`).locator(`.${column}, [data-model="${column}"]`),
    plot: (id) => page.locator(`[data-plot="${id}"]`),
    unfold: (id) => page.locator(`[data-folder="${id}"] > button`).click(),
    studied,
    /** Opens the tab whose name begins so, and waits until it is worked out. */
    async tab(name) {
      await page.getByRole('tab', { name }).click();
      await studied();
    },
    async preset(id) {
      await page.getByLabel('Preset').selectOption(id);
      await current();
    },
    /** Opens each of these folders that is closed. */
    async show(...ids) {
      for (const id of ids) {
        const title = page.locator(`[data-folder="${id}"] > button`);
        if ((await title.getAttribute('aria-expanded')) !== 'true') await title.click();
      }
    },
    async addModel(model) {
      await this.show('more');
      await field(`model ${model}`).check();
    },
    async type(path, text) {
      if (path === 'assurance') await this.show('more');
      await field(path).fill(text);
      await field(path).press('Enter');
    },
    open: (name, content) =>
      page
        .getByLabel('File to open')
        .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) }),
    async download(start) {
      const [file] = await Promise.all([page.waitForEvent('download'), start()]);
      return readFileSync(await file.path());
    },
    async sheet() {
      await this.button('Export').click();
      return String(await this.download(() => this.button('Calculation sheet (HTML)').click()));
    },
    async saved() {
      return JSON.parse(await this.download(() => this.button('Save').click()));
    },
  };
}

export const test = base.extend({
  url: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const { url, stop } = await serve();
      await use(url);
      stop();
    },
    { scope: 'worker' },
  ],
  /** Runs in the page before the app does. */
  before: [{ run: undefined }, { option: true }],
  app: async ({ page, url, before }, use) => {
    const errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    if (before.run) await page.addInitScript(before.run);
    await page.goto(url);
    const app = appOn(page);
    await app.current();
    await use(app);
    expect(errors).toEqual([]);
  },
});

/** The interval maximin of the default bar: how much of the cheap material a force in newtons allows. */
export function cheapLength(force, softest = 20e9) {
  return String(
    Number((((3.5e-3 * 500e-6) / force - 3 / 180e9) / (1 / softest - 1 / 180e9)).toPrecision(4)),
  );
}

export { expect };
