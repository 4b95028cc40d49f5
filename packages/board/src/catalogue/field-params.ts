// The inputs of `create` and `update` that come from the table of fields.
import type { FieldKind } from '../config/fields.ts';
import type { Config } from '../config/model.ts';
import type { MetadataFieldName } from '../fields/built-in.ts';
import { camelName, type Field, holdsMany } from '../fields/field.ts';
import { BUILT_IN_METADATA_FIELDS } from '../fields/shown.ts';
import { fieldTable } from '../fields/table.ts';
import type { JsonSchema } from './json-schema.ts';
import { optional, type Param } from './params.ts';
import { ANY_TEXT, LIST, mapOf, type ValueType } from './value-types.ts';

/** A value as it is typed, or as JSON has it. Null and empty text clear a field. */
export type GivenValue = string | number | boolean | null | readonly string[];

type CamelCase<Name> = Name extends `${infer Head}_${infer Tail}` ? `${Head}${Capitalize<CamelCase<Tail>>}` : Name;

export type FieldParams = { [Name in MetadataFieldName as CamelCase<Name> & string]: Param<GivenValue, false> } & {
  set: Param<Readonly<Record<string, GivenValue>>, false>;
};

const GIVEN_VALUE: ValueType<GivenValue> = {
  schema: {},
  fault(value) {
    if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return undefined;
    if (typeof value === 'object' && !Array.isArray(value)) return { complaint: 'should be text, a number or a list' };
    return (Array.isArray(value) ? LIST : ANY_TEXT).fault(value);
  },
  read: (text) => text,
};

const JSON_TYPES: Partial<Record<FieldKind, JsonSchema['type']>> = { number: 'number', boolean: 'boolean' };
const DATES = 'YYYY-MM-DD, or words such as friday';

export const FIELD_PARAMS = {
  ...Object.fromEntries(BUILT_IN_METADATA_FIELDS.map((field) => [camelName(field), paramOf(field)])),
  set: optional(mapOf(GIVEN_VALUE), "A value for one of the board's own fields; repeatable", {
    flag: '--set <key=value>',
    schemaFor: declaredSchema,
  }),
} as FieldParams;

function paramOf(field: Field): Param<GivenValue, false> {
  const { description = '', ...schema } = fieldSchema(field);
  const read: ValueType<GivenValue>['read'] = holdsMany(field)
    ? (text, earlier) => LIST.read(text, earlier as string[] | undefined)
    : GIVEN_VALUE.read;
  const placeholder = field.kind === 'item' ? (field.orName ? 'name' : 'id') : field.kind;
  return optional({ ...GIVEN_VALUE, schema, placeholder, read }, description, {
    // The config may have declared it anew.
    schemaFor: (config) => fieldSchema((config && fieldTable(config).get(field.name)) ?? field),
  });
}

function declaredSchema(config: Config | undefined): JsonSchema {
  const declared = config ? [...fieldTable(config).values()].filter((field) => field.declared) : [];
  const properties = Object.fromEntries(declared.map((field) => [field.name, fieldSchema(field)]));
  return { description: "Values of the board's own fields", ...(declared.length > 0 && { properties }) };
}

function fieldSchema(field: Field): JsonSchema {
  const { kind, values, required, types } = field;
  const entry: JsonSchema = { type: JSON_TYPES[kind] ?? 'string', ...(values && { enum: values }) };
  const notes = [
    field.description?.replace(/\.$/, ''),
    kind === 'date' && DATES,
    types && `Only for ${types.join(', ')}`,
    required && field.default === undefined && 'Required',
  ];
  const description = notes.filter(Boolean).join('. ');
  return { ...(holdsMany(field) ? { type: 'array', items: entry } : entry), ...(description && { description }) };
}
