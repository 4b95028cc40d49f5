import { type Item, idKey } from '@yurtle-kanban/board';
import { itemOfRow } from '@yurtle-kanban/board/fields';
import { Graph, type TripleSource } from '../rdf/graph.ts';
import type { Term } from '../rdf/term.ts';
import { type BoardContents, type Changes, type Contents, findChanges, withDefaults } from './contents.ts';
import { Directory, lazyIndex } from './directory.ts';
import { fieldTriples, type GraphFields, graphFields } from './fields.ts';
import {
  LINKS_TO,
  PARTS,
  type PackedTriples,
  type Part,
  packedPredicates,
  partOf,
  unpack,
  unresolvedTriples,
} from './packed.ts';
import { isOptionalField, resolvedTriples } from './resolved.ts';

/** Past this many changed items, as after a checkout, it is quicker to build only the columns that are asked for. */
const MOST_CHANGES = 1000;

/** One graph of a board's fields, files and documents. */
export function boardGraph(contents: BoardContents): Graph {
  return new GraphFollower().follow(contents);
}

/** Gives the graph of each state of a board, made from that of the last. All must be read with the same settings. */
export class GraphFollower {
  #last: { contents: Contents; directory: Directory; graph: Graph } | undefined;

  follow(given: BoardContents): Graph {
    const contents = withDefaults(given);
    const last = this.#last;
    const hasSameParts = PARTS.every((part) => last?.contents.parts.has(part) === contents.parts.has(part));
    const changes = last && hasSameParts ? findChanges(last.contents, contents) : undefined;
    const directory =
      last && changes && !changes.renamed && !changes.retitled
        ? last.directory
        : new Directory(contents.items, contents.archived, [...contents.documents.keys()]);
    const sources = sourcesOf(contents, contents, directory);
    const graph =
      last && changes && changes.added.items.length + changes.removed.items.length <= MOST_CHANGES
        ? last.graph.successor(sources.all, {
            removed: new Graph(sourcesOf(changes.removed, last.contents, last.directory).all),
            added: new Graph(sourcesOf(changes.added, contents, directory).all),
            unsettled: unsettledPredicates(changes, sources.fields, [...sources.resolved.predicates()]),
          })
        : new Graph(sources.all);
    this.#last = { contents, directory, graph };
    return graph;
  }
}

/** The triples of some of a board's files. */
function sourcesOf(
  { items, parts, documents, extra }: Contents,
  board: Contents,
  directory: Directory,
): { all: TripleSource[]; resolved: TripleSource; fields: GraphFields } {
  const filesOf = (part: Part): PackedTriples[] =>
    (parts.get(part) ?? []).concat(Array.from(documents.values(), (triples) => triples[part]));
  const packed: TripleSource = {
    predicates: () => packedPredicates(PARTS.flatMap(filesOf)),
    addTriples(predicate, add): void {
      for (const part of new Set<Part>(['statements', partOf(predicate, false), partOf(predicate, true)])) {
        for (const file of filesOf(part)) unpack(file, predicate, add);
      }
    },
  };
  const byKey = lazyIndex(() => board.items.concat(board.archived).map((item) => [idKey(item.id), item]));
  const find = (id: string): Item | undefined => {
    const row = byKey(idKey(id));
    return row && itemOfRow(row);
  };
  const fields = graphFields({ config: board, find, findArchived: () => undefined });
  const resolved = resolvedTriples(unresolvedTriples(filesOf('statements')), board.items, fields, directory);
  return { all: [fieldTriples(items, fields, directory), packed, resolved, ...extra], resolved, fields };
}

/** The predicates with which a file that has not changed may now say something else. */
function unsettledPredicates(
  { renamed, retitled }: Changes,
  fields: GraphFields,
  resolved: readonly Term[],
): Set<Term> {
  const ofFields = [...fields.byPredicate]
    .filter(([, { name, kind, inheritsFrom }]) => inheritsFrom || (renamed && kind === 'item' && name !== 'id'))
    .map(([predicate]) => predicate);
  const isUnsettled = (predicate: Term): boolean =>
    renamed || isOptionalField(predicate) || (retitled && predicate === LINKS_TO);
  return new Set([...ofFields, ...resolved.filter(isUnsettled)]);
}
