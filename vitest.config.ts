import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts'],
    setupFiles: ['packages/testing/src/setup.ts'],
    maxWorkers: '100%',
    // Tests run real git and real processes, and none of them measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
