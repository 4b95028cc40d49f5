import { lstatSync } from 'node:fs';
import { resolve } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import { ITEM, objectWith, required, TEXT } from '@yurtle-kanban/board/catalogue';
import { defineView } from '../catalogue/entry.ts';

export const itemText = defineView({
  description: "An item's whole file, which `edit` takes as its base",
  command: 'edit',
  params: { id: ITEM },
  output: objectWith({ id: 'string', path: 'string', text: 'string' }),
  answer({ board }, { id }) {
    const item = board.requireWritable(id);
    return { id: item.id, path: item.path, text: board.readText(item) };
  },
});

export const attachment = defineView({
  description: 'The bytes of an attachment, in base64',
  withheld: { cli: 'It is a file beside the items' },
  params: { name: required(TEXT, 'The last part of its link, such as 0a1b2c3d4e5f-screenshot.png') },
  output: objectWith({ path: 'string', content: 'string' }),
  async answer({ board }, { name }) {
    const { attachmentFolder } = await import('@yurtle-kanban/board/operations');
    for (const folder of board.config.boards.map(attachmentFolder)) {
      const isOwn =
        board.snapshot.list(folder).includes(name) && ![folder, folder + name].some((path) => isLink(board.root, path));
      const bytes = isOwn && !name.endsWith('/') && board.snapshot.read(folder + name);
      if (bytes) return { path: folder + name, content: Buffer.from(bytes).toString('base64') };
    }
    throw new KanbanError('not_found', `No attachment is named ${name}`);
  },
});

/** Anyone who can commit a symbolic link could point it at any file of this machine. */
function isLink(root: string, path: string): boolean {
  return lstatSync(resolve(root, path), { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
}
