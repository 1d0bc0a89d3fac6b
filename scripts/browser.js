// Makes sure that the browser tests have a browser.
import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import { aptInstall, findBrowser } from './system.js';
import { runTool } from './tools.js';

if (!findBrowser() && !existsSync(chromium.executablePath())) {
  console.log(
    'There is no Chromium or Chrome on PATH or in CHROME_PATH, so one will be installed.',
  );
  if (!aptInstall('chromium')) runTool('@playwright/test', 'playwright', ['install', 'chromium']);
}
console.log(`Browser tests use ${findBrowser() ?? chromium.executablePath()}`);
