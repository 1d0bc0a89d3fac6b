import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Files share their modules, since loading mathjs afresh for each would take longer than the tests.
  test: {
    include: ['test/**/*.test.ts'],
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
