import { defineConfig } from 'vitest/config';
import { COMPILED } from './scripts/compileForTests.js';

export default defineConfig({
  resolve: { alias: [COMPILED.alias] },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'scripts/compileForTests.js',
    server: { deps: { external: [COMPILED.external] } },
    // Files share their modules, since loading them afresh for each would take longer than most tests.
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
