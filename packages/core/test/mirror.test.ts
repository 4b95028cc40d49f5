import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Board, boardView, itemLinks, listItems, suggestNext } from '@yurtle-kanban/board';
import { nextId } from '@yurtle-kanban/board/operations';
import { relativesOf } from '@yurtle-kanban/board/structure';
import { commitAll, configFile, git, itemFile, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { KanbanService } from '../src/index.ts';

const config = (more = '') => configFile('software', `  sync: { own_branch: kanban }\n${more}`);
const id = fc.tuple(fc.constantFrom('FEAT-', 'feat-00', 'EPIC-'), fc.nat(12)).map((parts) => parts.join(''));
const path = fc
  .tuple(fc.constantFrom('features', 'features/deep', 'features-b', 'archive'), fc.nat(40))
  .map(([folder, number]) => `kanban-work/${folder}/FEAT-${number}.md`);
const fields = fc.record(
  {
    id,
    type: fc.constantFrom('feature', 'epic', 'unheard'),
    status: fc.constantFrom('ready', 'ready', 'in_progress', 'done', 'odd'),
    priority: fc.constantFrom('high', 'low'),
    created: fc.constantFrom('2026-01-01', '2026-02-02'),
    parent: id,
    depends_on: id.map((each) => `[${each}]`),
    related: fc
      .oneof(
        { weight: 30, arbitrary: id },
        id.map((each) => `"[[${each}]]"`),
      )
      .map((each) => `[${each}]`),
  },
  { requiredKeys: ['id', 'type', 'status'] },
);
const text = fc.oneof(
  {
    weight: 8,
    arbitrary: fields.map(
      (all) =>
        `---\n${Object.entries(all)
          .map((pair) => `${pair.join(': ')}\n`)
          .join('')}---\n`,
    ),
  },
  fc.constantFrom(null, null, '---\nid: [\n---\n', 'A note'),
);
const commit = fc.array(fc.tuple(path, text), { minLength: 1, maxLength: 70, size: 'max' });

function answersOf(board: Board) {
  const context = { board, takenElsewhere: { reserved: [], files: [] } };
  return {
    // The questions that an index answers come before any list is made.
    next: suggestNext(board, 'sam'),
    nextId: nextId(context, 'FEAT'),
    found: ['FEAT-1', 'feat-2', 'EPIC-3'].map((each) => [board.withId(each), board.findArchived(each)]),
    warnings: board.warnings,
    pages: [{}, { status: 'ready,done', priority: 'high' }, { type: 'epic', open: true }].map((filter) =>
      listItems(board, { ...filter, limit: 3 }),
    ),
    columns: [{}, { priority: 'low' }].map((filter) => [0, 2].map((cards) => boardView(board, filter, { cards }))),
    links: board.items.map((item) => [relativesOf(board, item), itemLinks(board, item)]),
    items: [board.items, board.archived],
  };
}

test('an indexed board gives the answers of one that is read whole, whatever was committed since the index', async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(commit, { minLength: 4, maxLength: 4 }), fc.nat(7), async (commits, mishap) => {
      const folder = makeRepository(config());
      git(folder, 'checkout', '-b', 'kanban');
      const open = (options = {}) => KanbanService.open(folder, { onWarning() {}, ...options });
      const lasting = await open();
      for (const [step, files] of commits.entries()) {
        for (const [file, content] of files) {
          if (content === null) rmSync(join(folder, file), { force: true });
          else writeFiles(folder, { [file]: content });
        }
        writeFiles(folder, { step: String(step) });
        if (step === mishap) writeFiles(folder, config('  ignore: ["**/deep/**"]\n'));
        commitAll(folder, 'Change');
        const whole = await (await open({ at: 'kanban' })).load();
        const expected = answersOf(new Board(whole.source));
        compared += whole.items.length;
        for (const service of [await open({ isBrief: true }), lasting]) {
          const board = await service.load();
          expect(board.contents.lookUp).toBeDefined();
          expect(answersOf(board)).toEqual(expected);
          for (const item of board.items) expect(board.readText(item)).toBe(whole.readText(item));
        }
      }
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 4) },
  );
  expect(compared).toBeGreaterThan(100);
});

test('damage to any file of the mirror changes no answer', async () => {
  const folder = makeRepository({ ...config(), ...itemFile('FEAT-1') });
  git(folder, 'checkout', '-b', 'kanban');
  const shown = async () => (await (await KanbanService.open(folder)).run('list', { fields: 'id,description' })).json();
  await shown();
  writeFiles(folder, itemFile('FEAT-2'));
  commitAll(folder, 'Add one');
  const expected = await shown();
  const cache = join(folder, '.git/yurtle-kanban/cache');
  const files = readdirSync(cache, { recursive: true }).filter((name) => /mirror./.test(name));
  expect(files.length).toBeGreaterThan(3);
  for (const name of files) {
    writeFileSync(join(cache, name), 'x'.repeat(5000));
    expect(await shown()).toEqual(expected);
  }
});

test('attachments are read but never copied, and new settings replace the index and heal the copies', async () => {
  const attachment = (name) => `kanban-work/attachments/0123456789ab-${name}.txt`;
  const folder = makeRepository({ ...config(), ...itemFile('FEAT-1'), [attachment('first')]: 'Attached first' });
  git(folder, 'checkout', '-b', 'kanban');
  const load = async () => (await KanbanService.open(folder, { isBrief: true })).load();
  await load();
  const cache = join(folder, '.git/yurtle-kanban/cache');
  const mirror = join(
    cache,
    readdirSync(cache, { recursive: true }).find((name) => name.endsWith('mirror')),
  );
  const copied = () => readText(mirror, 'copies').match(/(?<=# Title of )FEAT-\d|Attached/g);

  writeFiles(folder, { ...itemFile('FEAT-2'), [attachment('later')]: 'Attached later' });
  commitAll(folder, 'Add more');
  const board = await load();
  for (const name of ['first', 'later']) expect(board.readText({ path: attachment(name) })).toBe(`Attached ${name}`);
  expect(copied()).toEqual(['FEAT-1', 'FEAT-2']);

  writeFiles(mirror, { copies: readText(mirror, 'copies').replace('# Title of FEAT-1', '# Tidal of FEAT-1') });
  writeFiles(folder, config('  ignore: ["**/FEAT-2.md"]\n'));
  commitAll(folder, 'Change the settings');
  expect((await load()).items.map(({ id }) => id)).toEqual(['FEAT-1']);
  expect(readText(mirror, 'index')).toContain(git(folder, 'rev-parse', 'HEAD'));
  expect(copied()).toEqual(['FEAT-2', 'FEAT-1']);

  vi.stubEnv('PATH', '');
  onTestFinished(() => void vi.unstubAllEnvs());
  const withoutGit = await load();
  expect(withoutGit.items.map((item) => withoutGit.readText(item))).toEqual(Object.values(itemFile('FEAT-1')));
});
