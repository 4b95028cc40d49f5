import type { Config } from '@yurtle-kanban/board';
import {
  type Effect,
  ITEM_SCHEMA,
  inputSchema,
  type JsonSchema,
  objectWith,
  offeredOn,
  orNull,
  type Surface,
} from '@yurtle-kanban/board/catalogue';
import { type Entry, isWrite } from './entry.ts';
import type { EntryName } from './names.ts';

export interface EntryJson {
  name: EntryName;
  description: string;
  effect: Effect;
  input: JsonSchema;
  output: JsonSchema;
}

const WRITE_KEYS = { success: 'boolean', message: 'string', item: orNull(ITEM_SCHEMA), recorded: 'string' } as const;

/** An entry with its JSON Schemas. With a config, they name that project's types, statuses and fields. */
export function describeEntry(name: EntryName, entry: Entry, config?: Config, surface?: Surface): EntryJson {
  const { description, effect, params } = entry;
  const input = inputSchema(surface ? offeredOn(surface, params) : params, config);
  const output = isWrite(entry) ? objectWith({ ...WRITE_KEYS, ...entry.output }) : entry.output;
  return { name, description, effect, input, output };
}
