import {
  decode,
  type FieldValue,
  parseDocument,
  readBody,
  type YurtleDocument,
  YurtleError,
} from '@yurtle-kanban/yurtle';
import { lastMoveOf } from '../columns/last-move.ts';
import { BUILT_IN_FIELDS } from '../fields/built-in.ts';
import { holdsMany } from '../fields/field.ts';
import { type FileFacts, type FileFault, unreadableFacts } from '../items/facts.ts';
import { fieldList, fieldText } from '../items/fields.ts';
import { withoutLinks } from '../items/wiki-links.ts';
import { parseDay } from '../time.ts';
import { GUESSED_ENCODING } from './guessed-encoding.ts';

const FIELD_BY_KEY = new Map(BUILT_IN_FIELDS.map((field) => [field.name, field]));

export function readFacts(bytes: Uint8Array): FileFacts {
  let decoded: ReturnType<typeof decode>;
  try {
    decoded = decode(bytes);
  } catch (error) {
    if (error instanceof YurtleError) return unreadableFacts(error.message);
    throw error;
  }
  const { text, encoding } = decoded;
  const document = parseDocument(text, '');
  const faults: FileFault[] = document.faults.map(({ file: _, ...fault }) => fault);
  if (faults.some((fault) => fault.severity === 'error')) return { kind: 'unreadable', ...salvageId(text), faults };
  if (Object.keys(document.fields).length === 0) return { kind: 'note' };

  const facts: FileFacts = { kind: 'fields', tripleCount: document.tripleCount };
  for (const [key, value] of Object.entries(document.fields)) {
    const complaint = value === null ? undefined : takeField(facts, key, value);
    if (complaint) faults.push(badField(document, key, complaint));
  }
  if (encoding === 'windows-1252') faults.push(GUESSED_ENCODING);
  const parentLink = fieldText(withoutLinks(facts.metadata?.parent))?.trim();
  if (parentLink) facts.parentLink = parentLink;
  const lastMove = lastMoveOf(document.history);
  if (lastMove) facts.lastMove = lastMove;
  const lastCommentAt = text.includes('## Comments') && readBody(text).comments.at(-1)?.createdAt;
  if (lastCommentAt) facts.lastCommentAt = lastCommentAt;
  if (faults.length > 0) facts.faults = faults;
  return facts;
}

/** Stores one frontmatter value, or says why it cannot be used. */
function takeField(facts: FileFacts, key: string, written: NonNullable<FieldValue>): string | undefined {
  const field = FIELD_BY_KEY.get(key);
  if (!field?.property) {
    facts.metadata = Object.defineProperty(facts.metadata ?? {}, key, { value: written, enumerable: true });
    return undefined;
  }
  const { property } = field;
  const value = field.kind === 'item' && holdsMany(field) ? withoutLinks(written) : written;
  const keep = (fact: unknown): unknown => Reflect.set(facts, property, fact);
  const isMap = typeof value === 'object' && !Array.isArray(value);
  if (holdsMany(field)) {
    const entries = fieldList(value);
    if (entries.length > 0) keep(entries);
    const nested = isMap || (Array.isArray(value) && value.some((entry) => entry && typeof entry === 'object'));
    return nested ? 'should be a list of text; quote an entry that holds `: ` or brackets' : undefined;
  }
  const text = fieldText(value);
  if (field.kind === 'date') {
    const day = parseDay(text);
    if (day) keep(day);
    return text && !day ? `is not a date: ${text}. Write it as YYYY-MM-DD` : undefined;
  }
  if (field.kind === 'number') {
    const number = Math.trunc(Number(text));
    if (Number.isSafeInteger(number)) keep(number);
    return text && !Number.isSafeInteger(number) ? `is not a number: ${text}` : undefined;
  }
  if (text) keep(field.kind === 'item' ? text.trim() : text);
  return isMap ? 'should be text, not a map' : undefined;
}

function badField(document: YurtleDocument, key: string, complaint: string): FileFault {
  return {
    line: document.lineOf(key) ?? 1,
    severity: 'warning',
    code: 'bad_field',
    message: `\`${key}\` ${complaint}`,
  };
}

/** The ID of a file whose frontmatter is broken is still taken. */
function salvageId(text: string): { id?: string } {
  const id = /^["']?id["']?[ \t]*:[ \t]*["']?([^\s"'#]+)/im.exec(text)?.[1];
  return id ? { id } : {};
}
