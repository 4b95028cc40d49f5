import type { Literal, NamedNode, Quad } from '@rdfjs/types';
import type { QueryResult } from '@yurtle-kanban/graph/results';
import type { SavedQuery } from '@yurtle-kanban/graph/saved';
import type { ClassSchema, NeighbourhoodFormat } from '@yurtle-kanban/graph/views';
import type { BoardStore } from '@yurtle-kanban/store';
import { withKanbanErrors } from '@yurtle-kanban/store';

export interface QueryOptions {
  /** Values for variables. A string is read as `--bind` reads it: an item's ID, an IRI, a number, a date or text. */
  bindings?: Readonly<Record<string, string | NamedNode | Literal>> | undefined;
  /** Seconds after which the query is stopped. The default is 30. */
  timeout?: number | undefined;
  signal?: AbortSignal | undefined;
  /** Other projects' folders, RDF files and SPARQL endpoints to query together with the board. */
  sources?: readonly string[] | undefined;
  /** Lets the query call the endpoints that it names with SERVICE. */
  allowRemote?: boolean | undefined;
}

export interface ShowOptions {
  /** How many links to follow. The default is 1. */
  depth?: number | undefined;
  /** The default is Turtle. */
  format?: NeighbourhoodFormat | undefined;
}

/** The board as an RDF graph. */
export class GraphArea {
  readonly #store: BoardStore;

  constructor(store: BoardStore) {
    this.#store = store;
  }

  /** Answers a SELECT, ASK, CONSTRUCT or DESCRIBE. Without `sources` and `allowRemote` it reaches nothing but the board. */
  query(sparql: string, options: QueryOptions = {}): Promise<QueryResult> {
    return withKanbanErrors(async () => {
      // The engine gets ready on another thread while this one loads the parser and reads the board.
      (await import('./engine.ts')).engineOf(this.#store).warmUp();
      return (await import('./query.ts')).runQuery(this.#store, sparql, options);
    });
  }

  /** The shipped queries and those in `.kanban/queries/`, by name. */
  savedQueries(): Promise<SavedQuery[]> {
    return withKanbanErrors(async () => (await import('./saved.ts')).savedQueries(this.#store));
  }

  async runSaved(name: string, options: QueryOptions = {}): Promise<QueryResult> {
    const { sparql } = await withKanbanErrors(async () => (await import('./saved.ts')).savedQuery(this.#store, name));
    return this.query(sparql, options);
  }

  /** The whole graph. */
  quads(): Promise<Quad[]> {
    return withKanbanErrors(async () => (await import('./views.ts')).allQuads(this.#store));
  }

  /** The class of that name with the properties that apply to it, or every class. */
  schema(className?: string): Promise<ClassSchema[]> {
    return withKanbanErrors(async () => (await import('./views.ts')).schema(this.#store, className));
  }

  /** What lies around an item or any other resource, as text. */
  show(idOrIri: string, options: ShowOptions = {}): Promise<string> {
    return withKanbanErrors(async () => (await import('./views.ts')).show(this.#store, idOrIri, options));
  }

  /** The predicates, classes, statuses and items that a query can name, such as `kb:title`, for completion. */
  names(): Promise<string[]> {
    return withKanbanErrors(async () => (await import('./views.ts')).names(this.#store));
  }
}
