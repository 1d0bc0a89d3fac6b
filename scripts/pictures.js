// Takes the manual's screenshots from the built app.
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from './system.js';

const server = await preview({ preview: { host: '127.0.0.1' } });
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });

async function take(name, subject) {
  await page.waitForSelector('[data-status="current"] [data-studies="done"]');
  await page.waitForTimeout(1000);
  await subject.screenshot({
    path: `docs/pictures/${name}.png`,
    style: 'header { position: static }',
  });
}

await page.goto(server.resolvedUrls.local[0]);
await take('app', page);
await page.getByRole('tab', { name: 'What the uncertainty costs' }).click();
await take('plots', page.locator('.plots'));
await page.getByRole('tab', { name: 'Alternatives' }).click();
for (const joint of [1, 3, 5])
  await page.getByLabel(`Joint ${joint} of My design`).press('PageDown');
await page.getByLabel('Show what beats My design under the possibilistic model').click();
await take('rival', page.locator('.results'));
await browser.close();
await server.close();
