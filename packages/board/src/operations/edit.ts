import { decode, encode, MAX_DOCUMENT_BYTES, YurtleError } from '@yurtle-kanban/yurtle';
import type { Board } from '../board.ts';
import { KanbanError } from '../errors.ts';
import type { Item } from '../items/item.ts';
import { describeFinding } from '../snapshot.ts';
import type { FileChange } from './operation.ts';

/** Changes a file's text and keeps its encoding. No files come back when the text stays the same. */
export function editFile(board: Board, { path }: { path: string }, edit: (text: string) => string): FileChange[] {
  return refusingFaults(path, () => {
    const { text, encoding } = decode(board.readBytes({ path }));
    const edited = edit(text);
    return edited === text ? [] : [withinSizeLimit({ path, content: encode(edited, encoding) })];
  });
}

/** Runs document edits, and turns their refusals into the board's. */
export function refusingFaults<Result>(file: string | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof YurtleError)) throw cause;
    throw new KanbanError('refused', describeFinding({ file, line: cause.line, message: cause.message }), { cause });
  }
}

/** A larger file could be written but never read again. */
export function withinSizeLimit(file: FileChange): FileChange {
  if ((file.content?.length ?? 0) <= MAX_DOCUMENT_BYTES) return file;
  throw new KanbanError(
    'limit_exceeded',
    `${file.path} would be larger than the limit of ${MAX_DOCUMENT_BYTES / 2 ** 20} MiB for one item`,
    {
      hint: 'Put the long text in a file of its own and link to it.',
    },
  );
}

/** Refuses an edit that was made on an older version of the item than the one that is there now. */
export function requireUnchanged(item: Item, expectedHash: string | undefined): Item {
  if (expectedHash === undefined || expectedHash === item.hash) return item;
  throw new KanbanError('conflict', `${item.id} has changed since it was read`, {
    hint: 'Read it again, then repeat the edit.',
  });
}
