import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { commitAll, configFile, git, itemFile, makeClone, makeFolder, makeRemote } from '@yurtle-kanban/testing';
import { onTestFinished } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { installHook } from '../team/setup.ts';

export const CLI = join(import.meta.dirname, '../../../../dist/cli.js');
export const COMMIT = 'echo done >> "$YURTLE_ITEM.txt"; git add "$YURTLE_ITEM.txt"; git commit -qm "Do $YURTLE_ITEM"';
export const ROOMY = '  wip_limits: { in_progress: 0, review: 0, ready: 0 }\n';

export const ready = (id, fields = {}, body = '') => itemFile(id, { status: 'ready', ...fields }, body);

/** A remote and a clone of it. With the board on its own branch, main takes no push. */
export async function makeSite(items, { layout = 'own branch', settings = ROOMY } = {}) {
  const sync = layout === 'shared' ? '  sync: { push: true }\n' : '';
  const remote = makeRemote({ 'code.js': '1\n', ...configFile('software', settings + sync), ...items });
  const clone = makeClone(remote, 'ann');
  if (layout === 'own branch') {
    await yk(clone, 'migrate', '--team');
    commitAll(clone, 'Move the board to its own branch');
    git(clone, 'push', '--quiet', 'origin', 'main');
    installHook(remote, 'update', '[ "$1" != refs/heads/main ]');
  }
  return { remote, clone, worktree: (id) => `${clone}-agents/${id.toLowerCase()}` };
}

/** Runs `work --once` with a shell script as the agent. */
export async function workOnce(clone, script, ...flags) {
  const args = ['work', '--once', '--json', '--poll', '1s', ...flags, '--', 'sh', '-c', script];
  const { code, stdout, stderr } = await run(clone, args);
  const answer = JSON.parse(stdout);
  return { code, stderr, ...answer, outcomes: answer.runs?.map(({ id, outcome }) => `${id} ${outcome}`) };
}

/** Starts the built command, which a test may signal. */
export function startRunner(clone, script, ...flags) {
  const child = spawn(process.execPath, [CLI, 'work', '--poll', '1s', ...flags, '--', 'sh', '-c', script], {
    cwd: clone,
  });
  const runner = { child, printed: '', exited: once(child, 'close').then(([code]) => code) };
  const keep = (text) => {
    runner.printed += text;
  };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', keep);
  onTestFinished(() => void child.kill('SIGKILL'));
  return runner;
}

/** An agent that starts a child, says who both are, and waits. */
export function hangingAgent() {
  const file = join(makeFolder(), 'pids');
  return {
    script: `sleep 600 & echo $$ $! > ${file}.new; mv ${file}.new ${file}; wait`,
    async pids() {
      await until(() => existsSync(file));
      return readFileSync(file, 'utf8').trim().split(' ').map(Number);
    },
  };
}

export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return !existsSync('/proc/self') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

export async function until(condition) {
  while (!(await condition())) await sleep(50);
}

export async function shown(clone, id) {
  const { status, assignee, comments } = await ykJson(clone, 'show', id);
  return { status, assignee, notes: comments.map(({ content }) => content) };
}

/** As a host merges a pull request, past the rule that protects main. */
export function mergeOnHost(remote, from, branch, ...how) {
  const host = makeClone(remote, 'host');
  git(host, 'fetch', '--quiet', from, branch);
  git(host, 'merge', '--quiet', '--no-edit', ...how, 'FETCH_HEAD');
  if (how.includes('--squash')) git(host, 'commit', '--quiet', '-m', 'A squashed change');
  git(remote, 'fetch', '--quiet', host, 'main:main');
}
