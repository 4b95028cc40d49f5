import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { asKanbanError, KanbanError } from '@yurtle-kanban/core';
import { discard } from '@yurtle-kanban/system';
import { runEditor, usualEditor } from '@yurtle-kanban/system/start';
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
  const forget = (): void => {
    for (const path of folder ? [folder] : [file, baseFile]) discard(path);
  };
  try {
    openEditor(cli, file);
    await save({ text: await readUserFile(cli, file), base });
  } catch (cause) {
    if (!existsSync(file) || readFileSync(file, 'utf8') === base) {
      forget();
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
  forget();
}

/** The variable is a command line, as git takes it. */
function openEditor({ host: { env, cwd, stdin } }: Cli, file: string): void {
  const editor = env.VISUAL || env.EDITOR || (stdin.isTerminal && usualEditor());
  if (!editor)
    throw new KanbanError('usage', 'There is no editor to open', { hint: 'Set EDITOR, such as EDITOR="code --wait".' });
  const status = runEditor(editor, file, { cwd, env });
  if (status === 0) return;
  throw new KanbanError(
    'refused',
    `The editor ${editor} ended with ${status === null ? 'a signal' : `status ${status}`}`,
  );
}
