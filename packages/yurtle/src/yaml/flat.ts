import type { Field } from './field.ts';
import { scalarText, scalarValue } from './scalars.ts';

const ENTRY = /^([A-Za-z_][\w-]{0,99}):(?: +|$)/;
const PLAIN = /^[\p{L}\p{N}_][\p{L}\p{N} _./()'+@-]*$/u;
const QUOTED = /^"[^"\\\p{C}]*"$/u;
const MAX_LENGTH = 10_000;

/**
 * Reads frontmatter that has one simple value or list on each line, as nearly all has, many times faster than the
 * YAML parser does. Gives up on anything else.
 */
export function readFlat(source: string, firstLine: number): Field[] | undefined {
  if (source.length > MAX_LENGTH) return undefined;
  const fields: Field[] = [];
  let line = firstLine - 1;
  for (const written of source.split('\n')) {
    line++;
    if (written === '') continue;
    const [lead, key] = ENTRY.exec(written) ?? [];
    if (!lead || !key) return undefined;
    const value = written.slice(lead.length);
    if (value === '' || isPlain(value)) {
      fields.push({ key, line, text: scalarText(value), value: scalarValue(value) });
    } else if (QUOTED.test(value)) {
      fields.push({ key, line, text: value.slice(1, -1), value: value.slice(1, -1) });
    } else if (value.startsWith('[') && value.endsWith(']')) {
      const entries = value === '[]' ? [] : value.slice(1, -1).split(', ');
      if (!entries.every(isPlain)) return undefined;
      fields.push({ key, line, text: entries.map(scalarText), value: entries.map(scalarValue) });
    } else return undefined;
  }
  return fields;
}

function isPlain(text: string): boolean {
  return PLAIN.test(text) && !text.endsWith(' ');
}
