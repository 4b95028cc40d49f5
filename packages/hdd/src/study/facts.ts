import { isPlainId } from './plain-id.ts';
import { type Name, nameIn, type Relation } from './vocabulary.ts';

export type Value = { name: Name } | { text: string; datatype?: 'double' | 'dateTime' };

/** A predicate and its object. */
export type Fact = [predicate: Name, object: Value];

/** None for empty text. */
export function textFact(predicate: Name, text: string | undefined): Fact[] {
  return text ? [[predicate, { text }]] : [];
}

/** None for an entry that is free text. */
export function linkFacts({ predicate, to }: Relation, links: readonly { id: string }[]): Fact[] {
  return links.filter(({ id }) => isPlainId(id)).map(({ id }) => [predicate, { name: nameIn(to, id) }]);
}
