import { fileURLToPath } from 'node:url';
import { spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { KanbanService } from '@yurtle-kanban/core';
import { configFile, itemFile, makeRepository } from '@yurtle-kanban/testing';
import { expect, onTestFinished } from 'vitest';

export const BUILT = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));
export const KEYS = { enter: '\r', escape: '\x1b', up: '\x1b[A', down: '\x1b[B', right: '\x1b[C', left: '\x1b[D' };
export const PATIENCE = { timeout: 30_000, interval: 25 };

export function makeBoard(...more) {
  const body = 'Some **bold** words and `code`.\n\n## Acceptance Criteria\n\n- [ ] It is dark\n- [ ] It is calm\n';
  return makeRepository(
    Object.assign(
      configFile(),
      itemFile('TASK-001', { title: 'Add dark mode', status: 'backlog', tags: '[ui]' }, body),
      itemFile('TASK-002', { title: 'Mend the login', status: 'backlog', assignee: 'sam' }, 'It fails in Safari.'),
      itemFile('TASK-003', { title: 'Write the guide', status: 'ready' }),
      ...more,
    ),
  );
}

export async function itemIn(folder, id) {
  return (await KanbanService.open(folder)).getItem(id);
}

/** A program in a real pseudo-terminal, and the screen that it draws. By default the built `tui`. */
export function start(cwd, { command = [process.execPath, BUILT, 'tui'], cols = 80, rows = 24, env = {} } = {}) {
  const screen = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  const options = { cwd, cols, rows, name: 'xterm-256color', env: { ...process.env, VISUAL: '', ...env } };
  const child = spawn(command[0], command.slice(1), options);
  let output = '';
  let exitCode: number | undefined;
  child.onData((data) => {
    output += data;
    screen.write(data);
  });
  child.onExit((exit) => {
    exitCode = exit.exitCode;
  });
  onTestFinished(() => void (exitCode === undefined && child.kill('SIGKILL')));
  const line = (row) => screen.buffer.active.getLine(screen.buffer.active.baseY + row);
  const text = () => Array.from({ length: screen.rows }, (_, row) => line(row)?.translateToString(true)).join('\n');
  const sees = (wanted) => expect.poll(text, PATIENCE).toMatch(wanted);
  return {
    child,
    screen,
    text,
    sees,
    output: () => output,
    cell: (row, column) => line(row)?.getCell(column)?.getChars(),
    misses: (unwanted) => expect.poll(text, PATIENCE).not.toMatch(unwanted),
    exitsWith: (code) => expect.poll(() => exitCode, PATIENCE).toBe(code),
    async type(keys, wanted) {
      child.write(keys);
      await sees(wanted);
    },
    resize(columns, height) {
      screen.resize(columns, height);
      child.resize(columns, height);
    },
  };
}
