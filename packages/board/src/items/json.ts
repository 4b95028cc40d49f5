import type { Board } from '../board.ts';
import { BUILT_IN_FIELDS, type Definitions } from '../fields/built-in.ts';
import type { Field } from '../fields/field.ts';
import { BUILT_IN_METADATA_FIELDS, type ShownValue, type ShownValues } from '../fields/shown.ts';
import { formatTime, parseTime } from '../time.ts';
import { type ItemDetails, type Prose, type ReadParts, readParts } from './details.ts';
import { fieldText } from './fields.ts';
import type { Item } from './item.ts';

type JsonKey<Name, Definition> = Definition extends { json: infer Key }
  ? Key & string
  : Definition extends { compute: unknown }
    ? never
    : Name;

type JsonValue<Definition> = Definition extends { property: infer Key extends keyof Item }
  ? Item[Key]
  : Definition extends { compute(row: never): infer Value }
    ? Value
    : ShownValue;

type FieldsJson = {
  -readonly [Name in keyof Definitions as JsonKey<Name, Definitions[Name]>]: JsonValue<Definitions[Name]>;
};

/** An item as every JSON answer gives it: its built-in fields, and these. */
export interface ItemJson extends FieldsJson {
  file_path: string;
  /** With the time of day. */
  updated: string | null;
  /** Always empty. Scripts written for the Python tool expect the key. */
  blocks: [];
  description: string | null;
  /** Every other frontmatter key, declared or not. */
  fields: ShownValues['fields'];
  triple_count: number;
  declared_type: string | null;
  bounces: number;
  comments: { author: string; created_at: string | null; content: string }[];
}

/** The built-in fields that an item's JSON and gates know, by their keys there. */
export const JSON_FIELDS: readonly (readonly [key: string, read: (item: ItemDetails) => unknown])[] =
  BUILT_IN_FIELDS.filter(({ json, compute }) => (compute ? json : json !== null)).map((field) => [
    field.json ?? field.name,
    readerOf(field),
  ]);

const OTHER_KEYS = 'file_path updated blocks description fields triple_count declared_type bounces comments'.split(' ');

const blanks = new Map<string, object>();

const READ_FROM_FILE = new Set(BUILT_IN_METADATA_FIELDS.map(({ name, json }) => json ?? name));

export function itemJson(item: ItemDetails): ItemJson {
  return jsonOf(item, item);
}

/** Quicker for many items than `itemJson` of their details. `more` gives an item further keys, and `proseOf` spares its file. */
export function itemsJson(
  board: Board,
  items: readonly Item[],
  more?: (item: Item) => object | undefined,
  proseOf?: (item: Item) => Prose | undefined,
): ItemJson[] {
  board.snapshot.prefetch?.(items.map(({ path }) => path));
  return items.map((item) => jsonOf(item, readParts(board, item, proseOf?.(item)), more?.(item)));
}

/** Copies of one parsed object share its layout, which makes thousands of them quick to build and to write. */
function blankWith(more: string[]): object {
  const name = more.join();
  if (!blanks.has(name)) {
    const keys = [...JSON_FIELDS.map(([key]) => key), ...OTHER_KEYS, ...more];
    blanks.set(name, JSON.parse(`{${keys.map((key) => `${JSON.stringify(key)}:null`)}}`));
  }
  return blanks.get(name) as object;
}

function jsonOf(item: Item, parts: ReadParts, more: object = {}): ItemJson {
  const json: Record<string, unknown> = { ...blankWith(Object.keys(more)) };
  for (const [key, read] of JSON_FIELDS)
    json[key] = read((READ_FROM_FILE.has(key) ? parts : item) as ItemDetails) ?? null;
  const updated = parseTime(item.updated);
  return Object.assign(
    json as FieldsJson,
    {
      file_path: parts.filePath,
      updated: updated === null ? null : formatTime(new Date(updated)),
      blocks: [] as [],
      description: parts.description,
      fields: parts.fields ?? item.metadata,
      triple_count: item.tripleCount,
      declared_type: item.declaredType,
      bounces: Number(fieldText(item.metadata.bounces)) || 0,
      comments: parts.comments.map(({ author, createdAt, content }) => ({ author, created_at: createdAt, content })),
    },
    more,
  );
}

function readerOf({ compute, property, name }: Field): (item: ItemDetails) => unknown {
  const key = (property ?? name) as keyof ItemDetails;
  return compute ?? ((item) => item[key]);
}
