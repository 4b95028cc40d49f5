import type { FieldValue } from '@yurtle-kanban/yurtle/text';
import type { FieldKind } from '../config/fields.ts';
import { fieldList, fieldText, sameName } from '../items/fields.ts';
import { withoutLinks } from '../items/wiki-links.ts';
import { parseDay } from '../time.ts';
import { type Field, holdsMany, type Scalar, type Value } from './field.ts';

interface Kind {
  /** Undefined when the text is no value of this kind. */
  read(text: string, field: Field): Scalar | undefined;
  /** Ends the sentence "It should be …". */
  expected(field: Field): string;
}

const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

const ANY_TEXT: Kind = { read: (text) => text, expected: () => 'text' };

const ONE_OF: Kind = {
  read: (text, { values }) => (values ? values.find((value) => sameName(value.normalize(), text.normalize())) : text),
  expected: ({ values }) => (values ? `one of: ${values.join(', ')}` : 'text'),
};

const KINDS: Record<FieldKind, Kind> = {
  text: ANY_TEXT,
  person: { ...ANY_TEXT, expected: () => 'a name' },
  item: { ...ANY_TEXT, expected: ({ orName }) => (orName ? 'a name or an ID' : 'an ID') },
  choice: ONE_OF,
  list: { ...ONE_OF, expected: ({ values }) => (values ? `some of: ${values.join(', ')}` : 'a list of text') },
  number: {
    read(text, { least = Number.NEGATIVE_INFINITY }): number | undefined {
      const number = NUMBER.test(text) ? Number(text) : Number.NaN;
      // A larger one would lose digits.
      return Math.abs(number) <= Number.MAX_SAFE_INTEGER && number >= least ? number + 0 : undefined;
    },
    expected: ({ least }) => `a number${least === undefined ? '' : ` from ${least} up`}, such as 3 or 0.5`,
  },
  date: { read: (text) => parseDay(text) ?? undefined, expected: () => 'a date, as YYYY-MM-DD' },
  boolean: {
    read: (text) => (/^(?:true|yes|on)$/i.test(text) ? true : /^(?:false|no|off)$/i.test(text) ? false : undefined),
    expected: () => 'true or false',
  },
  url: {
    read: (text) => (/^https?:\/\/\S+$/i.test(text) && URL.canParse(text) ? text : undefined),
    expected: () => 'an address that starts with https:// or http://',
  },
};

export function readScalar(field: Field, text: string): Scalar | undefined {
  return KINDS[field.kind].read(text.trim(), field);
}

export function expectedValue(field: Field): string {
  return KINDS[field.kind].expected(field);
}

/** What a file's value means: null when it is empty, and undefined when it does not fit. */
export function readWritten(field: Field, given: FieldValue | undefined): Value | null | undefined {
  const written = field.kind === 'item' ? withoutLinks(given) : given;
  if (written === undefined || written === null) return null;
  if (isMap(written) || (Array.isArray(written) && written.some((entry) => entry && typeof entry === 'object'))) {
    return undefined;
  }
  if (!holdsMany(field)) {
    const text = fieldText(written);
    return text === undefined ? null : readScalar(field, text);
  }
  const entries = fieldList(written).map((entry) => readScalar(field, entry));
  if (entries.includes(undefined)) return undefined;
  return entries.length > 0 ? (entries as string[]) : null;
}

function isMap(value: FieldValue): boolean {
  return typeof value === 'object' && !Array.isArray(value);
}
