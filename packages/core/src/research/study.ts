import type { Board } from '@yurtle-kanban/board';
import { researchItems, type Statements, Study } from '@yurtle-kanban/hdd';
import type { BoardStore } from '@yurtle-kanban/store';
import type { Derivation } from '@yurtle-kanban/store/cache';

const STATEMENTS: Derivation<Statements> = {
  name: 'research',
  load: async () => (await import('@yurtle-kanban/hdd/read')).readStatements,
};

const studies = new WeakMap<Board, Study>();

/** The research items of a board with their links. Their Turtle is parsed once and cached by content. */
export async function loadStudy(store: BoardStore, board: Board): Promise<Study> {
  const known = studies.get(board);
  if (known) return known;
  const items = researchItems(board);
  const statements = items.length > 0 ? await store.derived.of(STATEMENTS, board, items) : [];
  const byItem = new Map(items.map((item, index) => [item, statements[index]]));
  const study = new Study(board, (item) => byItem.get(item) ?? {});
  studies.set(board, study);
  return study;
}
