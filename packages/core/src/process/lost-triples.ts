import type { Board, Item } from '@yurtle-kanban/board';
import type { LostTriples } from '@yurtle-kanban/board/operations';
import { boardGraph, decodeTriple, PARTS, type Triple } from '@yurtle-kanban/graph';
import { readItemTriples } from '@yurtle-kanban/graph/files';
import { writeRdf } from '@yurtle-kanban/graph/rdf';

export const lostTriples: LostTriples = (before, after, items) => {
  const paths = new Set(items.map(({ path }) => path));
  const kept = new Set(triplesOf(after, paths).map((triple) => triple.join(' ')));
  return writeRdf(
    triplesOf(before, paths)
      .filter((triple) => !kept.has(triple.join(' ')))
      .map(decodeTriple),
    'turtle',
  );
};

/** The triples of some items only. The others are given as archived, so that links to them still resolve. */
function triplesOf(board: Board, paths: ReadonlySet<string>): Triple[] {
  const all = board.items.concat(board.archived);
  const isWanted = ({ path }: Item): boolean => paths.has(path);
  const items = all.filter(isWanted);
  const files = items.map((item) => readItemTriples(item, board.readText(item)));
  const graph = boardGraph({
    items,
    fields: board.config.fields,
    archived: all.filter((item) => !isWanted(item)),
    parts: new Map(PARTS.map((part) => [part, files.map((file) => file[part])])),
  });
  return [...graph.triples()];
}
