import { cpSync, existsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { EXPORT_FORMATS } from '@yurtle-kanban/core/exchange';
import { configFile, git, itemFile, makeFolder, makeRepository, readText, writeFiles } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { run, yk, ykJson } from './run.ts';

const ITEMS = {
  ...configFile(),
  ...itemFile(
    'FEAT-001',
    { type: 'feature', title: '"a | b <script>x</script> and a long tail"', status: 'ready', tags: '[ui]' },
    '**Bold** <img src=x onerror=y>',
  ),
  ...itemFile('TASK-002', { depends_on: '[feat-1]', related: '[FEAT-001]', priority: 'high', assignee: 'sam' }),
  ...itemFile('TASK-003', { status: 'blocked' }),
};
const exported = (folder, format, ...more) => yk(folder, 'export', '-f', format, ...more);
const boardOf = (theme, ...items) => makeFolder(Object.assign(configFile(theme), ...items));

describe('formats', () => {
  test('JSON lists every item, and counts only those that have a column', async () => {
    const { board, columns, items, statistics } = JSON.parse(await exported(makeFolder(ITEMS), 'json'));
    expect(board).toMatchObject({ id: 'main', name: 'Software Board' });
    expect(columns[1]).toEqual({ id: 'ready', name: 'Ready', order: 2, wip_limit: 5 });
    expect(items.map(({ id }) => id)).toEqual(['FEAT-001', 'TASK-002', 'TASK-003']);
    expect(statistics).toEqual({ by_status: { backlog: 1, ready: 1, in_progress: 0, review: 0, done: 0 }, total: 2 });
  });

  test('Markdown keeps a title in its cell, and shows blocked items', async () => {
    const text = await exported(makeFolder(ITEMS), 'markdown');
    expect(text).toContain('| Backlog | Ready | In Progress | Review | Done | Blocked |');
    expect(text).toContain('| **FEAT-001** a \\| b \\<script>x\\</scr... |');
    expect(text).toContain('| **Total** | **3** |');
  });

  test('Markdown fills columns that have names of their own, and cuts no emoji in half', async () => {
    const title = `${'x'.repeat(19)}👩‍🔬 more`;
    const text = await exported(
      boardOf('hdd', itemFile('H1.1', { type: 'hypothesis', status: 'active', title })),
      'markdown',
    );
    expect(text).toContain(`|  | **H1.1** ${'x'.repeat(19)}👩‍🔬... |  |  |`);
  });

  test('HTML shows markup in titles and bodies as text, and loads nothing', async () => {
    const page = await exported(makeFolder(ITEMS), 'html');
    expect(page).toContain('a | b &lt;script&gt;x&lt;/script&gt;');
    expect(page).toContain('<strong>Bold</strong>');
    expect(page).toContain('<a class="card priority-high" href="#TASK-002">');
    expect(page.match(/<(?:script|img|link|iframe)\b[^>]*>/g)).toEqual(['<script>']);
  });

  test('HTML flags a column that is over its limit', async () => {
    const folder = boardOf('software', ...[1, 2, 3].map((n) => itemFile(`TASK-${n}`, { status: 'review' })));
    expect(await exported(folder, 'html')).toMatch(/class="column wip-exceeded"[^>]*>\n<h2>Review .*over limit 2/);
  });

  test('CSV marks its encoding, and no cell is a formula or too long for a spreadsheet', async () => {
    const fields = { title: '" =1+1"', assignee: '"@sam"', tags: '["-x"]' };
    const text = await exported(boardOf('software', itemFile('TASK-1', fields, 'é'.repeat(40_000))), 'csv');
    expect(text).toMatch(/^\ufeffid,title,.*\r\nTASK-1,'=1\+1,task,backlog,,'@sam,,,'-x,/);
    expect(text.length).toBeLessThan(32_767);
  });

  test('Mermaid joins items however a link spells the ID', async () => {
    const lines = (await exported(makeFolder(ITEMS), 'mermaid')).split('\n').map((line) => line.trim());
    expect(lines).toEqual(
      expect.arrayContaining(['n0 --> n1', 'n1 -.-> n0', 'n2["TASK-003: Title of TASK-003"]:::blocked']),
    );
  });

  test('the expedition index has a table for each kind of work, and a trail from --min-id', async () => {
    const folder = boardOf(
      'nautical',
      itemFile('EXP-007', { type: 'expedition', status: 'ready', tags: '[cartography]' }),
      itemFile('EXP-012', {
        type: 'expedition',
        status: 'underway',
        priority: 'critical',
        assignee: 'crew-agent-b',
        tags: '[gpu, x, training, testing]',
        depends_on: '[EXP-007]',
      }),
      itemFile('VOY-001', { type: 'voyage', related: '[EXP-007, EXP-012]' }),
    );
    const text = await exported(folder, 'expedition-index', '--min-id', '10');
    expect(text).toContain(
      '| 12 | Title of EXP-012 | 🔄 in_progress | CRIT | B | 7 | GPU, Train |\n| 7 | Title of EXP-007 | 🟢 ready | - | - | - | cartog |',
    );
    expect(text).toContain('| 1 | Title of VOY-001 | 📋 backlog | - | - | 2 |');
    expect(text).toContain('## Work Trail (10 and up)\n\n  - 🔄 **EXP-012** Title of EXP-012\n\n');
    expect(text).not.toContain('## Chores');
  });

  test('the research index shows a status as it is written', async () => {
    const folder = boardOf(
      'hdd',
      itemFile('PAPER-7', { type: 'paper', status: 'active', venue: 'Notes' }),
      itemFile('H7.1', { type: 'hypothesis', status: 'validated', paper: 'PAPER-7' }),
    );
    const text = await exported(folder, 'research-index');
    expect(text).toContain('| 7 | Title of PAPER-7 | 📝 active | - | Notes | - |');
    expect(text).toContain('| H7.1 | Title of H7.1 | ✅ validated | PAPER-7 |');
  });

  test('a terminal is not steered by a title', async () => {
    const folder = boardOf('software', itemFile('TASK-1', { title: '"a\\e[2J"' }));
    expect((await run(folder, ['export', '-f', 'csv'], { columns: 80 })).stdout).toContain('a\\x1b[2J');
  });
});

describe('output files', () => {
  test.each(EXPORT_FORMATS)('%s is rewritten only when the board changed, in any clone', async (format) => {
    const [first, second] = [makeFolder(ITEMS), makeFolder()];
    const earlier = await KanbanService.open(first, { clock: () => new Date(2020, 0, 1) });
    await earlier.exchange.exportTo('out', format);
    cpSync(first, second, { recursive: true });
    const written = statSync(join(second, 'out')).mtimeMs;
    expect(await exported(second, format, '-o', 'out')).toBe('out is up to date\n');
    expect(await exported(second, format, '-o', 'out', '--check')).toBe('out is up to date\n');

    writeFiles(second, itemFile('IDEA-9', { type: 'idea', due: '2027-03-01' }));
    expect(await run(second, ['export', '-f', format, '-o', 'out', '--check'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('out is stale'),
    });
    expect(statSync(join(second, 'out')).mtimeMs).toBe(written);
    expect(await ykJson(second, 'export', '-f', format, '-o', 'out')).toMatchObject({ changed: true });
    expect(readText(second, 'out')).not.toBe(readText(first, 'out'));
  });

  test.each([
    [['-o', 'kanban-work/TASK-002.md/out'], 1, 'a file stands where a folder should be'],
    [['-o', 'kanban-work'], 1, 'it is a folder'],
    [['-o', 'kanban-work/TASK-002.md'], 1, 'is the file of TASK-002'],
    [['-o', 'absent', '--check'], 1, 'absent is stale'],
    [['--check'], 2, '--check needs --output'],
    [['--board', 'nope'], 1, 'nope'],
    [['-f', 'pdf'], 2, 'pdf'],
  ])('%j is refused', async (args, code, message) => {
    const result = await run(makeFolder(ITEMS), ['export', '-f', 'markdown', ...args]);
    expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('move --export-board', () => {
  test('writes the index after the move, and does not commit it', async () => {
    const folder = makeRepository(ITEMS);
    writeFileSync(join(folder, 'INDEX.md'), 'old');
    await yk(folder, 'move', 'FEAT-001', 'in_progress', '-e', 'INDEX.md');
    expect(readText(folder, 'INDEX.md')).toMatch(/\| 1 \| .* \| 🔄 in_progress/);
    expect(git(folder, 'status', '--porcelain').trim()).toBe('?? INDEX.md');
  });

  test('writes nothing for a refused move, and tells of a move whose export failed', async () => {
    const folder = makeFolder(ITEMS);
    expect((await run(folder, ['move', 'FEAT-001', 'review', '-e', 'INDEX.md'])).code).toBe(1);
    expect((await run(folder, ['move', 'FEAT-001', 'backlog', '-e', 'INDEX.md', '--push'])).code).toBe(1);
    expect(existsSync(join(folder, 'INDEX.md'))).toBe(false);
    const { stderr } = await run(folder, ['move', 'FEAT-001', 'backlog', '-e', 'kanban-work']);
    expect(stderr).toContain('Moved FEAT-001 to backlog, but the export failed');
  });
});
