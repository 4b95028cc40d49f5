// What an input may hold. These are plain data and small functions, so that a read needs no schema library.
import { splitList } from '../items/fields.ts';
import type { JsonSchema } from './json-schema.ts';

export interface ValueType<Value> {
  readonly schema: JsonSchema;
  /** Names the value in help, as in `--limit <n>`. A flag that takes none has none. */
  readonly placeholder?: string;
  /** What is wrong with a value, if anything. */
  fault(value: unknown): Fault | undefined;
  /** The value that a flag or a query string means, with what earlier repeats gave. `fault` judges the result. */
  read(text: string, earlier: Value | undefined): Value;
}

export interface Fault {
  /** Words that follow the input's name, such as `must not be blank`. */
  complaint: string;
  /** Leads to the wrong part of a list or a map. */
  path?: string[];
}

/** Any text that can be stored. */
export const ANY_TEXT: ValueType<string> = {
  schema: { type: 'string' },
  placeholder: 'text',
  fault(value) {
    if (typeof value !== 'string') return { complaint: 'should be a string' };
    return unless(value.isWellFormed() && !value.includes('\0'), 'is not valid Unicode text');
  },
  read: (text) => text,
};

export const TEXT = narrowed(ANY_TEXT, (text) => text.trim() !== '', 'must not be blank');
export const LINE = narrowed(TEXT, (text) => !/[\r\n]/.test(text.trim()), 'must be one line');
/** Names an item that exists. */
export const ID = shownAs('id', TEXT);
/** An ID that is written into a file. */
export const NEW_ID = narrowed(ID, (text) => !/[\r\n]/.test(text), 'must not hold a line break');
export const NAME = shownAs('name', TEXT);
export const LINK = narrowed(
  shownAs('url', TEXT),
  (text) => /^[a-z][a-z\d+.-]*:[^\s\p{Cc}<>"{}|^`\\]+$/iu.test(text),
  'should be a full URL, without spaces, quotes or angle brackets',
);

export const FLAG: ValueType<boolean> = {
  schema: { type: 'boolean' },
  fault: (value) => unless(typeof value === 'boolean', 'should be a boolean'),
  read: (text) => ({ '': true, true: true, false: false })[text] ?? unread(text),
};

export const NUMBER: ValueType<number> = {
  schema: { type: 'number' },
  placeholder: 'number',
  fault: (value) => unless(Number.isFinite(value), 'should be a number'),
  read: (text) => (text.trim() === '' ? unread(text) : Number(text)),
};

export function wholeNumber(least?: number): ValueType<number> {
  return {
    schema: { type: 'integer', ...(least !== undefined && { minimum: least }) },
    placeholder: 'n',
    fault: (value) =>
      unless(Number.isSafeInteger(value), 'should be an integer') ??
      unless(least === undefined || (value as number) >= least, `should be at least ${least}`),
    read: (text) => (/^[+-]?\d{1,15}$/.test(text.trim()) ? Number(text) : unread(text)),
  };
}

export const COUNT = wholeNumber(1);

export function oneOf<const Choice extends string>(choices: readonly Choice[]): ValueType<Choice> {
  return {
    schema: { type: 'string', enum: choices },
    placeholder: 'name',
    fault: (value) => unless(choices.includes(value as Choice), `should be one of: ${choices.join(', ')}`),
    read: (text) => text as Choice,
  };
}

/** Each repeat of its flag is one entry, commas and all. */
export function repeated<Value>(entry: ValueType<Value>): ValueType<readonly Value[]> {
  return {
    schema: { type: 'array', items: entry.schema },
    placeholder: entry.placeholder,
    fault: (value) => (Array.isArray(value) ? firstFault(entry, value) : { complaint: 'should be an array' }),
    read: (text, earlier = []) => [...earlier, entry.read(text, undefined)],
  };
}

/** Its flag may be repeated and may hold commas. An empty value gives an empty list. */
export const LIST: ValueType<readonly string[]> = {
  ...repeated(ANY_TEXT),
  placeholder: 'list',
  read: (text, earlier = []) => [...earlier, ...splitList(text)],
};

export const IDS = shownAs('ids', LIST);

/** A list, or text with commas. */
export const VALUES: ValueType<string | readonly string[]> = {
  ...either(ANY_TEXT, LIST),
  schema: ANY_TEXT.schema,
  placeholder: 'list',
  read: (text, earlier = []) => LIST.read(text, [earlier].flat()),
};

/** Each repeat of its flag is one `name=value`. */
export function mapOf<Value>(
  entry: ValueType<Value>,
  keys = ANY_TEXT,
  example = 'name=value',
): ValueType<Readonly<Record<string, Value>>> {
  return {
    schema: { type: 'object', additionalProperties: entry.schema },
    placeholder: 'name=value',
    fault(value) {
      if (!isObject(value)) return { complaint: 'should be a record' };
      const key = Object.keys(value).find((name) => keys.fault(name));
      return key === undefined ? firstFault(entry, value) : { complaint: 'is not valid', path: [key] };
    },
    read(text, earlier = {}) {
      const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
      if (name === undefined) throw new UnreadableValue(`should look like ${example}`);
      if (Object.hasOwn(earlier, name.trim())) throw new UnreadableValue(`gives ${name.trim()} twice`);
      return { ...earlier, [name.trim()]: entry.read(value, undefined) };
    },
  };
}

/** A flag is read as the first. */
export function either<First, Second>(first: ValueType<First>, second: ValueType<Second>): ValueType<First | Second> {
  return {
    schema: { anyOf: [first, second].flatMap(({ schema }) => schema.anyOf ?? schema) },
    placeholder: first.placeholder,
    fault: (value) => second.fault(value) && first.fault(value),
    read: (text) => first.read(text, undefined),
  };
}

export function narrowed<Value>(
  type: ValueType<Value>,
  holds: (value: Value) => boolean,
  complaint: string,
): ValueType<Value> {
  return { ...type, fault: (value) => type.fault(value) ?? unless(holds(value as Value), complaint) };
}

/** Refuses a repeat of its flag, where the last one would otherwise win. */
export function once<Value>(type: ValueType<Value>): ValueType<Value> {
  return {
    ...type,
    read(text, earlier) {
      if (earlier === undefined) return type.read(text, earlier);
      throw new UnreadableValue('can be given only once');
    },
  };
}

export function shownAs<Value>(placeholder: string, type: ValueType<Value>): ValueType<Value> {
  return { ...type, placeholder };
}

/** Thrown by `read`. Its message is a complaint, as that of a `Fault` is. */
export class UnreadableValue extends Error {}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Text that is no such value is passed on as it is, for `fault` to say what was expected. */
function unread(text: string): never {
  return text as never;
}

function unless(holds: boolean, complaint: string): Fault | undefined {
  return holds ? undefined : { complaint };
}

function firstFault(type: ValueType<unknown>, values: object): Fault | undefined {
  for (const [key, value] of Object.entries(values)) {
    const fault = type.fault(value);
    if (fault) return { ...fault, path: [key, ...(fault.path ?? [])] };
  }
  return undefined;
}
