import type { Quad } from '@rdfjs/types';
import type { QueryResult } from '@yurtle-kanban/graph/results';
import type { SavedQuery } from '@yurtle-kanban/graph/saved';
import type { ClassSchema } from '@yurtle-kanban/graph/views';
import type { Backing } from '../backing.ts';
import { Methods } from '../catalogue/methods.ts';
import type { RowsAnswer } from '../entries/query.ts';

import type { QueryOptions, ShowOptions } from './options.ts';

/** The board as an RDF graph. */
export class GraphArea {
  readonly #run: Methods;

  constructor(backing: Backing) {
    this.#run = new Methods(backing);
  }

  /** Answers a SELECT, ASK, CONSTRUCT or DESCRIBE. Without `sources` and `allowRemote` it reaches nothing but the board. */
  query(sparql: string, options: QueryOptions = {}): Promise<QueryResult> {
    return this.#rows({ sparql }, options);
  }

  /** The shipped queries and those in `.kanban/queries/`, by name. */
  savedQueries(): Promise<SavedQuery[]> {
    return this.#run.answer('query.saved', {});
  }

  runSaved(name: string, options: QueryOptions = {}): Promise<QueryResult> {
    return this.#rows({ saved: name }, options);
  }

  /** The whole graph. */
  quads(): Promise<Quad[]> {
    return this.#run.answer('graph.quads', {});
  }

  /** The class of that name with the properties that apply to it, or every class. */
  schema(className?: string): Promise<ClassSchema[]> {
    return this.#run.answer('graph.schema', { class: className });
  }

  /** What lies around an item or any other resource, as text. */
  show(idOrIri: string, options: ShowOptions = {}): Promise<string> {
    return this.#run.answer('graph.show', { ...options, name: idOrIri });
  }

  /** The predicates, classes, statuses and items that a query can name, such as `kb:title`, for completion. */
  names(): Promise<string[]> {
    return this.#run.answer('graph.names', {});
  }

  async #rows(
    asked: { sparql: string } | { saved: string },
    { signal, bindings, timeout, sources, allowRemote }: QueryOptions,
  ): Promise<QueryResult> {
    // A program may also bind terms, which the view takes as they are.
    const input = { ...asked, bindings: bindings as Record<string, string>, timeout, sources, allowRemote };
    return ((await this.#run.answer('query', input, { signal })) as RowsAnswer).result;
  }
}
