// Makes sure that the browser tests have a browser.
import { chromium } from '@playwright/test';
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { aptInstall, findBrowser } from './system.js';

if (!findBrowser() && !existsSync(chromium.executablePath())) {
  console.log(
    'There is no Chromium or Chrome on PATH or in CHROME_PATH, so one will be installed.',
  );
  if (!aptInstall('chromium')) execSync('npx playwright install chromium', { stdio: 'inherit' });
}
console.log(`Browser tests use ${findBrowser() ?? chromium.executablePath()}`);
