import { type Board, RESEARCH_PREFIXES } from '@yurtle-kanban/board';
import {
  type Graph,
  GraphFollower,
  listedTriples,
  PARTS,
  type Part,
  type PreparedQuery,
  partsNeeded,
  type Triple,
} from '@yurtle-kanban/graph';
import type { BoardStore } from '@yurtle-kanban/store';
import { DocumentReader } from './documents.ts';
import { ItemTriplesCache } from './item-triples.ts';

interface Loaded {
  readonly board: Board;
  /** Changes with anything else that the graph is made from. */
  readonly version: string;
  readonly graph: Graph;
}

const loaders = new WeakMap<BoardStore, GraphLoader>();

/**
 * A board's graph: the same object as last time while nothing in it has changed. With a query, it may lack triples
 * that the query cannot see.
 */
export function graphOf(store: BoardStore, board: Board, query?: PreparedQuery): Promise<Graph> {
  const loader = loaders.get(store) ?? new GraphLoader(store);
  loaders.set(store, loader);
  return loader.load(board, query);
}

class GraphLoader {
  readonly #store: BoardStore;
  readonly #items: ItemTriplesCache;
  readonly #documents: DocumentReader;
  /** Only grows, so that the graph does not lose triples between two queries that the engine must then unload. */
  readonly #parts = new Set<Part>();
  #follower = new GraphFollower();
  #last: Loaded | undefined;

  constructor(store: BoardStore) {
    this.#store = store;
    this.#items = new ItemTriplesCache(store.project.cacheFolder);
    this.#documents = new DocumentReader(store);
  }

  async load(board: Board, query?: PreparedQuery): Promise<Graph> {
    for (const part of query ? await this.#partsFor(board, query) : PARTS) this.#parts.add(part);
    const wanted = [...this.#parts];
    const [included, research] = await Promise.all([this.#documents.read(board), researchOf(this.#store, board)]);
    const version = [wanted, included.version, ...research].join('\n');
    if (this.#last?.board === board && this.#last.version === version) return this.#last.graph;

    const parts = await this.#items.read(board, wanted);
    if (this.#last?.board.config !== board.config) this.#follower = new GraphFollower();
    const graph = this.#follower.follow({
      items: board.handles,
      archived: board.archivedHandles,
      fields: board.config.fields,
      parts,
      documents: included.documents,
      extra: [listedTriples(research)],
    });
    this.#last = { board, version, graph };
    return graph;
  }

  /** The history is large, and the statements often show that a query's `kb:status` cannot be that of an entry. */
  async #partsFor(board: Board, query: PreparedQuery): Promise<readonly Part[]> {
    const parts = partsNeeded(query);
    if (!parts.includes('history') || this.#parts.has('history') || partsNeeded(query, []).includes('history'))
      return parts;
    return partsNeeded(query, (await this.#items.read(board, ['statements'])).get('statements'));
  }
}

/** Most boards have no research, and need not load its rules. */
async function researchOf(store: BoardStore, board: Board): Promise<Triple[]> {
  const isResearch = ({ type }: { type: string }): boolean => Object.hasOwn(RESEARCH_PREFIXES, type);
  if (!board.handles.some(isResearch) && !board.archivedHandles.some(isResearch)) return [];
  return (await import('../research/triples.ts')).researchTriples(store, board);
}
