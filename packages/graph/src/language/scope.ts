import type { Board, Item } from '@yurtle-kanban/board';
import type { Field } from '@yurtle-kanban/board/fields';
import type { AgedPage, AgingOptions } from '@yurtle-kanban/board/team';
import type { RunSummary } from '@yurtle-kanban/worklog/summary';
import type { HistoryEntry } from '@yurtle-kanban/yurtle';
import type { Vocabulary } from './vocabulary.ts';
import type { Cursor } from './words.ts';

/** Who asks, and when. `actor` and `readHistory` are read only for a question that may need them. */
export interface Asker {
  readonly now: Date;
  /** Who "my" and "me" are. */
  readonly actor: string;
  /** The moves in an item's text. Without it, no item has any. */
  readonly readHistory?: (text: string) => readonly HistoryEntry[];
  /** `list` by age. Without it, git is not asked about items that have no history. */
  readonly aged?: (options: AgingOptions) => AgedPage;
  /** An item's runs by the worklog. Without it, no item has any. */
  readonly runsOf?: (item: Item) => readonly RunSummary[];
}

/** Each is made only when a question names it, since some are costly. */
export type FieldNames = ReadonlyMap<string, (scope: Scope) => Field>;

/** What the words of a question can refer to. */
export interface Scope extends Required<Asker> {
  readonly board: Board;
  readonly vocabulary: Vocabulary;
  readonly fields: FieldNames;
  /** Every word of the question. */
  readonly keys: ReadonlySet<string>;
  /** Whether the question has an ID. */
  readonly namesItem: boolean;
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
