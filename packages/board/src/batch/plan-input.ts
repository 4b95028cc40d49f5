// What a plan's entry gives to its operation.

import { camelCase, isObject, type Params, readTexts } from '../catalogue/index.ts';
import type { Config } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import { findField } from '../fields/table.ts';
import { splitList } from '../items/fields.ts';
import { didYouMean } from '../suggest.ts';

type Input = Record<string, unknown>;

/** YAML is read as it was typed, so that the title `007` stays that. Here text becomes what its input holds. */
export function typedInput(params: Params, given: Input): Input {
  const entries = Object.entries(given).map(([key, value]) => {
    const param = Object.hasOwn(params, camelCase(key)) ? params[camelCase(key)] : undefined;
    if (!param?.type.fault(value) && !(value === 'true' || value === 'false')) return [key, value];
    if (value === null && !param?.required) return [key, ['', []].find((empty) => !param?.type.fault(empty))];
    if (!param || typeof value !== 'string') return [key, value];
    const isSwitch = param.type.schema.anyOf?.some(({ type }) => type === 'boolean');
    return [key, isSwitch ? value === 'true' : readTexts(key, param, [value])];
  });
  return Object.fromEntries(entries);
}

/** Puts IDs in place of `$name` wherever an input holds IDs. Any other text stays as it is. */
export function withNamedIds(config: Config, params: Params, input: Input, names: ReadonlyMap<string, string>): Input {
  const resolve = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(resolve);
    if (typeof value !== 'string' || !/(?:^|,)\s*\$/.test(value)) return value;
    return splitList(value)
      .map((word) => (word.startsWith('$') ? idNamed(word, names) : word))
      .join(',');
  };
  const isLink = (name: string): boolean => findField(config, name)?.kind === 'item';
  const inFields = (values: Input): Input =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, isLink(name) ? resolve(value) : value]));
  const entries = Object.entries(input).map(([key, value]) => {
    if (key === 'set' && isObject(value)) return [key, inFields(value)];
    const placeholder = params[key]?.type.placeholder;
    const holdsIds = placeholder === 'id' || placeholder === 'ids' || (placeholder === 'name' && isLink(key));
    return [key, holdsIds ? resolve(value) : value];
  });
  return Object.fromEntries(entries);
}

function idNamed(word: string, names: ReadonlyMap<string, string>): string {
  const id = names.get(word.slice(1));
  if (id) return id;
  const known = [...names.keys()].map((name) => `$${name}`);
  throw new KanbanError('invalid_input', `No earlier entry is named ${word}`, {
    hint: didYouMean(word, known) ?? `Give the entry that makes the item \`as: ${word.slice(1)}\`, and put it first.`,
  });
}
