import type { Term } from './term.ts';

export type AddTriple = (subject: Term, object: Term) => void;

/** The objects of one predicate, by subject. A list of objects is replaced, never changed. */
export type Column = ReadonlyMap<Term, readonly Term[]>;

/** A column that can follow a change to some of the triples that it was made from. */
export class ColumnIndex {
  readonly #entries = new Map<Term, Term[]>();
  /** The subjects of triples that were given more than once. */
  readonly #repeated = new Set<Term>();

  constructor(fill: (add: AddTriple) => void) {
    fill((subject, object) => append(this.#entries, subject, object));
    this.#entries.forEach((objects, subject) => {
      const distinct = objects.length > 1 ? [...new Set(objects)] : objects;
      if (distinct.length === objects.length) return;
      this.#entries.set(subject, distinct);
      this.#repeated.add(subject);
    });
  }

  get column(): Column {
    return this.#entries;
  }

  /**
   * Puts `added` in the place of `removed`. False if that changes an entry to which other triples contribute, since
   * those cannot be told apart here. The index is then of no further use.
   */
  replace(removed: ColumnIndex, added: ColumnIndex): boolean {
    for (const subject of new Set([...removed.#entries.keys(), ...added.#entries.keys()])) {
      const before = removed.#entries.get(subject);
      const after = added.#entries.get(subject);
      const wasRepeated = this.#repeated.has(subject);
      if (added.#repeated.has(subject)) this.#repeated.add(subject);
      if (sameTerms(before, after)) continue;
      if (wasRepeated || !sameTerms(before, this.#entries.get(subject))) return false;
      if (after) this.#entries.set(subject, after);
      else this.#entries.delete(subject);
    }
    return true;
  }
}

export function sameTerms(left: readonly Term[] = [], right: readonly Term[] = []): boolean {
  return left === right || (left.length === right.length && left.every((term, i) => term === right[i]));
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
