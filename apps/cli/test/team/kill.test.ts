import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { git, itemFile, readText } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makeTeam } from './setup.ts';

const FILE = 'kanban-work/TASK-001.md';
const BODIES = ['old ', 'new '].map((word) => word.repeat(20_000).trim());
const WHOLE = BODIES.map((body) => itemFile('TASK-001', {}, body)[FILE]);

/**
 * Takes three steps, each on a word from the test: it loads all that a write needs, makes the write that must work
 * after the last kill, and then rewrites the item from one body to the other until it is killed itself.
 */
const WRITER = `
  const { once } = await import('node:events');
  const { KanbanService } = await import(${JSON.stringify(new URL('../../../../dist/index.js', import.meta.url))});
  const service = await KanbanService.open('.');
  const push = process.argv[1] === 'true';
  const flip = async (options) => {
    const word = (await service.getItem('TASK-001')).description.startsWith('old') ? 'new ' : 'old ';
    await service.updateItem('TASK-001', { description: word.repeat(20_000).trim() }, options);
  };
  const report = (news) => process.send(news) && once(process, 'message');
  await flip({ dryRun: true });
  const [rank] = await report('loaded');
  const started = Date.now();
  const { recorded } = await service.rankItem('TASK-002', rank, { push });
  await report({ recorded, writeMs: Date.now() - started });
  for (;;) await flip({ push });
`;

async function loadWriter(cwd, push) {
  // Node would read these certificates at every start.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const stdio = ['ignore', 'inherit', 'inherit', 'ipc'];
  const args = ['--input-type=module', '-e', WRITER, String(push)];
  const child = spawn(process.execPath, args, { cwd, env, stdio, detached: true });
  const ended = once(child, 'exit');
  const nextReport = async () => (await Promise.race([once(child, 'message'), ended]))[0];
  expect(await nextReport()).toBe('loaded');
  return { child, ended, nextReport };
}

test.concurrent.each([
  ['local', false],
  ['pushed', true],
])(
  'a %s write that is killed at 100 random moments leaves the item whole, and the next write works',
  async (_, push) => {
    const { ann, remote } = makeTeam({ [FILE]: WHOLE[0], ...itemFile('TASK-002') });
    const seen = new Set();
    let writer = await loadWriter(ann, push);
    const writeOnce = async (rank) => {
      writer.child.send(rank);
      const { recorded, writeMs } = await writer.nextReport();
      expect(recorded).toBe(push ? 'pushed' : 'committed');
      seen.add(WHOLE.indexOf(readText(ann, FILE)));
      return writeMs;
    };

    for (const [round, percent] of fc.sample(fc.noBias(fc.nat(110)), 100).entries()) {
      // The next writer loads meanwhile, so that it can write while the killed one's git may still be running.
      const [writeMs, next] = await Promise.all([writeOnce(round + 1), loadWriter(ann, push)]);
      writer.child.send('go');
      // Measured in writes, so that the moments cover a whole one on any machine.
      await sleep((writeMs * percent) / 100);
      process.kill(round % 2 ? -writer.child.pid : writer.child.pid, 'SIGKILL');
      expect(await writer.ended).toEqual([null, 'SIGKILL']);
      writer = next;
    }
    await writeOnce(101);
    writer.child.kill();

    expect(seen).toEqual(new Set([0, 1]));
    expect(git(ann, 'status', '--porcelain').replace(` M ${FILE}`, '')).toBe('');
    if (push) expect(git(ann, 'rev-parse', 'HEAD')).toBe(git(remote, 'rev-parse', 'main'));
  },
  900_000,
);
