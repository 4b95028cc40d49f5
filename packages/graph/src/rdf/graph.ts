import type { Term, Triple } from './term.ts';

/** The objects of one predicate, by subject. */
export type Column = ReadonlyMap<Term, readonly Term[]>;

export type AddTriple = (subject: Term, object: Term) => void;

/** Triples that can be asked for by predicate, so that those of other predicates need never be made. */
export interface TripleSource {
  predicates(): Iterable<Term>;
  addTriples(predicate: Term, add: AddTriple): void;
}

/** A set of triples that never changes. Each predicate's column is built on first use. */
export class Graph {
  readonly sources: readonly TripleSource[];
  readonly #columns = new Map<Term, Column>();
  #predicates: Term[] | undefined;

  constructor(sources: readonly TripleSource[]) {
    this.sources = sources;
  }

  predicates(): readonly Term[] {
    this.#predicates ??= [...new Set(this.sources.flatMap((source) => [...source.predicates()]))];
    return this.#predicates;
  }

  column(predicate: Term): Column {
    const column = this.#columns.get(predicate) ?? buildColumn(this.sources, predicate);
    this.#columns.set(predicate, column);
    return column;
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

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

function buildColumn(sources: readonly TripleSource[], predicate: Term): Column {
  const column = new Map<Term, Term[]>();
  for (const source of sources) source.addTriples(predicate, (subject, object) => append(column, subject, object));
  column.forEach((objects, subject) => {
    if (objects.length > 1) column.set(subject, [...new Set(objects)]);
  });
  return column;
}
