import { type AddTriple, append, type Column, ColumnIndex } from './column.ts';
import type { Term, Triple } from './term.ts';

/** Triples that can be asked for by predicate, so that those of other predicates need never be made. */
export interface TripleSource {
  predicates(): Iterable<Term>;
  addTriples(predicate: Term, add: AddTriple): void;
}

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
