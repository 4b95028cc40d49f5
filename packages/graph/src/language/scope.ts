import type { Board } from '@yurtle-kanban/board';
import type { Vocabulary } from './vocabulary.ts';
import type { Cursor } from './words.ts';

/** Who asks, and when. */
export interface Asker {
  readonly now: Date;
  /** Who "my" and "me" are. */
  readonly actor: string;
}

/** What the words of a question can refer to. */
export interface Scope extends Asker {
  readonly board: Board;
  readonly vocabulary: Vocabulary;
}

/** Reads "a", "a or b" and so on. */
export function alternatives<T>(cursor: Cursor, read: () => T | undefined): T[] {
  const values: T[] = [];
  let value = cursor.attempt(read);
  while (value !== undefined) {
    values.push(value);
    value = cursor.attempt(() => (cursor.take('or') ? read() : undefined));
  }
  return values;
}
