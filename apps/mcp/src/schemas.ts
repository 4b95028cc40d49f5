import {
  ANY_TEXT,
  COUNT,
  FLAG,
  ITEM_SCHEMA,
  isObject,
  narrowed,
  optional,
  orNull,
  type ValueType,
} from '@yurtle-kanban/board/catalogue';

export const DEFAULT_LIMIT = 50;
const MOST_ROWS = 1000;

/** Its keys are for the entry to check. */
export const OBJECT: ValueType<Record<string, unknown>> = {
  schema: { type: 'object' },
  fault: (value) => (isObject(value) ? undefined : { complaint: 'should be a record' }),
  read: () => ({}),
};

export const ITEM_ID = { id: 'item_id' };
export const agent = optional(ANY_TEXT, 'Your name');

export const ROW_COUNT = {
  ...narrowed(COUNT, (rows) => rows <= MOST_ROWS, `should be at most ${MOST_ROWS}`),
  schema: { ...COUNT.schema, maximum: MOST_ROWS },
};
export const pageInput = {
  limit: optional(ROW_COUNT, `${DEFAULT_LIMIT} by default`),
  after: optional(ANY_TEXT, 'Of the last page'),
};
/** The spelling of `pageInput`. */
export const CURSOR = { after: 'cursor' };
export const itemPageInput = { ...pageInput, full: optional(FLAG, 'With long texts') };
export const writeInput = { agent, push: optional(FLAG, 'Write to the remote') };

export const pageOutput = { count: 'number', total: 'number', cursor: orNull('string') } as const;
export const writeOutput = { success: 'boolean', message: 'string', item: ITEM_SCHEMA, pushed: 'boolean' } as const;
