import { defineConfig } from 'vitest/config';

const TESTS = '{packages,apps}/*/test/**/*.test.ts';

/** The installs link to pnpm's store, so they must be on its disk. */
const INSTALLS = 'packages/tooling/test/install.test.ts';

const common = {
  setupFiles: ['packages/testing/src/setup.ts'],
  // Tests run real git and real processes, and none of them measures time.
  testTimeout: 180_000,
  hookTimeout: 180_000,
  // The service's warnings are checked where they matter. How long a write waits for its turn is chance.
  execArgv: ['--disable-warning=KanbanWarning'],
  experimental: { fsModuleCache: true },
};

export default defineConfig({
  test: {
    globalSetup: ['packages/testing/src/scratch.ts'],
    maxWorkers: '100%',
    reporters: process.env.GITHUB_ACTIONS ? ['minimal', 'github-actions'] : ['minimal'],
    silent: 'passed-only',
    coverage: {
      include: ['{packages,apps}/*/src/**/*.ts'],
      exclude: ['packages/{bench,testing,tooling}/**'],
      reporter: ['text-summary', 'html', 'json'],
      reportOnFailure: true,
    },
    projects: [
      { test: { ...common, name: 'installs', include: [INSTALLS], env: { TEST_ON_DISK: '1' } } },
      // Each file gets a new process. A shared one grows, and starts git the more slowly the larger it is.
      { test: { ...common, name: 'tests', include: [TESTS], exclude: [INSTALLS] } },
    ],
  },
});
