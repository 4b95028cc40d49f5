import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { itemFile, makeFolder } from '@yurtle-kanban/testing';
import { describe, expect, test } from 'vitest';
import { BUILT, itemIn, KEYS, makeBoard, PATIENCE, start } from './terminal.ts';

/** A shell that compares the terminal's settings before and after the command, and then waits. */
function watched(root, nodeFlags = [], env = {}) {
  const script = `before=$(stty -g); echo Earlier; sh -c 'echo $$ > .git/pid; exec "$@"' sh "$@"; code=$?
    [ "$before" = "$(stty -g)" ] && echo "Restored $code"; read -r line`;
  return start(root, { command: ['sh', '-c', script, 'sh', process.execPath, ...nodeFlags, BUILT, 'tui'], env });
}

const signal = (root, name) => process.kill(Number(readFileSync(join(root, '.git/pid'), 'utf8')), name);

function expectUsualModes({ screen, output }) {
  expect([screen.buffer.active.type, screen.modes.wraparoundMode]).toEqual(['normal', true]);
  expect(output().lastIndexOf('\x1b[?25h')).toBeGreaterThan(output().lastIndexOf('\x1b[?25l'));
}

describe('the terminal is restored', () => {
  test.each([
    ['q', 0, (tui) => tui.child.write('q')],
    ['Ctrl+C', 130, (tui) => tui.child.write('c\x03')],
    ['SIGTERM', 143, (_, root) => signal(root, 'SIGTERM')],
    ['a crash', 1, (_, root) => signal(root, 'SIGUSR2')],
  ])('after %s', async (name, code, end) => {
    const root = makeBoard({ 'crash.cjs': "process.on('SIGUSR2', () => { throw new Error('Out of luck'); });" });
    const tui = watched(root, ['--require', './crash.cjs']);
    await tui.sees('▌TASK-001');
    end(tui, root);
    await tui.sees(`Restored ${code}`);
    await tui.sees(name === 'a crash' ? 'Error: Out of luck' : 'Earlier');
    expectUsualModes(tui);
    expect(tui.screen.modes.bracketedPasteMode).toBe(false);
  });

  test('for Ctrl+Z, until fg', async () => {
    const env = { PS1: 'prompt> ', NODE: process.execPath, BUILT, HISTFILE: '/dev/null' };
    const tui = start(makeBoard(), { command: ['bash', '--norc', '-i'], env });
    await tui.type('"$NODE" "$BUILT" tui\r', '▌TASK-001');
    await tui.type('\x1a', /Stopped[\s\S]*prompt>/);
    expectUsualModes(tui);
    tui.resize(100, 20);
    await tui.type('fg\r', /^╰.{98}╯$/m);
    await tui.type('j', '▌TASK-002');
    await tui.type('q', 'prompt>');
  });

  test('for the editor, and a text that cannot be saved is kept', async () => {
    const editor = 'printf "Type: "; read -r change; sed "$change" "$1" > "$1.new"; mv "$1.new" "$1"';
    const root = makeBoard({ 'editor.sh': editor });
    const tui = watched(root, [], { EDITOR: 'sh editor.sh', TMPDIR: makeFolder({}) });
    await tui.sees('▌TASK-001');
    await tui.type('e', 'Type:');
    expectUsualModes(tui);
    await tui.type('s/dark mode/night mode/\r', '▌Add night mode');
    expect((await itemIn(root, 'TASK-001')).title).toBe('Add night mode');
    await tui.type('e', /Type: *\n/);
    await tui.type('s/^title:.*/title: [/\r', 'Your text is kept');
    await tui.type('q', /An edit was not saved[\s\S]*Restored 0/);
  });
});

test('wide characters keep the borders in line at every size, and controls are shown, never sent', async () => {
  const hostile = 'a\x1b]0;owned\x07\x9b2J\u202e';
  const fields = { title: JSON.stringify(`献立を考える長い長い題名です e\u0301 ${hostile}`), status: 'backlog' };
  const body = `${hostile} &#27;[2J\n\n\`\`\`\n${hostile}\n\`\`\`\n`;
  const tui = start(makeBoard(itemFile('TASK-000', { ...fields, assignee: JSON.stringify(hostile) }, body)));
  await tui.sees('献立');
  for (const [columns, rows] of [
    [120, 30],
    [41, 12],
    [200, 40],
    [80, 24],
  ]) {
    tui.resize(columns, rows);
    const edge = () => Array.from({ length: rows }, (_, row) => tui.cell(row, columns - 1) || ' ').join('');
    await expect.poll(edge, PATIENCE).toMatch(/^ +╮│+╯ $/);
    const firstBorder = tui
      .text()
      .split('\n')
      .find((line) => line.includes('╮'))
      .indexOf('╮');
    expect([3, 4, 5].map((row) => tui.cell(row, firstBorder))).toEqual(['│', '│', '│']);
  }
  tui.resize(10, 3);
  await tui.sees('Too small');
  tui.resize(80, 24);
  await tui.type(KEYS.enter, /Backlog ·[\s\S]*a\\x1b\]0;owned\\x07\\x9b2J\\u202e/);
  for (const sent of ['\x1b]', '\x07', '\x9b', '\u202e', '\x1b[2J', '\x1b[3J'])
    expect(tui.output()).not.toContain(sent);
});

test('without a terminal or a board it says what to do', async () => {
  const { status, stderr } = spawnSync(process.execPath, [BUILT, 'tui'], { cwd: makeBoard(), encoding: 'utf8' });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/needs an interactive terminal\n.*yurtle-kanban board/)]);
  const tui = start(makeFolder({}));
  await tui.sees('yurtle-kanban init');
  expect(tui.output()).not.toContain('\x1b[?1049h');
});
