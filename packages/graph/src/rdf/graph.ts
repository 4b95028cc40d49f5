import { type AddTriple, append, type Column, ColumnIndex } from './column.ts';
import type { Term, Triple } from './term.ts';

/** Triples that can be asked for by predicate, so that those of other predicates need never be made. */
export interface TripleSource {
  predicates(): Iterable<Term>;
  /** It may leave out those that are not `wanted`. */
  addTriples(predicate: Term, add: AddTriple, wanted?: Wanted): void;
}

/** Some of a predicate's triples. */
export interface Wanted {
  readonly subjects?: ReadonlySet<Term> | undefined;
  /** Tests an object. */
  readonly fits?: ((object: Term) => boolean) | undefined;
}

/** One query asks for a predicate once or twice. A graph that is asked more often is long-lived, and builds the column. */
const SEARCHES_BEFORE_INDEXING = 3;

/** How newer sources differ from a graph's. */
interface Difference {
  readonly removed: Graph;
  readonly added: Graph;
  /** The predicates whose triples may also differ in other ways. */
  readonly unsettled: ReadonlySet<Term>;
}

/** A set of triples that never changes. Each predicate's column is built on first use. */
export class Graph {
  readonly sources: readonly TripleSource[];
  readonly #indexes = new Map<Term, ColumnIndex>();
  readonly #searches = new Map<Term, number>();
  #predicates: Term[] | undefined;

  constructor(sources: readonly TripleSource[]) {
    this.sources = sources;
  }

  /** The graph of newer sources. It takes over the columns built so far; this graph builds them anew if it is asked again. */
  successor(sources: readonly TripleSource[], { removed, added, unsettled }: Difference): Graph {
    const next = new Graph(sources);
    for (const [predicate, index] of this.#indexes) {
      if (unsettled.has(predicate)) continue;
      if (index.replace(removed.#index(predicate), added.#index(predicate))) next.#indexes.set(predicate, index);
    }
    this.#indexes.clear();
    const stillUsed = new Set(added.predicates());
    if (this.#predicates && removed.predicates().every((predicate) => stillUsed.has(predicate))) {
      next.#predicates = [...new Set([...this.#predicates, ...stillUsed])];
    }
    return next;
  }

  predicates(): readonly Term[] {
    this.#predicates ??= [...new Set(this.sources.flatMap((source) => [...source.predicates()]))];
    return this.#predicates;
  }

  /** It is only lent: after an `await` it may belong to a successor. */
  column(predicate: Term): Column {
    return this.#index(predicate).column;
  }

  objects(subject: Term, predicate: Term): readonly Term[] {
    return this.column(predicate).get(subject) ?? [];
  }

  /** The wanted part of a column, which costs far less than building all of it. */
  search(predicate: Term, wanted: Wanted): Column {
    const { subjects, fits } = wanted;
    const searches = (this.#searches.get(predicate) ?? 0) + 1;
    this.#searches.set(predicate, searches);
    if (!subjects && !fits) return this.column(predicate);
    return new ColumnIndex((add) => {
      const addIfWanted: AddTriple = (subject, object) => {
        if (subjects?.has(subject) !== false && fits?.(object) !== false) add(subject, object);
      };
      if (searches <= SEARCHES_BEFORE_INDEXING && !this.#indexes.has(predicate)) {
        for (const source of this.sources) source.addTriples(predicate, addIfWanted, wanted);
        return;
      }
      const column = this.column(predicate);
      for (const subject of subjects ?? column.keys())
        for (const object of column.get(subject) ?? []) addIfWanted(subject, object);
    }).column;
  }

  about(subject: Term): Triple[] {
    return this.predicates().flatMap((predicate) =>
      this.objects(subject, predicate).map((object): Triple => [subject, predicate, object]),
    );
  }

  *triples(): Generator<Triple> {
    for (const predicate of this.predicates()) {
      for (const [subject, objects] of this.column(predicate)) {
        for (const object of objects) yield [subject, predicate, object];
      }
    }
  }

  #index(predicate: Term): ColumnIndex {
    const known = this.#indexes.get(predicate);
    if (known) return known;
    const index = new ColumnIndex((add) => {
      for (const source of this.sources) source.addTriples(predicate, add);
    });
    this.#indexes.set(predicate, index);
    return index;
  }
}

/** Triples that are already at hand. */
export function listedTriples(triples: Iterable<Triple>): TripleSource {
  const byPredicate = new Map<Term, Triple[]>();
  for (const triple of triples) append(byPredicate, triple[1], triple);
  return {
    predicates: () => byPredicate.keys(),
    addTriples(predicate, add): void {
      for (const triple of byPredicate.get(predicate) ?? []) add(triple[0], triple[2]);
    },
  };
}
