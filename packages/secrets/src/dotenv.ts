// The dotenv package skips what it does not understand, and cuts a password at `#`, without a word.
import { KanbanError } from '@yurtle-kanban/board';
import { isSecretName } from './names.ts';

export interface Dotenv {
  values: Map<string, string>;
  warnings: string[];
}

const MAX_BYTES = 2 ** 20;
const MAX_SECRETS = 500;
const NOTHING = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const LEAD = /[^\S\n]*(?:export[^\S\n]+)?(\w+)[^\S\n]*=([^\S\n]*)/y;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** Reads all of a `.env` file or none of it. No message quotes a line, since any part of one may be a value. */
export function readDotenv(content: string): Dotenv {
  if (Buffer.byteLength(content) > MAX_BYTES) throw new KanbanError('limit_exceeded', 'The file is larger than 1 MiB');
  const text = content.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  const [values, warnings, unread]: [Map<string, string>, string[], number[]] = [new Map(), [], []];
  for (let [at, line] = [0, 1]; at < text.length; ) {
    const blank = matchAt(NOTHING, text, at)?.[0];
    const found = blank ? undefined : assignmentAt(text, at);
    const end = found?.end ?? (text.indexOf('\n', at) + 1 || text.length);
    if (found) warnings.push(...take(values, found).map((remark) => `Line ${line}: ${found.name} ${remark}`));
    else if (!blank) unread.push(line);
    line += text.slice(at, end).split('\n').length - 1;
    at = end;
  }
  if (unread.length > 0) throw notUnderstood(unread);
  if (values.size === 0) throw new KanbanError('invalid_input', 'The file has no NAME=value line with a value');
  if (values.size > MAX_SECRETS) throw new KanbanError('limit_exceeded', `A file holds at most ${MAX_SECRETS} secrets`);
  return { values, warnings };
}

interface Assignment {
  name: string;
  value: string;
  /** As it is written, without the quotes. */
  raw: string;
  quote: string | undefined;
  end: number;
}

function assignmentAt(text: string, at: number): Assignment | undefined {
  const [lead, name = '', gap = ''] = matchAt(LEAD, text, at) ?? [];
  if (!lead || !isSecretName(name)) return undefined;
  const start = at + lead.length;
  const quote = text[start] ?? '';
  // A word processor's quotes may or may not be part of the value.
  if (/[“„‘‚«]/.test(quote)) return undefined;
  if (!/["'`]/.test(quote)) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const rest = gap + text.slice(start, end);
    const raw = rest.slice(0, /\s#/.exec(rest)?.index).trim();
    return { name, value: raw, raw, quote: undefined, end };
  }
  const close = closingQuote(text, start);
  const tail = close === undefined ? undefined : matchAt(NOTHING, text, close + 1)?.[0];
  if (close === undefined || tail === undefined) return undefined;
  const raw = text.slice(start + 1, close);
  const value = quote === '"' ? raw.replace(/\\([nrt"\\$])/g, (_, letter: string) => ESCAPES[letter] ?? letter) : raw;
  return { name, value, raw, quote, end: close + 1 + tail.length };
}

function closingQuote(text: string, open: number): number | undefined {
  for (let at = open + 1; at < text.length; at++) {
    if (text[at] === text[open]) return at;
    if (text[at] === '\\' && text[open] === '"') at++;
  }
  return undefined;
}

/** Gives a remark wherever tools differ on what the line means. */
function take(values: Map<string, string>, { name, value, raw, quote }: Assignment): string[] {
  const isRepeat = values.delete(name);
  if (value === '') return ['is empty, and is left out'];
  values.set(name, value);
  return [
    isRepeat && 'is given again, and this value is kept',
    !quote && raw.includes('#') && 'has a # without a space before it, which is kept as part of the value',
    quote !== "'" && /(?<!\\)\$[{(A-Za-z_]/.test(raw) && 'has a $, which is kept as it is and not expanded',
  ].filter((remark) => remark !== false);
}

function notUnderstood(lines: number[]): KanbanError {
  const shown = lines.slice(0, 20).join(', ') + (lines.length > 20 ? ` and ${lines.length - 20} more` : '');
  const subject = lines.length > 1 ? `Lines ${shown} were` : `Line ${shown} was`;
  return new KanbanError('invalid_input', `${subject} not understood, so nothing was imported`, {
    hint: 'Write NAME=value, with a name of letters, digits and _. A value of several lines goes in straight quotes.',
  });
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
