// What a config or a plugin says of fields and saved views. It is plain JSON, so that it can be cached.

export const FIELD_KINDS = ['text', 'number', 'date', 'boolean', 'choice', 'list', 'person', 'item', 'url'] as const;

export type FieldKind = (typeof FIELD_KINDS)[number];

export interface FieldDeclaration {
  /** Its frontmatter key, and its name in flags, filters and JSON. */
  name: string;
  /** Left out to add rules to a built-in field instead of replacing it. */
  kind?: FieldKind;
  /** By default made from the name. */
  label?: string;
  description?: string;
  /** What a choice, or each entry of a list, may be. They sort in this order. */
  values?: readonly string[];
  required?: boolean;
  /** What a new item gets, as it would be typed. */
  default?: string | readonly string[];
  /** The item types that have it; all without this. */
  types?: readonly string[];
}

/** Options of a list, saved under a name. */
export interface SavedView {
  name: string;
  where: string[];
  sort: string[];
  fields: string[];
  groupBy: string | null;
  open: boolean;
  /** Words to search for. */
  text?: string;
}
