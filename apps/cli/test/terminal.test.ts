import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { configFile, itemFile, makeFolder } from '@yurtle-kanban/testing';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { Cli } from '../src/cli.ts';
import { processHost } from '../src/host.ts';
import { buildProgram } from '../src/program.ts';
import { textWidth, truncate, wrap } from '../src/terminal/width.ts';
import { run, yk, ykJson } from './run.ts';

const NO_COLOR = { NO_COLOR: '1' };
const TITLES = [
  '献立を考える長い長い題名です',
  '👩‍👩‍👧 family 🇳🇴 ❤️ 1️⃣',
  'Cre\u0300me brûlée',
  'x'.repeat(90),
  'a [/b] [bold]c',
];
const boardOf = (...files: object[]) => makeFolder(Object.assign(configFile(), ...files));

describe('board', () => {
  test.each([30, 61, 80, 133, 250])('fits %i columns, with every border in line', async (columns) => {
    const root = boardOf(
      ...TITLES.map((title, index) =>
        itemFile(`TASK-00${index}`, {
          title: JSON.stringify(title),
          status: ['ready', 'done', 'blocked'][index % 3] as string,
        }),
      ),
    );
    const { stdout } = await run(root, ['board'], { columns, env: NO_COLOR });
    for (const box of stdout.match(/┌[^┘]*┘/g) ?? ['no box\n']) {
      const widths = new Set(box.split('\n').map((line) => stringWidth(line)));
      expect([widths.size, Math.max(...widths) <= columns]).toEqual([1, true]);
    }
    expect(stdout.match(/TASK-00\d/g)).toHaveLength(TITLES.length);
  });

  test('cuts a long column, and flags one over its limit', async () => {
    const root = boardOf(
      ...Array.from({ length: 11 }, (_, index) => itemFile(`TASK-${index + 1}`, { status: 'review' })),
    );
    const drawn = await yk(root, 'board');
    expect(drawn).toMatch(/Review +11\/2[\s\S]*… 3 more[\s\S]*Over the WIP limit: Review \(11\/2\)/);
    expect(await yk(root, 'board', '--limit', '11')).not.toContain('more');
  });

  test("draws cards under a theme's own columns, and counts items that have no column", async () => {
    const root = boardOf(
      configFile('hdd'),
      itemFile('H1.1', { status: 'draft' }),
      itemFile('H1.2', { status: 'review' }),
    );
    expect((await ykJson(root, 'board')).board.columns.map((column) => `${column.id} ${column.count}`)).toEqual([
      'draft 1',
      'active 0',
      'complete 0',
      'abandoned 0',
      'review 1',
    ]);
    expect(await ykJson(root, 'stats')).toMatchObject({ total: 2, by_status: { draft: 1, review: 1 } });
  });
});

test('widths agree with string-width, and cut text fits', () => {
  const pieces = fc.constantFrom(
    'a',
    ' ',
    'é',
    'e\u0301',
    '献',
    '한',
    'ｱ',
    '🎉',
    '👩‍👩‍👧',
    '🇳🇴',
    '❤️',
    '❤',
    '👍🏽',
    '1️⃣',
    '…',
    '→',
    '█',
    'Ж',
  );
  fc.assert(
    fc.property(fc.array(pieces), fc.integer({ min: 2, max: 30 }), (parts, width) => {
      const text = parts.join('');
      expect(textWidth(text)).toBe(stringWidth(text));
      for (const line of [truncate(text, width), ...wrap(text, width, 3)])
        expect(stringWidth(line)).toBeLessThanOrEqual(width);
    }),
  );
});

test('colour is for terminals that want it', async () => {
  const root = boardOf(itemFile('TASK-001'));
  const isColored = async (options: object) => (await run(root, ['board'], options)).stdout.includes('\x1b[');
  expect([
    await isColored({ columns: 80 }),
    await isColored({ columns: 80, env: NO_COLOR }),
    await isColored({}),
  ]).toEqual([true, false, false]);
});

test('control characters are shown, never sent', async () => {
  const hostile = JSON.stringify('a\x1b[2J\nb\x9b');
  const root = boardOf(
    itemFile(
      'TASK-001',
      { title: hostile, assignee: hostile, tags: `[${hostile}]`, status: hostile, depends_on: `[${hostile}]` },
      'one\x1b[31m\ntwo',
    ),
  );
  for (const args of [
    ['list'],
    ['board'],
    ['show', 'TASK-001'],
    ['blocked', '--all'],
    ['roadmap', '-e', 'md'],
    ['validate'],
    ['deps', 'TASK-001'],
    ['show', 'X\x1b[2J'],
  ]) {
    const { stdout, stderr } = await run(root, args);
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
    expect(stdout + stderr).toContain('\\x1b[2J');
  }
  expect(await yk(root, 'show', 'TASK-001')).toContain('one\\x1b[31m\ntwo');
});

test('a reader that leaves early causes no error', () => {
  const root = boardOf(...Array.from({ length: 300 }, (_, index) => itemFile(`TASK-${index}`)));
  const bin = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));
  const { stdout, stderr } = spawnSync(
    'sh',
    ['-c', '("$0" "$1" list --json; echo "exit $?" >&2) | head -n 1', process.execPath, bin],
    { cwd: root, encoding: 'utf8' },
  );
  expect([stdout, stderr]).toEqual(['[\n', 'exit 0\n']);
});

test.each([
  [['epic', 'add'], 'See: yurtle-kanban epic add --help'],
  [['lsit'], 'Did you mean list?'],
  [['list', '--jsno'], 'Did you mean --json?'],
  [['move', 'TASK-001'], "Missing required argument 'status'"],
])('%j is a usage error, in JSON too', async (args, message) => {
  expect(await run(boardOf(), args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  const { code, stdout } = await run(boardOf(), [...args, '--json']);
  expect([code, JSON.parse(stdout)]).toMatchObject([2, { success: false, code: 'usage' }]);
});

test('every command has --json and a help with an example', async () => {
  const leaves = (command, path: string[]) =>
    command.commands.length > 0
      ? command
          .createHelp()
          .visibleCommands(command)
          .flatMap((each) => leaves(each, [...path, each.name()]))
      : [path];
  const paths = leaves(await buildProgram(new Cli(processHost(), [])), []);
  const root = makeFolder();
  const lacking: string[] = [];
  for (const path of paths) {
    const help = await yk(root, ...path, '--help');
    const holdsTheTerminal = ['mcp', 'repl', 'tui'].includes(path[0]);
    if (!help.includes(`\n  yurtle-kanban ${path.join(' ')}`) || !(holdsTheTerminal || help.includes('--json')))
      lacking.push(path.join(' '));
  }
  expect([paths.length > 40, lacking]).toEqual([true, []]);
});
