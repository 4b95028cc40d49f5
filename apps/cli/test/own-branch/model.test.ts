import { spawn } from 'node:child_process';
import { chmodSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { git, makeClone, makeFolder } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run, yk, ykJson } from '../run.ts';
import { makeTeam } from './setup.ts';

const CLI = join(import.meta.dirname, '../../../../dist/cli.js');
const QUIET = { env: { YURTLE_REFRESH: '0' } };

/** Stands between a clone and the remote. Files in its folder say what goes wrong next. */
const LINE = `#!/bin/sh
cd "$(dirname "$0")"
[ -e down ] && exit 1
if [ "$1" = receive-pack ] && [ -e fault ]; then
  fault=$(cat fault); rm fault
  [ "$fault" = 'kill before' ] && { kill -9 "$(cat pid)"; exit 1; }
  git -c core.hooksPath="$PWD/$fault" "$@"; exit
fi
exec git "$@"`;
/** These run on the remote once it has taken the commit, and before it says so. */
const HOOKS = {
  'kill after': 'kill -9 "$(cat "$(dirname "$0")/../pid")"',
  'lost answer': 'touch "$(dirname "$0")/../down"; kill -9 $PPID',
};

const step = fc.record({
  clone: fc.nat(2),
  target: fc.nat(20),
  action: fc.constantFrom(
    'create',
    'create',
    'depend',
    'comment',
    'comment',
    'move',
    'sync',
    'fetch',
    'branch',
    'outage',
    'outage',
  ),
  fault: fc.constantFrom('', '', '', '', '', 'lost answer', 'kill before', 'kill after'),
});
/** Every run starts with a write whose answer is lost, and a replay that is killed once it has pushed. */
const OPENING = [
  { clone: 0, action: 'create', fault: 'lost answer' },
  { clone: 0, action: 'comment' },
  { clone: 1, action: 'create' },
  { clone: 0, action: 'outage' },
  { clone: 0, action: 'sync', fault: 'kill after' },
].map((each) => ({ target: 0, fault: '', ...each }));
const runs = Math.ceil(Number(process.env.FUZZ_RUNS ?? 200) / 200);

test.each(fc.sample(fc.array(step, { minLength: 25, maxLength: 25 }), runs).map((steps) => [[...OPENING, ...steps]]))(
  'every acknowledged write lands exactly once or is shown as refused, and all clones agree (%#)',
  async (steps) => {
    const { remote, subjects } = await makeTeam();
    const clones = ['ann', 'bob', 'cat'].map((name) => connect(makeClone(remote, name)));
    const writes = [];
    for (const [index, { clone: which, target, action, fault }] of steps.entries()) {
      const clone = clones[which];
      if (action === 'outage') clone.setDown(!clone.isDown());
      else if (action === 'branch') git(clone.folder, 'checkout', '-q', '-b', `branch-${index}`);
      else if (action === 'fetch') clone.isDown() || git(clone.folder, 'fetch', '-q');
      else if (action === 'sync') await clone.run(['sync'], fault);
      else {
        const items = JSON.parse((await clone.run(['list', '--json'])).stdout);
        const { id, title: about } = items[target % items.length];
        const mark = `write-${index}.`;
        const args = {
          create: ['create', 'task', mark],
          depend: ['create', 'task', mark, '--depends-on', id],
          comment: ['comment', id, mark],
          move: ['move', id, target % 2 ? 'ready' : 'blocked', '-m', mark],
        }[action];
        const { code, stdout } = await clone.run([...args, '--json'], fault);
        const isAcknowledged = code === 0 && JSON.parse(stdout).recorded !== 'none';
        writes.push({ action, mark, about, isAcknowledged });
        // Whatever a clone has acknowledged, it shows.
        if (isAcknowledged && action !== 'move') expect((await clone.run(['list', '--json'])).stdout).toContain(mark);
      }
    }

    for (const clone of clones) clone.setDown(false);
    for (const { folder } of [...clones, ...clones]) await yk(folder, 'sync');
    const [items, ...others] = await Promise.all(clones.map(({ folder }) => ykJson(folder, 'list')));
    const withoutPlace = (list) => list.map(({ file_path: _, ...item }) => item);
    for (const other of others) expect(withoutPlace(other)).toEqual(withoutPlace(items));
    expect(new Set(items.map(({ id }) => id)).size).toBe(items.length);
    const states = await Promise.all(clones.map(({ folder }) => ykJson(folder, 'status')));
    expect(states.flatMap(({ pending }) => pending)).toEqual([]);
    const refused = states.flatMap((state) => state.refused);
    expect(refused.filter((entry) => entry.do !== 'move')).toEqual([]);

    expect(writes.filter(({ isAcknowledged }) => isAcknowledged).length).toBeGreaterThan(2);
    for (const { action, mark, about, isAcknowledged } of writes) {
      const made = items.filter(({ title }) => title === mark);
      const commented = items.flatMap((item) =>
        item.comments.filter(({ content }) => content === mark).map(() => item),
      );
      const times =
        action === 'move' ? subjects().filter((subject) => subject === mark).length : made.length + commented.length;
      // Another clone may have made the same move, which leaves this one nothing to do.
      expect(isAcknowledged && action !== 'move' ? [1] : [0, 1], mark).toContain(times);
      const meant = commented[0] ?? items.find(({ id }) => id === made[0]?.depends_on[0]);
      if (times === 1 && ['comment', 'depend'].includes(action)) expect(meant.title, mark).toBe(about);
    }
  },
);

function connect(folder) {
  const hooks = Object.entries(HOOKS).map(([name, script]) => [
    `${name}/reference-transaction`,
    `#!/bin/sh\n[ "$1" = committed ] || exit 0\n${script}\n`,
  ]);
  const line = makeFolder({ line: LINE, ...Object.fromEntries(hooks) });
  for (const name of ['line', ...hooks.map(([path]) => path)]) chmodSync(join(line, name), 0o755);
  for (const kind of ['upload', 'receive'])
    git(folder, 'config', `remote.origin.${kind}pack`, `${line}/line ${kind}-pack`);
  return {
    folder,
    isDown: () => existsSync(join(line, 'down')),
    setDown: (isDown) => (isDown ? writeFileSync(join(line, 'down'), '') : rmSync(join(line, 'down'), { force: true })),
    async run(args, fault = '') {
      if (fault) writeFileSync(join(line, 'fault'), fault);
      const result = await (fault.startsWith('kill')
        ? runToKill(folder, args, join(line, 'pid'))
        : run(folder, args, QUIET));
      rmSync(join(line, 'fault'), { force: true });
      return result;
    },
  };
}

function runToKill(cwd, args, pidFile) {
  const child = spawn(process.execPath, [CLI, ...args], {
    cwd,
    env: { ...process.env, ...QUIET.env },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  writeFileSync(pidFile, String(child.pid));
  let stdout = '';
  child.stdout.on('data', (chunk) => (stdout += chunk));
  return new Promise((resolve) => child.on('close', (code) => resolve({ code, stdout })));
}
