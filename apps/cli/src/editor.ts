import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { asKanbanError, KanbanError } from '@yurtle-kanban/core';
import type { Cli } from './cli.ts';
import { readUserFile } from './free-text.ts';

interface Draft {
  /** The name of its file, by which an editor knows the language. */
  name: string;
  text: string;
  /** The command that takes `--resume`, where there is one. */
  command?: string;
  /** The file of a draft that was kept. */
  resume?: string | undefined;
}

/** Opens a text in the user's editor, and saves the result. What cannot be saved stays in its file. */
export async function editInEditor(
  cli: Cli,
  { name, text, command, resume }: Draft,
  save: (edit: { text: string; base: string }) => Promise<void>,
): Promise<void> {
  const folder = resume === undefined ? mkdtempSync(join(tmpdir(), 'yurtle-kanban-')) : undefined;
  const file = folder ? join(folder, name) : resolve(cli.host.cwd, resume ?? '');
  const baseFile = `${file}.base`;
  if (folder) for (const path of [file, baseFile]) writeFileSync(path, text);
  else if (!existsSync(baseFile)) throw new KanbanError('not_found', `${resume} is not a text that was kept`);
  const base = readFileSync(baseFile, 'utf8');
  const discard = (): void => {
    for (const path of folder ? [folder] : [file, baseFile]) rmSync(path, { recursive: true, force: true });
  };
  try {
    openEditor(cli, file);
    await save({ text: await readUserFile(cli, file), base });
  } catch (cause) {
    if (!existsSync(file) || readFileSync(file, 'utf8') === base) {
      discard();
      throw cause;
    }
    const error = asKanbanError(cause);
    const { merged, base: newer } = error?.details ?? {};
    if (typeof merged === 'string' && typeof newer === 'string') {
      writeFileSync(file, merged);
      writeFileSync(baseFile, newer);
    }
    const kept = `Nothing was saved. Your text is kept in ${file}`;
    if (!error) cli.note(kept);
    if (!error) throw cause;
    const hint = [error.hint, kept, command && `Go on with: yurtle-kanban ${command} --resume ${file}`];
    throw new KanbanError(error.code, error.message, {
      hint: hint.filter(Boolean).join('\n'),
      details: { kept: file },
      cause,
    });
  }
  discard();
}

/** The variable is a command line, as git takes it. The path goes to the shell as an argument, never as its text. */
function openEditor({ host: { env, cwd, stdin } }: Cli, file: string): void {
  const isWindows = process.platform === 'win32';
  const editor = env.VISUAL || env.EDITOR || (stdin.isTerminal && (isWindows ? 'notepad' : 'vi'));
  if (!editor)
    throw new KanbanError('usage', 'There is no editor to open', { hint: 'Set EDITOR, such as EDITOR="code --wait".' });
  const options = { cwd, env, stdio: 'inherit' } as const;
  const { status } = isWindows
    ? spawnSync(`${editor} "${file}"`, { ...options, shell: true })
    : spawnSync('sh', ['-c', `${editor} "$@"`, 'editor', file], options);
  if (status === 0) return;
  throw new KanbanError(
    'refused',
    `The editor ${editor} ended with ${status === null ? 'a signal' : `status ${status}`}`,
  );
}
