import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { KanbanService } from '@yurtle-kanban/core';
import { git, itemFile, readText } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makeTeam } from './setup.ts';

const FILE = 'kanban-work/TASK-001.md';
const BODIES = ['old ', 'new '].map((word) => word.repeat(20_000).trim());
const WHOLE = BODIES.map((body) => itemFile('TASK-001', {}, body)[FILE]);

/** Loads all that a write needs, says so, then rewrites the item from one body to the other and back, for ever. */
const WRITER = `
  const { KanbanService } = await import(${JSON.stringify(new URL('../../../../dist/index.js', import.meta.url))});
  const service = await KanbanService.open('.');
  const push = process.argv[1] === 'true';
  const flip = async (options) => {
    const word = (await service.getItem('TASK-001')).description.startsWith('old') ? 'new ' : 'old ';
    await service.updateItem('TASK-001', { description: word.repeat(20_000).trim() }, options);
  };
  await flip({ dryRun: true });
  console.log('ready');
  for (;;) await flip({ push });
`;

test.concurrent.each([
  ['local', false],
  ['pushed', true],
])(
  'a %s write that is killed at 100 random moments leaves the item whole, and the next write works',
  async (_, push) => {
    const { ann, remote } = makeTeam({ [FILE]: WHOLE[0], ...itemFile('TASK-002') });
    const service = await KanbanService.open(ann);
    const seen = new Set();
    let writeMs = 100;

    for (const [round, percent] of fc.sample(fc.noBias(fc.nat(150)), 100).entries()) {
      const writer = spawn(process.execPath, ['--input-type=module', '-e', WRITER, String(push)], {
        cwd: ann,
        detached: true,
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      const ended = once(writer, 'exit');
      await Promise.race([once(writer.stdout, 'data'), ended]);
      // Measured in writes, so that the moments cover a whole one on any machine.
      await sleep((writeMs * percent) / 100);
      process.kill(round % 2 ? -writer.pid : writer.pid, 'SIGKILL');
      expect(await ended).toEqual([null, 'SIGKILL']);

      const started = Date.now();
      const { recorded } = await service.rankItem('TASK-002', round + 1, { push });
      writeMs = Date.now() - started;
      expect(recorded).toBe(push ? 'pushed' : 'committed');
      const version = WHOLE.indexOf(readText(ann, FILE));
      expect(version).not.toBe(-1);
      seen.add(version);
    }

    expect(seen.size).toBe(2);
    expect(git(ann, 'status', '--porcelain').replace(` M ${FILE}`, '')).toBe('');
    if (push) expect(git(ann, 'rev-parse', 'HEAD')).toBe(git(remote, 'rev-parse', 'main'));
  },
  900_000,
);
