import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { KanbanError } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { present } from '../../entries/present.ts';
import { presenter } from '../../entries/presenter.ts';

export default presenter<'config.edit'>({
  replaces: ['text', 'base'],
  async act(request) {
    const { cli } = request;
    const { text: base } = (await cli.run('config.text', {})).answer;
    const folder = mkdtempSync(join(tmpdir(), 'yurtle-kanban-'));
    const file = join(folder, 'config.yaml');
    writeFileSync(file, base);
    try {
      openEditor(cli, file);
      await present('config.edit', {}, { ...request, input: { text: readFileSync(file, 'utf8'), base } });
    } catch (cause) {
      const isEdited = readFileSync(file, 'utf8') !== base;
      if (!isEdited) rmSync(folder, { recursive: true });
      if (!isEdited || !(cause instanceof KanbanError)) throw cause;
      const hint = [cause.hint, `Nothing was saved. Your text is kept in ${file}`].filter(Boolean).join('\n');
      throw new KanbanError(cause.code, cause.message, { hint, cause });
    }
    rmSync(folder, { recursive: true });
  },
});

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
  if (status !== 0)
    throw new KanbanError(
      'refused',
      `The editor ${editor} ended with ${status === null ? 'a signal' : `status ${status}`}`,
    );
}
