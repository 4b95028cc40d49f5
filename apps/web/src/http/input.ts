import { unknownChoice } from '@yurtle-kanban/board';
import { camelCase, type Params, readTexts, snakeCase } from '@yurtle-kanban/board/catalogue';
import { KanbanError } from '@yurtle-kanban/core';
import type { HonoRequest } from 'hono';
import { HttpError } from './errors.ts';

/** The query string. An unknown name is refused, since a mistyped filter would otherwise match everything. */
export function readParameters<Name extends string>(
  request: HonoRequest,
  names: readonly Name[],
): Partial<Record<Name, string>> {
  const given = Object.entries(request.queries());
  for (const [name] of given) if (!names.includes(name as Name)) throw unknownChoice('parameter', name, names);
  return Object.fromEntries(given.map(([name, values]) => [name, values.join(',')])) as Partial<Record<Name, string>>;
}

/** The same for the inputs of an entry, each read as its type. */
export function readTextInput(params: Params, texts: [name: string, texts: string[]][]): object {
  const values = texts.map(([name, given]) => {
    const param = Object.hasOwn(params, camelCase(name)) ? params[camelCase(name)] : undefined;
    if (!param) throw unknownChoice('parameter', name, Object.keys(params).map(snakeCase));
    return [camelCase(name), readTexts(name, param, given)];
  });
  return Object.fromEntries(values);
}

export function wholeNumber(
  name: string,
  text: string | undefined,
  most = Number.MAX_SAFE_INTEGER,
): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
  const range = most === Number.MAX_SAFE_INTEGER ? 'up' : `to ${most}`;
  throw new KanbanError('invalid_input', `The ${name} should be a whole number from 1 ${range}, not ${text}`);
}

/** A JSON object, with its keys spelt as the catalogue spells them. The entry checks the values. */
export async function readInput(request: HonoRequest): Promise<object> {
  if (mediaTypeOf(request) !== 'application/json') {
    throw new HttpError(415, 'invalid_input', 'The body should be JSON', 'Send it as Content-Type: application/json.');
  }
  const value = parseJson(await readText(request));
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new KanbanError('invalid_input', 'The body should be a JSON object');
  }
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [camelCase(key), entry]));
}

export function mediaTypeOf(request: HonoRequest): string | undefined {
  return request.header('content-type')?.split(';')[0]?.trim().toLowerCase();
}

export async function readText(request: HonoRequest): Promise<string> {
  const bytes = await request.arrayBuffer();
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new KanbanError('invalid_input', 'The body is not valid UTF-8', { cause });
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new KanbanError('invalid_input', `The body is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}
