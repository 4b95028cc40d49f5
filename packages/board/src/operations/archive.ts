import type { Board } from '../board.ts';
import { ITEM } from '../catalogue/index.ts';
import { KanbanError } from '../errors.ts';
import { itemEvent } from '../events.ts';
import { relinkAttachments } from '../items/attachments.ts';
import type { Item } from '../items/item.ts';
import { folderOf, nameOf, pathMatcher } from '../paths.ts';
import { dependants } from '../rules/dependencies.ts';
import { didYouMean } from '../suggest.ts';
import { editFile } from './edit.ts';
import type { FileChange } from './operation.ts';
import { defineWrite } from './write.ts';

const params = { id: ITEM };

/** Moves the file to `archive/` beside it. The item leaves the board, but still answers for its ID. */
export const archiveItem = defineWrite({
  description: 'Take an item off the board and keep its file',
  examples: ['archive FEAT-001'],
  params,
  plan({ board }, { id }) {
    const item = board.requireWritable(id);
    const path = `${folderOf(item.path)}archive/${nameOf(item.path)}`;
    if (!pathMatcher(board.settingsOf(item).ignore)(path)) {
      throw new KanbanError('invalid_config', `${path} would still be on the board`, {
        hint: `Add "**/archive/**" to \`ignore\` in ${board.config.file}.`,
      });
    }
    const waiting = item.finished ? [] : dependants(board, item).filter((other) => !other.finished);
    return {
      files: moveFile(board, item, path),
      message: `Archive ${item.id}`,
      summary: `Archived ${item.id} to ${path}`,
      itemId: item.id,
      events: [itemEvent('item.archived', item)],
      warnings: waiting.map((other) => `${other.id} still waits on ${item.id}, which is not finished`),
    };
  },
});

export const restoreItem = defineWrite({
  description: 'Bring an archived item back',
  examples: ['restore FEAT-001'],
  params,
  plan({ board }, { id }) {
    const [item, twin] = [board.findArchived(id), board.find(id)];
    if (twin) throw new KanbanError('refused', `${twin.id} is already on the board, in ${twin.path}`);
    if (!item)
      throw new KanbanError('not_found', `No archived item has the ID ${id}`, {
        hint: didYouMean(
          id,
          board.archived.map((each) => each.id),
        ),
      });
    const settings = board.settingsOf(item);
    const isIgnored = pathMatcher(settings.ignore);
    const places = [
      item.path.replace(/(^|\/)archive\//g, '$1'),
      `${settings.typeFolders[item.type] ?? settings.workPaths[0]}${nameOf(item.path)}`,
    ];
    const path = places.find((place) => !isIgnored(place));
    if (!path)
      throw new KanbanError('invalid_config', `${nameOf(item.path)} is ignored wherever it is`, {
        hint: `Change \`ignore\` in ${board.config.file}.`,
      });
    return {
      files: moveFile(board, item, path),
      message: `Restore ${item.id}`,
      summary: `Restored ${item.id} to ${path}`,
      itemId: item.id,
      events: [itemEvent('item.restored', item)],
    };
  },
});

function moveFile(board: Board, item: Item, path: string): FileChange[] {
  if (board.snapshot.read(path))
    throw new KanbanError('refused', `${path} already exists`, { hint: 'Rename or remove it first.' });
  const [relinked] = editFile(board, item, (text) => relinkAttachments(text, item.path, path));
  return [
    { path, content: relinked?.content ?? board.readBytes(item) },
    { path: item.path, content: null },
  ];
}
