import type { Board } from '../board.ts';
import type { Config } from '../config/model.ts';
import { unknownChoice } from '../suggest.ts';
import { BUILT_IN_FIELDS } from './built-in.ts';
import { type Field, isInMetadata } from './field.ts';

type Declarations = Pick<Config, 'fields'> & Partial<Pick<Config, 'boards'>>;

const tables = new WeakMap<Declarations, ReadonlyMap<string, Field>>();

/** A project's fields by name: the built-in ones as the config leaves them, then its own. */
export function fieldTable(config: Declarations): ReadonlyMap<string, Field> {
  const known = tables.get(config);
  if (known) return known;
  const table = new Map(BUILT_IN_FIELDS.map((field) => [field.name, field]));
  for (const field of BUILT_IN_FIELDS) {
    if (field.valuesIn && config.boards) table.set(field.name, { ...field, values: field.valuesIn(config.boards) });
  }
  for (const { kind, ...declared } of config.fields) {
    const builtIn = table.get(declared.name);
    if (kind) table.set(declared.name, { ...declared, kind, declared: true });
    else if (builtIn) table.set(declared.name, { ...builtIn, ...declared });
  }
  tables.set(config, table);
  return table;
}

/** Those that are read from an item's `metadata`: `due` and its like, and all that are declared. */
export function metadataFields(config: Declarations): Field[] {
  return [...fieldTable(config).values()].filter(isInMetadata);
}

/** The field of that name, in any case, or of that name in JSON, CSV or RDF. */
export function findField(config: Declarations, name: string): Field | undefined {
  const table = fieldTable(config);
  const folded = foldFieldName(name);
  const isMeant = ({ name, json, csv, rdf }: Field): boolean =>
    [name, json, csv, rdf].some((own) => own && foldFieldName(own) === folded);
  return table.get(name.trim().toLowerCase()) ?? [...table.values()].find(isMeant);
}

/** The field that a list is filtered, sorted or grouped by. A key that some item has is text, even if nobody declared it. */
export function requireField(board: Board, name: string): Field {
  const field = findField(board.config, name);
  if (field) return field;
  const key = name.trim().toLowerCase();
  const holders = board.handles.concat(board.archivedHandles).filter(({ metadata }) => Object.hasOwn(metadata, key));
  if (holders.length === 0) throw unknownChoice('field', name, [...fieldTable(board.config).keys()]);
  const isList = holders.some(({ metadata }) => Array.isArray(metadata[key]));
  return { name: key, kind: isList ? 'list' : 'text', declared: true };
}

function foldFieldName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}
