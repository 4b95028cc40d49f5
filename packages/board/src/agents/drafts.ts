import type { Board } from '../board.ts';
import { KanbanError } from '../errors.ts';
import { editFile } from '../operations/edit.ts';
import { type FileChange, textFile } from '../operations/operation.ts';

const MOST_BYTES = 2 ** 20;

/** The project's files with the edits made so far. A missing file reads as empty, and one that is emptied is removed. */
export class Drafts {
  readonly #board: Board;
  readonly #texts = new Map<string, string>();

  constructor(board: Board) {
    this.#board = board;
  }

  /** Before any edit. A folder ends in `/`. */
  has(path: string): boolean {
    const folder = path.replace(/[^/]+\/?$/, '');
    return this.#board.snapshot.list(folder).includes(path.slice(folder.length)) || this.#bytes(path) !== undefined;
  }

  read(path: string): string {
    return this.#texts.get(path) ?? (this.#bytes(path) ? this.#board.readText({ path }) : '');
  }

  edit(path: string, edit: (text: string) => string): void {
    try {
      if ((this.#bytes(path)?.length ?? 0) > MOST_BYTES)
        throw new KanbanError('limit_exceeded', 'it is larger than the limit of 1 MiB');
      const text = this.read(path);
      const edited = edit(text);
      if (edited !== text) this.#texts.set(path, edited);
    } catch (cause) {
      if (!(cause instanceof KanbanError)) throw cause;
      throw new KanbanError(cause.code, `Cannot edit ${path}: ${cause.message}`, { hint: cause.hint, cause });
    }
  }

  changes(): FileChange[] {
    return [...this.#texts].flatMap(([path, text]) => {
      if (text === '') return { path, content: null };
      return this.#bytes(path) ? editFile(this.#board, { path }, () => text) : textFile(path, text);
    });
  }

  #bytes(path: string): Uint8Array | undefined {
    return path.endsWith('/') ? undefined : this.#board.snapshot.read(path);
  }
}
