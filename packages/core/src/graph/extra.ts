import type { Board } from '@yurtle-kanban/board';
import type { Triple } from '@yurtle-kanban/graph';

/** What the graph says of files that are neither items nor Yurtle documents. */
export async function extraTriples(_board: Board): Promise<Triple[]> {
  return [];
}
