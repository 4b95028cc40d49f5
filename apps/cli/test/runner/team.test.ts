import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { KanbanService } from '@yurtle-kanban/core';
import { git, makeClone, makeFolder, readText } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { COMMIT, makeSite, ready, startRunner } from './setup.ts';

const SIZE = Number(process.env.RUNNER_ITEMS ?? 30);
const WIDTH = Math.ceil(SIZE / 3);
const idOf = (number) => `TASK-${String(number).padStart(3, '0')}`;
const numbers = Array.from({ length: SIZE }, (_, index) => index + 1);
/** Three layers. Each item depends on two of the layer before. */
const needsOf = (n) => (n > WIDTH ? [...new Set([n - WIDTH, n - ((n - 1) % WIDTH) - 1])].map(idOf) : []);

/** What the first attempt at some items does, and what the board then says of it. */
const MISHAPS = {
  1: ['echo broken; exit 3', 'the agent exited with 3'],
  2: ['sleep 600', 'the agent was stopped after 20s'],
  3: ['kill -9 $$', 'the agent was ended by SIGKILL'],
  4: ['exit 0', 'the agent made no commit'],
  5: ['sleep 1; kill -9 $PPID; sleep 600', 'the runner was killed'],
};
const mishapOf = (n) => (n <= 5 ? MISHAPS[n] : n % 7 === 0 ? MISHAPS[1] : undefined);

/** It notes each start, and a fault if the last agent on this item still runs or the work that it needs is missing. */
const agentScript = (notes) => `
  starts=${notes}/$YURTLE_ITEM
  last=$(tail -n 1 $starts 2>/dev/null | cut -d ' ' -f 2)
  echo "$YURTLE_AGENT $$" >> $starts
  if [ -n "$last" ] && ps -o stat= -p $last | grep -qv Z; then echo "two on $YURTLE_ITEM" >> ${notes}/faults; fi
  for id in $(sed -n 's/^Needs://p'); do [ -f $id.txt ] || echo "$YURTLE_ITEM lacks $id" >> ${notes}/faults; done
  [ -n "$last" ] || case $YURTLE_ITEM in
    ${numbers.flatMap((n) => (mishapOf(n) ? `${idOf(n)}) ${mishapOf(n)[0]};;` : [])).join('\n')}
  esac
  ${COMMIT}`;

test(`three runners in three clones work through ${SIZE} dependent items under a protected main`, {
  timeout: 900_000,
}, async () => {
  const items = numbers.map((n) => ready(idOf(n), { depends_on: `[${needsOf(n)}]` }, `Needs: ${needsOf(n).join(' ')}`));
  const { remote, clone } = await makeSite(Object.assign({}, ...items));
  const notes = makeFolder();
  const start = (folder) =>
    startRunner(folder, agentScript(notes), '--agents', '2', '--push-branch', '--timeout', '20s', '--poll', '2s');
  const clones = [1, 2, 3].map(() => makeClone(remote, 'ci'));
  const runners = clones.map(start);
  let restarts = 0;

  // The reviewer says done before the merge, so that runners see finished items whose work main lacks.
  const reviewer = await KanbanService.open(clone, { onWarning() {} });
  const listed = async (status) => (await reviewer.run('list', { status })).answer.items.map(({ id }) => id);
  while ((await listed('done')).length < SIZE) {
    await sleep(1000);
    for (const [index, { child, printed }] of runners.entries()) {
      expect(child.exitCode, printed).toBe(null);
      if (child.signalCode) [runners[index], restarts] = [start(clones[index]), restarts + 1];
    }
    await reviewer.run('sync', {});
    expect(await listed('backlog')).toEqual([]);
    const ids = await listed('review');
    if (ids.length === 0) continue;
    await reviewer.run('apply', { plan: ids.map((id) => ({ do: 'move', id, status: 'done' })) });
    git(clone, 'fetch', '--quiet');
    git(clone, 'merge', '--quiet', '--no-edit', ...ids.map((id) => `origin/${id}-title-of-${id}`.toLowerCase()));
    git(remote, 'fetch', '--quiet', clone, 'main:main');
  }
  for (const { child } of runners) child.kill('SIGINT');
  await Promise.all(runners.map(({ exited }) => exited));

  expect(existsSync(join(notes, 'faults')) && readText(notes, 'faults')).toBe(false);
  expect([restarts, readdirSync(notes).length]).toEqual([1, SIZE]);
  const workers = new Set();
  for (const n of numbers) {
    const id = idOf(n);
    const agents = readText(notes, id).match(/^\S+/gm);
    const moves = (await reviewer.run('moves', { id })).answer.map(({ status, by }) => `${status} ${by}`);
    const comments = (await reviewer.run('show', { id })).answer.comments.map(({ content }) => content);
    // Killing a runner also ends the item in its other slot, perhaps before that agent has started.
    const isBystander = n !== 5 && comments.some((text) => text.includes('the runner was killed'));
    const claims = moves.flatMap((move) => /^in_progress (.*)/.exec(move)?.[1] ?? []);
    const turns = claims.flatMap((by, index) => [
      `in_progress ${by}`,
      `${index < claims.length - 1 ? 'ready' : 'review'} ${by}`,
    ]);
    expect(moves, id).toEqual([...turns, 'done ann']);
    expect(comments.length, id).toBe(claims.length);
    expect(comments.at(-1), id).toMatch(/^Work is on the branch .* It is pushed to origin\.$/);
    expect(git(remote, 'show', `main:${id}.txt`)).toContain('done');
    for (const agent of agents) workers.add(agent.replace(/-\d+$/, ''));
    if (isBystander) continue;
    expect(claims, id).toEqual(agents);
    expect(comments.slice(0, -1), id).toEqual(
      mishapOf(n) ? [expect.stringContaining(`Attempt 1 of 3 failed: ${mishapOf(n)[1]}`)] : [],
    );
  }
  expect(workers.size).toBeGreaterThan(1);
});
