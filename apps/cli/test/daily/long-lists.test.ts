import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { configFile, itemFile, makeRepository, writeFiles } from '@yurtle-kanban/testing';
import { expect, test } from 'vitest';
import { ykJson } from '../run.ts';

const SIZE = 1_000;
const body = (text) => `${text}\n\n## Comments\n\n### ann (2026-01-02 10:00)\n\nAbout ${text.slice(0, 20)}`;
const items = (textOf) =>
  Object.assign({}, ...Array.from({ length: SIZE }, (_, n) => itemFile(`TASK-${n + 1}`, {}, body(textOf(n)))));

test('the JSON of a long list follows edits, outlasts a damaged cache, and does not let that cache grow', async () => {
  const folder = makeRepository();
  const textOf = (n) => (n === 7 ? 'x'.repeat(100_000) : `Café \u007f😀 ${n} ${'y'.repeat(1_500)}`);
  writeFiles(folder, { ...configFile(), ...items(textOf) });
  const prose = (rows) => rows.map(({ id, description, comments }) => ({ id, description, comments }));
  const listed = async (...flags) => prose(await ykJson(folder, 'list', ...flags));
  // A page of the list is read from the files.
  const expectAsInFiles = async () => {
    const [whole, page] = [await listed(), await listed('--limit', String(SIZE))];
    expect(whole).toEqual(page);
    return whole;
  };

  expect((await expectAsInFiles()).find(({ id }) => id === 'TASK-8')).toMatchObject({
    description: textOf(7),
    comments: [{ author: 'ann' }],
  });
  writeFiles(folder, itemFile('TASK-500', {}, 'Edited'));
  expect(await expectAsInFiles()).toContainEqual({ id: 'TASK-500', description: 'Edited', comments: [] });

  const cache = join(folder, '.git/yurtle-kanban/cache');
  const pile = join(
    cache,
    readdirSync(cache, { recursive: true }).find((name) => name.endsWith('prose.pile')),
  );
  const { size } = statSync(pile);
  writeFileSync(pile, readFileSync(pile).fill(122, size >> 1, (size >> 1) + 5_000));
  await expectAsInFiles();
  await listed();
  expect(readFileSync(pile, 'utf8')).not.toContain('zzz');

  writeFiles(
    folder,
    items((n) => `Short ${n}`),
  );
  await expectAsInFiles();
  expect(statSync(pile).size).toBeLessThan(size / 2);
});
