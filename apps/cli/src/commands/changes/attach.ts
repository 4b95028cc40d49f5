import { readFileSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { requireAttachable } from '@yurtle-kanban/board/operations';
import { KanbanError } from '@yurtle-kanban/core';
import { presenter } from '../../entries/presenter.ts';

export default presenter<'attach', { name?: string }>({
  replaces: ['name', 'content'],
  flags: (command) =>
    command.argument('<file>', 'The file to store').option('--name <name>', 'Store it under another name'),
  input({ cli, input, flags, words: [, file = ''] }) {
    const path = resolve(cli.host.cwd, file);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new KanbanError('not_found', `No such file: ${file}`);
    if (!stats.isFile()) throw new KanbanError('invalid_input', `${file} is not a file`);
    requireAttachable(file, stats.size);
    return { ...input, name: flags.name ?? basename(path), content: readFileSync(path, 'base64') };
  },
});
