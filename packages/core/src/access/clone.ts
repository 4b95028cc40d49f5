import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import { cloneRepository } from '@yurtle-kanban/git';
import { findRepository } from '@yurtle-kanban/git/locate';
import { remoteAddress } from '@yurtle-kanban/git/read';
import { withKanbanErrors } from '@yurtle-kanban/store';

const COMMITTER = { name: 'yurtle-kanban server', email: 'server@yurtle-kanban.invalid' };

/**
 * The folder of a clone for a server: this one if it is empty, else one below it with the repository's name. A clone that
 * is there from an earlier start is used again, since it holds the keys.
 */
export function cloneToServe(url: string, folder: string): Promise<string> {
  return withKanbanErrors(async () => {
    if (url.trim() === '')
      throw new KanbanError('usage', '--clone is blank', { hint: 'Give the URL of a repository.' });
    const address = existsSync(resolve(folder, url)) ? resolve(folder, url) : url;
    const own =
      plain(address)
        .split(/[/\\:]/)
        .at(-1) || 'board';
    for (const name of ['.', own]) {
      const target = join(folder, name);
      const repository = existsSync(join(target, '.git')) && findRepository(target);
      if (repository && plain(remoteAddress(repository) ?? '') === plain(address)) return target;
    }
    const name = readdirSync(folder).length === 0 ? '.' : own;
    if (name === own && existsSync(join(folder, own))) {
      throw new KanbanError('refused', `${join(folder, own)} is there already, and is no clone of that repository`, {
        hint: 'Start the server in an empty folder.',
      });
    }
    await cloneRepository(address, folder, name, COMMITTER);
    return join(folder, name);
  });
}

function plain(address: string): string {
  return address.replace(/[/\\]?(?:\.git)?[/\\]?$/, '');
}
