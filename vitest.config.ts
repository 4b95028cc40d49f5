import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { renewedWorkers } from './packages/testing/src/renewed-workers.ts';

const TESTS = '{packages,apps}/*/test/**/*.test.ts';

/** The installs link to pnpm's store, so they must be on its disk. */
const INSTALLS = 'packages/tooling/test/install.test.ts';

/** A file that replaces a module, or poses as another system, needs every module loaded anew. */
const NEEDS_OWN_PROCESS = /vi\.(mock|doMock|resetModules)\(|process, 'platform'/;

const alone = ['packages', 'apps']
  .flatMap((group) => readdirSync(`${import.meta.dirname}/${group}`).map((name) => `${group}/${name}/test`))
  .flatMap(testFiles)
  .filter((path) => NEEDS_OWN_PROCESS.test(readFileSync(`${import.meta.dirname}/${path}`, 'utf8')));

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
    // Many tests wait for a process, a poll or a browser.
    maxWorkers: availableParallelism() + 2,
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
      { test: { ...common, name: 'alone', include: alone } },
      // Loading the service takes longer than most files' tests, so a few files share a worker.
      {
        test: {
          ...common,
          name: 'shared',
          include: [TESTS],
          exclude: [INSTALLS, ...alone],
          isolate: false,
          pool: renewedWorkers,
        },
      },
    ],
  },
});

function testFiles(folder: string): string[] {
  const path = `${import.meta.dirname}/${folder}`;
  if (!existsSync(path)) return [];
  return readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`);
}
