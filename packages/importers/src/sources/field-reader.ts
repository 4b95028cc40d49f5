import { isObject, splitList } from '@yurtle-kanban/board';
import { readClearDate } from '../dates/order.ts';

type JsonObject = Record<string, unknown>;

/**
 * Hands out an object's fields, whatever their key's case, and remembers which were not asked for. A value of an
 * unexpected shape counts as not asked for, so that it is kept.
 */
export class FieldReader {
  readonly unreadDates: string[] = [];
  readonly #unread: Map<string, [key: string, value: unknown]>;

  constructor(object: JsonObject) {
    this.#unread = new Map();
    for (const [key, value] of Object.entries(object)) {
      this.#unread.set(this.#unread.has(fold(key)) ? `${key} again` : fold(key), [key, value]);
    }
  }

  peek(key: string): unknown {
    return this.#unread.get(fold(key))?.[1];
  }

  take<Value>(key: string, convert: (value: unknown) => Value | undefined): Value | undefined {
    const value = convert(this.peek(key));
    if (value !== undefined) this.#unread.delete(fold(key));
    return value;
  }

  text(key: string): string | undefined {
    return this.take(key, textOf);
  }

  time(key: string): string | undefined {
    const text = textOf(this.peek(key));
    const time = this.take(key, () => text && readClearDate(text));
    if (text && !time) this.unreadDates.push(text);
    return time;
  }

  list(key: string): string[] {
    const texts = (value: unknown): string[] | undefined =>
      typeof value === 'string' ? splitList(value) : everyOf(value, textOf);
    return this.take(key, texts) ?? [];
  }

  /** A list of objects, if `read` understands every one. */
  objects<Value>(key: string, read: (fields: FieldReader) => Value | undefined): Value[] {
    const readObject = (entry: unknown): Value | undefined =>
      isObject(entry) ? read(new FieldReader(entry)) : undefined;
    return this.take(key, (value) => everyOf(isObject(value) ? (value.nodes ?? [value]) : value, readObject)) ?? [];
  }

  rest(): JsonObject {
    return Object.fromEntries(this.#unread.values());
  }
}

export function textOf(value: unknown): string | undefined {
  const isText = typeof value === 'number' || (typeof value === 'string' && value.trim() !== '');
  return isText ? String(value) : undefined;
}

function everyOf<Value>(list: unknown, convert: (entry: unknown) => Value | undefined): Value[] | undefined {
  if (!Array.isArray(list)) return undefined;
  const values = list.map(convert);
  return values.every((value) => value !== undefined) ? values : undefined;
}

function fold(key: string): string {
  return key.toLowerCase().replaceAll('_', '');
}
