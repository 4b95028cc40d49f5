import type { Board } from '@yurtle-kanban/board';
import {
  boardGraph,
  type Graph,
  listedTriples,
  PARTS,
  type PackedTriples,
  type Part,
  type PreparedQuery,
  partsNeeded,
} from '@yurtle-kanban/graph';
import { researchTriples } from '../research/triples.ts';
import type { BoardStore } from '../store.ts';
import { DocumentReader } from './documents.ts';
import { ItemTriplesCache } from './item-triples.ts';

interface Loaded {
  readonly board: Board;
  /** Changes with anything in the graph that is not an item. */
  readonly surroundings: string;
  readonly parts: Map<Part, PackedTriples[]>;
  readonly graph: Graph;
}

/** Gives a board's graph: the same object as last time while nothing in it has changed. */
export class GraphLoader {
  readonly #store: BoardStore;
  readonly #items: ItemTriplesCache;
  readonly #documents: DocumentReader;
  #last: Loaded | undefined;

  constructor(store: BoardStore) {
    this.#store = store;
    this.#items = new ItemTriplesCache(store.project.cacheFolder);
    this.#documents = new DocumentReader(store);
  }

  /** With a query, only the predicates that the query can see may be read from the graph. */
  async of(board: Board, query?: PreparedQuery): Promise<Graph> {
    const [{ documents, version }, extra] = await Promise.all([
      this.#documents.read(board),
      researchTriples(this.#store, board),
    ]);
    const surroundings = `${version}\n${extra.join('\n')}`;
    const known = this.#last?.board === board && this.#last.surroundings === surroundings ? this.#last : undefined;

    const parts: Loaded['parts'] = known?.parts ?? new Map();
    const missing = (query ? partsNeeded(query) : PARTS).filter((part) => !parts.has(part));
    for (const [part, triples] of await this.#items.read(board, missing)) parts.set(part, triples);
    if (known) return known.graph;

    const readPart = (part: Part): PackedTriples[] => {
      const triples = parts.get(part);
      if (!triples) throw new Error(`The ${part} triples were read without being loaded`);
      return triples;
    };
    const graph = boardGraph({
      items: board.items,
      archived: board.archived,
      readPart,
      documents,
      extra: [listedTriples(extra)],
    });
    this.#last = { board, surroundings, parts, graph };
    return graph;
  }
}
