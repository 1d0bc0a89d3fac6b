import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/verify/*.verify.ts'], testTimeout: 600_000 },
});
