import type { Board, Item } from '@yurtle-kanban/board';
import { attachmentFolder } from '@yurtle-kanban/board/operations';
import type { BoardLinks } from '@yurtle-kanban/exporters/markdown-html';
import { ATTACHMENTS, ITEM_LINK } from '../contract.ts';

export function boardLinks(board: Board): BoardLinks {
  let byOldId: Map<string, string | null> | undefined;
  // Imported text names items by the IDs that they had.
  const find = (name: string): Item | undefined => {
    const item = board.find(name);
    if (item) return item;
    byOldId ??= oldIds(board);
    const id = byOldId.get(name.toUpperCase());
    return id ? board.find(id) : undefined;
  };
  return {
    attachment(target) {
      const name = /(?:^|\/)attachments\/([^/]+)$/.exec(target)?.[1];
      const isThere =
        name && board.config.boards.some((each) => board.snapshot.list(attachmentFolder(each)).includes(name));
      return isThere ? ATTACHMENTS + encodeURIComponent(name) : undefined;
    },
    item(name) {
      const item = find(name);
      return item && { address: ITEM_LINK + encodeURIComponent(item.id), title: `${item.id} ${item.title}` };
    },
  };
}

export function oldIdOf({ metadata }: Pick<Item, 'metadata'>): string | null {
  return ['string', 'number'].includes(typeof metadata.source_id) ? String(metadata.source_id) : null;
}

/** Null where several items had the same one. */
function oldIds(board: Board): Map<string, string | null> {
  const ids = new Map<string, string | null>();
  for (const handle of board.handles) {
    const old = oldIdOf(handle)?.toUpperCase();
    if (old) ids.set(old, ids.has(old) ? null : handle.id);
  }
  return ids;
}
