// Takes the manual's screenshots from the built app.
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from './system.js';

const server = await preview({ preview: { host: '127.0.0.1' } });
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });

async function take(name) {
  await page.waitForSelector('[data-status="current"] [data-studies="done"]');
  await page.waitForTimeout(1000);
  await page.screenshot({ path: `docs/pictures/${name}.png` });
}

await page.goto(server.resolvedUrls.local[0]);
await take('app');

// The tutorial's joist.
await page.getByRole('button', { name: 'New', exact: true }).click();
const field = (label) => page.getByRole('dialog').getByLabel(label, { exact: true });
await field('Roof').check();
const typed = { 'Dead load': '0.6', Snow: '1.6', 'Wind uplift': '1.8' };
for (const [label, text] of Object.entries(typed)) await field(label).fill(text);
await page.getByRole('button', { name: 'Size it' }).click();
await page.locator('.headline', { hasText: 'C24' }).waitFor();
await take('joist');

await browser.close();
await server.close();
