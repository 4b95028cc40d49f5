/** The keywords of JSON Schema that every MCP host takes. */
export interface JsonSchema {
  type?: JsonType | readonly JsonType[];
  description?: string;
  enum?: readonly string[];
  minimum?: number;
  maximum?: number;
  items?: JsonSchema;
  properties?: Readonly<Record<string, JsonSchema>>;
  required?: readonly string[];
  additionalProperties?: JsonSchema;
  anyOf?: readonly JsonSchema[];
}

type JsonType = 'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object' | 'null';

/** A type by its name, or a whole schema. */
export type Shape = JsonType | JsonSchema;

/** An object that has at least these keys. One whose name ends in `?` may be missing. */
export function objectWith(keys: Readonly<Record<string, Shape>>): JsonSchema {
  const properties = Object.entries(keys).map(([key, shape]) => [key.replace(/\?$/, ''), schemaOf(shape)]);
  const required = Object.keys(keys).filter((key) => !key.endsWith('?'));
  return { type: 'object', properties: Object.fromEntries(properties), ...(required.length > 0 && { required }) };
}

export function arrayOf(shape: Shape): JsonSchema {
  return { type: 'array', items: schemaOf(shape) };
}

export function anyOf(...shapes: Shape[]): JsonSchema {
  return { anyOf: shapes.map(schemaOf) };
}

export function orNull(shape: Shape): JsonSchema {
  return anyOf(shape, 'null');
}

/** Agents read these in every session, so they name the keys that matter and allow the rest. */
export const ITEM_SCHEMA: JsonSchema = objectWith({ id: 'string', title: 'string', status: 'string' });

function schemaOf(shape: Shape): JsonSchema {
  return typeof shape === 'string' ? { type: shape } : shape;
}
