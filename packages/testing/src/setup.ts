// Runs before each test file. Most files share a process with others, so it also undoes what a file leaves behind.
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, vi } from 'vitest';
import { scratchRoot, writeFiles } from './folders.ts';
import { remove } from './scratch.ts';

// Tests see nothing of the person who runs them: no git settings, actor, cache or colour choice.
for (const name of Object.keys(process.env)) {
  if (/^(GIT_|YURTLE_|GITHUB_|HF_|NATS_|FORCE_COLOR$|NO_COLOR$|COLUMNS$)/.test(name)) delete process.env[name];
}
// Node reads these at every start, which takes a third of a short command's time. Tests reach no host that needs them.
delete process.env.NODE_EXTRA_CA_CERTS;
const before = { ...process.env };
process.env.no_proxy = `127.0.0.1,localhost,${process.env.no_proxy ?? process.env.NO_PROXY ?? ''}`;
process.env.GIT_CONFIG_GLOBAL = join(scratchRoot, 'gitconfig');
process.env.GIT_CONFIG_NOSYSTEM = '1';
process.env.GIT_TEMPLATE_DIR = join(scratchRoot, 'template');
// It holds the command line's compiled code, which every worker can use.
process.env.XDG_CACHE_HOME = join(scratchRoot, '../cache');
process.env.XDG_CONFIG_HOME = join(scratchRoot, 'config');
process.env.XDG_STATE_HOME = join(scratchRoot, 'state');

// Repositories that live for seconds need no sample hooks, no flush, and no process for upkeep after each command.
writeFiles(scratchRoot, {
  gitconfig: '[core]\nfsync = none\n[maintenance]\nauto = false\n[receive]\nautogc = false\n',
  'template/info/exclude': '',
});
mkdirSync(join(scratchRoot, 'template/hooks'), { recursive: true });

// FUZZ_SEED and FUZZ_RUNS turn the quick, seeded property tests into a long search.
fc.configureGlobal({ seed: Number(process.env.FUZZ_SEED ?? 2026), numRuns: Number(process.env.FUZZ_RUNS ?? 200) });

afterAll(() => {
  vi.useRealTimers().restoreAllMocks().unstubAllEnvs().unstubAllGlobals();
  for (const name of Object.keys(process.env)) if (!(name in before)) delete process.env[name];
  Object.assign(process.env, before);
  for (const name of readdirSync(scratchRoot)) remove(join(scratchRoot, name));
});
