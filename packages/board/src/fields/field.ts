import type { Board } from '../board.ts';
import type { FieldDeclaration, FieldKind } from '../config/fields.ts';
import type { Config } from '../config/model.ts';
import type { FileFacts } from '../items/facts.ts';
import type { ItemHandle } from '../items/handle.ts';
import type { Item } from '../items/item.ts';
import type { FamilyScope } from '../structure/family.ts';

export type Scalar = string | number | boolean;

/** A value that fits its field. A date is `YYYY-MM-DD`. */
export type Value = Scalar | readonly string[];

/** An item, or the handle that stands for one. */
export type Row = Item | ItemHandle;

/**
 * All that is known of one field. With neither `property` nor `compute` it is read from the item's `metadata`, which
 * holds every other frontmatter key whatever the config says.
 */
export interface Field extends FieldDeclaration {
  kind: FieldKind;
  /** Whether the config or a plugin brought it. */
  declared?: true;
  /** Where facts and items keep it. Such a field has a column of its own in the cache, and cannot be declared anew. */
  property?: keyof Item & keyof FileFacts;
  /** Works out a value that no key holds. */
  compute?(row: Row): Value | null;
  /** It holds several items. */
  many?: true;
  /** An item field that takes any other text too. */
  orName?: true;
  /** The smallest number. */
  least?: number;
  /** An item field. An empty value is taken from the item which that one names. */
  inheritsFrom?: string;
  /** The value that other links give it when it is empty. */
  implied?(scope: FamilyScope, row: Row): string | null;
  /** What an empty value counts as when it is compared. */
  whenEmpty?(row: Row): string | null;
  /** Its place in an order, where that is not the order of the kind. */
  rank?(value: string): number;
  /** Its `values`, where they depend on the boards. */
  valuesIn?(boards: Config['boards']): readonly string[];
  /** The value that a filter's word means. Refuses a word that it does not know. */
  meaning?(word: string, config: Config): string;
  /** Takes the place of `=`, where words mean something else on each board. */
  equals?(config: Config, words: readonly string[]): (row: Row) => boolean;
  /** Refuses a value that fits the kind but not the board, as a link that would make a loop. */
  check?(value: Value, board: Board, item: { id: string; type: string }): void;
  /** What changes it, if `--set` does not. */
  changedBy?: string;
  /** The input of `create` and `update` with rules of its own that `--set` hands it to. */
  input?: 'title' | 'priority' | 'assignee' | 'tags' | 'type' | 'dependsOn' | 'related';
  /** Its names where they differ: in JSON and gates, in CSV, and after `kb:`. Null leaves it out. A computed field needs one to be in JSON or CSV. */
  json?: string | null;
  csv?: string | null;
  rdf?: string;
}

export function itemOfRow(row: Row): Item {
  return 'item' in row ? row.item : row;
}

export function holdsMany(field: Field): boolean {
  return field.kind === 'list' || field.many === true;
}

/** Whether it is read from `metadata`. */
export function isInMetadata(field: Field): boolean {
  return !field.property && !field.compute;
}

export function appliesTo({ types }: Field, type: string): boolean {
  return !types || types.includes(type);
}

export function labelOf({ label, name }: Field): string {
  return label ?? name.charAt(0).toUpperCase() + name.slice(1).replace(/[_-]/g, ' ');
}

/** `found_in` becomes `foundIn`. */
export function camelName({ name }: Pick<Field, 'name'>): string {
  return name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}
