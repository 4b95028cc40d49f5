import type { JsonSchema } from '@yurtle-kanban/board/catalogue';

/**
 * An input's schema in the keywords that every host takes, since one that a model's maker refuses fails the whole
 * request. It only describes: the tool still takes what the other branches of an `anyOf` allow.
 */
export function hostSafe(schema: JsonSchema): JsonSchema {
  const { anyOf: [first] = [], ...rest } = schema;
  const { type, description, enum: choices, minimum, maximum, items, properties, required } = { ...first, ...rest };
  const safe = {
    type: [type ?? 'string'].flat().find((each) => each !== 'null'),
    description,
    enum: choices?.length ? choices : undefined,
    minimum,
    maximum,
    items: type === 'array' ? hostSafe(items ?? {}) : undefined,
    properties:
      properties && Object.fromEntries(Object.entries(properties).map(([key, each]) => [key, hostSafe(each)])),
    required,
  };
  return Object.fromEntries(Object.entries(safe).filter(([, value]) => value !== undefined));
}
