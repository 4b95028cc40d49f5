import { didYouMean, isObject } from '@yurtle-kanban/board';
import {
  ANY_TEXT,
  FLAG,
  faultOf,
  ID,
  LIST,
  mapOf,
  NUMBER,
  oneOf,
  type Param,
  type Params,
  repeated,
  shownAs,
  type ValueType,
} from '@yurtle-kanban/board/catalogue';
import type { Declaration, Declarations } from '../api/values.ts';

export const VALUE_TYPES: Record<Declaration['kind'], ValueType<unknown>> = {
  text: ANY_TEXT,
  number: NUMBER,
  boolean: FLAG,
  choice: ANY_TEXT,
  item: ID,
  list: LIST,
  conditions: shownAs('condition', repeated(ANY_TEXT)),
  map: mapOf(ANY_TEXT),
};

export function paramsOf(declarations: Declarations): Params {
  return Object.fromEntries(Object.entries(declarations).map(([key, declared]) => [key, paramOf(declared)]));
}

export function paramOf({ kind, values, description = '', required, default: usual, argument }: Declaration): Param {
  return {
    type: values ? oneOf(values) : VALUE_TYPES[kind],
    description: usual === undefined ? description : `${description} (default: ${JSON.stringify(usual)})`.trim(),
    required: required === true && usual === undefined,
    ...(argument && { argument: true }),
  };
}

export function withDefaults(declarations: Declarations, given: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(declarations).map(([key, each]) => [key, given[key] ?? each.default]));
}

/** Checks what a settings file gives for some declarations. A complaint follows the name of its key. */
export function readValues(
  declarations: Declarations,
  written: Readonly<Record<string, unknown>>,
): { values: Record<string, unknown> } | { key: string; complaint: string } {
  const known = Object.keys(declarations);
  const unknown = Object.keys(written).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    const choices = known.length > 0 ? `Choose from: ${known.join(', ')}` : 'It takes none';
    return { key: unknown, complaint: `is not a known key. ${didYouMean(unknown, known) ?? choices}` };
  }
  const values: Record<string, unknown> = {};
  for (const [key, declared] of Object.entries(declarations)) {
    const value = asDeclared(declared, Object.hasOwn(written, key) ? written[key] : undefined);
    const fault = faultOf(paramOf(declared), value);
    if (fault) return { key, complaint: value === undefined ? 'is required' : fault.complaint };
    values[key] = value;
  }
  return { values: withDefaults(declarations, values) };
}

/** YAML makes a number of `42` where text was meant, and one text is a list of one. */
function asDeclared({ kind }: Declaration, value: unknown): unknown {
  if (value === null || kind === 'number' || kind === 'boolean') return value ?? undefined;
  const asText = (each: unknown): unknown => (['number', 'boolean'].includes(typeof each) ? String(each) : each);
  if (isObject(value)) return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, asText(each)]));
  return value !== undefined && (kind === 'list' || kind === 'conditions') ? [value].flat().map(asText) : asText(value);
}
