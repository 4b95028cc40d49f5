import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Board } from '@yurtle-kanban/board';
import { commitAll, configFile, git, itemFile, makeFolder, makeRepository, writeFiles } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KanbanService } from '../src/index.ts';

const QUIET = { onWarning: () => {}, clock: () => new Date('2026-03-01T00:00:00Z') };
const CACHE = '.git/yurtle-kanban/cache';

/** Everything that is derived from the files, by way of each cache. */
async function answers(service: KanbanService) {
  const { items, archived, warnings, config } = await service.load();
  const { ageing, total_time_in_status } = await service.process.metrics();
  return {
    items,
    archived,
    warnings,
    config,
    ageing,
    total_time_in_status,
    found: (await service.getItems({ ids: 'task-1,TASK-61' })).map(({ path }) => path),
  };
}

/** The same files in a new place, which has no cache. */
async function uncachedAnswers(root: string) {
  const copy = makeFolder();
  const options = { recursive: true, filter: (path: string) => !path.endsWith('.txt') };
  for (const folder of ['.kanban', 'kanban-work']) cpSync(join(root, folder), join(copy, folder), options);
  return answers(await KanbanService.open(copy, QUIET));
}

/** Enough names for the folder's listing to be cached too. */
const FILLER = Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`kanban-work/${n}.txt`, '']));

const filesUnder = (folder: string) =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile() && !entry.name.endsWith('.txt'))
        .map((entry) => join(entry.parentPath, entry.name))
        .sort()
    : [];
const pick = (files: string[], n: number) => files[n % files.length];
const anItem = (root: string, n: number) => pick(filesUnder(join(root, 'kanban-work')), n);
const flip = (text: string) =>
  text.replace(/status: (ready|draft)/, (_, status) => `status: ${status === 'ready' ? 'draft' : 'ready'}`);

const STEPS: Record<string, (root: string, n: number) => unknown> = {
  create: (root, n) => writeFiles(root, itemFile(`TASK-${60 + (n % 3)}`, { status: 'ready', priority: n })),
  'create in a new folder': (root, n) =>
    writeFiles(root, { [`kanban-work/d${n % 2}/deep/n${n}.md`]: `---\nid: N-${n}\n---\n` }),
  remove: (root, n) => rmSync(anItem(root, n)),
  rename: (root, n) => renameSync(anItem(root, n), join(root, `kanban-work/renamed-${n % 2}.md`)),
  'swap two files': (root, n) => {
    const [a, b] = [anItem(root, n), anItem(root, n + 1)];
    for (const [from, to] of [
      [a, `${a}~`],
      [b, a],
      [`${a}~`, b],
    ])
      renameSync(from, to);
  },
  'edit, keeping size and time': (root, n) => {
    const path = anItem(root, n);
    const { atime, mtime } = statSync(path);
    writeFileSync(path, flip(readFileSync(path, 'utf8')));
    utimesSync(path, atime, mtime);
  },
  'edit many': (root) => {
    for (const path of filesUnder(join(root, 'kanban-work'))) writeFileSync(path, `${readFileSync(path, 'utf8')}\n`);
  },
  'break a file': (root, n) => writeFileSync(anItem(root, n), '---\nid: [\n'),
  move: async (root, n) =>
    (await KanbanService.open(root, QUIET))
      .moveItem(`TASK-${n % 60}`, 'in_progress', { force: true })
      .catch((error) => expect(error.name).toBe('KanbanError')),
  commit: (root) => git(root, 'status', '--porcelain') && commitAll(root, 'Step'),
  checkout: (root, n) =>
    git(root, 'checkout', '--quiet', '--force', pick(git(root, 'rev-list', '--reflog').split('\n'), n)),
  'change the config': (root, n) =>
    writeFiles(root, configFile(pick(['software', 'hdd', 'own'], n), n % 2 ? '    ignore: ["*1.md"]\n' : '')),
  'change the theme': (root, n) =>
    writeFiles(root, { '.kanban/themes/own.yaml': `status_mappings: {ready: ${n % 2 ? 'done' : 'review'}}` }),
  'damage the cache': (root, n) => {
    const path = pick(filesUnder(join(root, CACHE)), n);
    if (!path) return;
    const bytes = readFileSync(path);
    bytes[(n * 7919) % bytes.length] ^= 1;
    writeFileSync(path, n % 3 ? bytes : bytes.subarray(0, bytes.length >> 1));
  },
  'delete a cache file': (root, n) =>
    rmSync(pick(filesUnder(join(root, CACHE)), n) ?? join(root, CACHE), { force: true, recursive: true }),
  // Long enough for the files' times to be trusted.
  wait: () => sleep(60),
};

test('cached answers equal uncached ones, whatever happens to the files', async () => {
  const items = Array.from({ length: 60 }, (_, n) => itemFile(`TASK-${n}`, { status: 'ready' }));
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS), 'wait', 'wait'), fc.nat(500));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 20 }), async (steps) => {
      const root = makeRepository(Object.assign(configFile(), FILLER, ...items));
      const running = await KanbanService.open(root, QUIET);
      for (const [name, n] of [['wait', 0], ...steps] as const) {
        await STEPS[name](root, n);
        const [kept, reopened] = [await answers(running), await answers(await KanbanService.open(root, QUIET))];
        const expected = await uncachedAnswers(root);
        expect(kept).toEqual(expected);
        expect(reopened).toEqual(expected);
      }
    }),
    { numRuns: Math.ceil((fc.readConfigureGlobal().numRuns ?? 200) / 20) },
  );
});

test('an edit of the same size, made straight after a read, is seen', async () => {
  const root = makeRepository({ ...configFile(), ...itemFile('TASK-001', { priority: 1000 }) });
  const running = await KanbanService.open(root);
  for (let priority = 1001; priority < 1100; priority++) {
    writeFiles(root, itemFile('TASK-001', { priority }));
    const service = priority % 10 < 5 ? running : await KanbanService.open(root);
    expect((await service.getItems())[0].priority).toBe(String(priority));
  }
});

test('a file that is added to a large folder straight after a read is seen', async () => {
  const root = makeRepository({ ...configFile(), ...FILLER });
  for (let count = 1; count <= 20; count++) {
    writeFiles(root, { [`kanban-work/${count}.md`]: `---\nid: N-${count}\n---\n` });
    if (count % 5 === 0) await sleep(60);
    expect(await (await KanbanService.open(root)).getItems()).toHaveLength(count);
  }
});

test('the cache stays out of the working tree, with or without git', async () => {
  const files = { ...configFile(), ...itemFile('TASK-001') };
  for (const root of [makeRepository(files), makeFolder(files)]) {
    await answers(await KanbanService.open(root));
    expect(filesUnder(root).filter((path) => !path.includes('/.git/'))).toHaveLength(2);
  }
});

test("an item's text is whole at any size, and comes from a snapshot's own `read`", async () => {
  const sizes = [0, 4000, 5000, 2 ** 16, 2 ** 17];
  const files = Object.assign({}, ...sizes.map((size, n) => itemFile(`TASK-${n}`, {}, 'x'.repeat(size))));
  const board = await (await KanbanService.open(makeFolder({ ...configFile(), ...files }))).load();
  expect(board.items.map((item) => board.readText(item))).toEqual(Object.values(files));
  const snapshot = { ...board.snapshot, read: () => Buffer.from('Other') };
  expect(new Board({ ...board.source, snapshot }).readText(board.items[0])).toBe('Other');
});
