import { YurtleError } from './faults.ts';
import { toLf } from './lines.ts';
import type { WritableValue } from './values.ts';

const PLAIN = /^[\p{L}\p{N}_][\p{L}\p{N}\p{M} _./()'+@-]*$/u;
const NOT_TEXT = /^(?:y|n|yes|no|on|off|true|false|null|[\d_.+-]*(?:e[-+]?\d+)?|0[box][\da-f_]*)$/i;
const DATE = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[-+]\d\d:\d\d)?)?$/;

/** A value on one line, written so that YAML 1.1 and 1.2 read the same from it. */
export function yamlValue(value: WritableValue): string {
  if (typeof value === 'string') return isPlain(value) ? value : quoted(value);
  if (typeof value === 'number') return number(value);
  if (value === null || typeof value === 'boolean') return String(value);
  if ('quoted' in value) return quoted(value.quoted);
  if ('date' in value) return DATE.test(value.date) ? value.date : quoted(value.date);
  if ('length' in value) return `[${value.map(yamlValue).join(', ')}]`;
  return `{${Object.entries(value.map).map(yamlEntry).join(', ')}}`;
}

function yamlEntry([key, value]: readonly [string, WritableValue]): string {
  return `${yamlValue(key)}: ${yamlValue(value)}`;
}

/** A new document: the frontmatter, a blank line, and the body as it is given. */
export function writeDocument(fields: readonly (readonly [key: string, value: WritableValue])[], body: string): string {
  const frontmatter = fields.map((field) => `${yamlEntry(field)}\n`).join('');
  return `---\n${frontmatter}---\n${body === '' ? '' : `\n${toLf(body)}`}`;
}

function isPlain(text: string): boolean {
  return PLAIN.test(text) && !text.endsWith(' ') && !NOT_TEXT.test(text);
}

/** JSON's escapes, and those for what YAML 1.1 forbids or takes for a line end. */
function quoted(text: string): string {
  if (!text.isWellFormed()) throw new YurtleError('The text is not valid Unicode. Remove the broken character.');
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function number(value: number): string {
  if (!Number.isFinite(value)) throw new YurtleError(`${value} cannot be stored. Give a finite number.`);
  // YAML 1.1 reads an exponent only after a decimal point.
  return String(value).replace(/^(-?\d+)e/, '$1.0e');
}
