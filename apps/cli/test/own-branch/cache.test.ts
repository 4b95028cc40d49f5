import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, git, itemFile, makeRepository } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { run } from '../run.ts';

test('a damaged page of the index, met in the middle of a read, changes no answer', async () => {
  const items = Array.from({ length: 120 }, (_, index) => itemFile(`TASK-${index + 1}`, { status: 'ready' }));
  const folder = makeRepository(Object.assign(configFile('software', '  sync: { own_branch: kanban }\n'), ...items));
  git(folder, 'checkout', '-b', 'kanban');
  const commands = [['show', 'TASK-77'], ['board'], ['next'], ['prime'], ['list', '--limit', '40']];
  const expected = [];
  for (const args of commands) expected.push(await run(folder, args));
  expect(expected.map(({ code }) => code)).toEqual([0, 0, 0, 0, 0]);

  const cache = join(folder, '.git/yurtle-kanban/cache');
  const index = join(
    cache,
    readdirSync(cache, { recursive: true }).find((name) => /mirror.index$/.test(name)),
  );
  const whole = readFileSync(index);
  expect(whole.length).toBeGreaterThan(5 * 4096);
  for (let at = 1000; at < whole.length; at += 4096) {
    const which = Math.floor(at / 4096) % commands.length;
    writeFileSync(index, Buffer.from(whole).fill(7, at, Math.min(at + 3000, whole.length)));
    expect(await run(folder, commands[which])).toEqual(expected[which]);
  }
});
