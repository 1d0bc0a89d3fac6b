import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/system.js';

export default defineConfig({
  testDir: 'test/browser',
  testMatch: '*.spec.ts',
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: 'list',
  timeout: 300_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    actionTimeout: 60_000,
    launchOptions: launchOptions(),
  },
});
