import { gitCommand, runNodeInBackground } from '@yurtle-kanban/system';
import { gitEnvironment } from './environment.ts';
import type { Repository } from './repository.ts';
import { NO_HOOKS } from './syntax.ts';

const TIME_LIMIT_MS = 120_000;

/** Outlives its caller, gives git a time limit, and notes the time of a success. */
const RUNNER = `
const [stamp, git, ...args] = process.argv.slice(1);
const { status } = require('node:child_process').spawnSync(git, args, { timeout: ${TIME_LIMIT_MS}, windowsHide: true });
if (status === 0) require('node:fs').writeFileSync(stamp, '');`;

/** The user's own fetch fails if another process moves a ref under it, so a fetch that they did not ask for has its own. */
export function privateRef(remote: string, branch: string): string {
  return `refs/yurtle-kanban/${remote}/${branch}`;
}

/** Fetches a branch into `privateRef` without a prompt, a hook or a word. No caller has to wait for its end. */
export function fetchInBackground(
  repository: Repository,
  remote: string,
  branch: string,
  stamp: string,
): Promise<void> {
  const settings = [...NO_HOOKS, '-c', 'fetch.writeCommitGraph=false'];
  const quietly = ['tags', 'prune', 'write-fetch-head', 'recurse-submodules', 'auto-gc', 'filter'].map(
    (flag) => `--no-${flag}`,
  );
  const refspec = `+refs/heads/${branch}:${privateRef(remote, branch)}`;
  const args = [...settings, 'fetch', ...quietly, '--refmap=', '--', remote, refspec];
  const script = ['--input-type=commonjs', '--eval', RUNNER, '--', stamp, ...gitCommand(args).flat()];
  return runNodeInBackground(script, repository.topLevel, gitEnvironment({ NODE_OPTIONS: '' }));
}
