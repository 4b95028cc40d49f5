import { inputSchema, type JsonSchema, type Params, type Surface, snakeCase } from '@yurtle-kanban/board/catalogue';
import { SURFACE_NAMES } from '@yurtle-kanban/core/catalogue';
import { code, codes, prose, sentences, table } from './markdown.ts';

type Withheld = Partial<Record<Surface, string>>;

/** The keys of a JSON input. */
export function inputTable(params: Params, spell = snakeCase): string {
  const { properties = {} } = inputSchema(params, undefined, spell);
  const rows = Object.entries(params).map(([key, { required, withheld }]) => {
    const schema = properties[spell(key)] ?? {};
    const meaning = sentences(required && '**Required**', prose(schema.description ?? ''), whereNot(withheld));
    return [code(spell(key)), typeOf(schema), meaning];
  });
  return table(['Key', 'Type', 'Meaning'], rows);
}

/** Where something is not offered, and why. */
export function whereNot(withheld: Withheld = {}): string {
  const surfaces = Object.keys(withheld) as (keyof Withheld)[];
  const notes = [...new Set(Object.values(withheld))].map((reason) => {
    const places = surfaces.filter((surface) => withheld[surface] === reason).map((surface) => SURFACE_NAMES[surface]);
    return sentences(`Not offered ${places.join(' or ')}`, prose(reason));
  });
  return notes.join(' ');
}

export function typeOf({ type, enum: choices, anyOf, items, properties }: JsonSchema): string {
  if (choices) return codes(choices);
  if (anyOf) return anyOf.map(typeOf).join(' or ');
  if (type === 'array' && items) return `array of ${typeOf(items)}`;
  if (properties && Object.keys(properties).length > 0) return code(`{${Object.keys(properties).join(', ')}}`);
  return [type ?? 'any'].flat().join(' or ');
}
