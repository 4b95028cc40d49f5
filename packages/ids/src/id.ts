import { IdError } from './errors.ts';

/** Equal for two spellings of one ID: `exp-3` and `EXP-003`, but not `EXP3`. */
export function idKey(id: string): string {
  const key = id.normalize('NFC').toUpperCase();
  let start = key.length;
  while (isDigit(key, start - 1)) start--;
  let significant = start;
  while (key[significant] === '0' && significant < key.length - 1) significant++;
  return significant === start ? key : key.slice(0, start) + key.slice(significant);
}

export function sameId(a: string, b: string): boolean {
  return idKey(a) === idKey(b);
}

/** The first run of digits: 7 for `H7.2`, and 0 when there is none. */
export function numericId(id: string): number {
  const start = id.search(/\d/);
  return start < 0 ? 0 : Number.parseInt(id.slice(start), 10);
}

/** Whether text is shaped like `FEAT-001`, `IDEA-R-2` or `H7.1`. A list entry may also be free text. */
export function looksLikeId(text: string): boolean {
  return /^\p{L}[\p{L}\p{M}\p{N}]*(?:[-._][\p{L}\p{M}\p{N}]+)*$/u.test(text) && /\d/.test(text);
}

export function requireId(text: string): string {
  if (looksLikeId(text) && text.length <= 100) return text.normalize('NFC');
  throw new IdError('invalid_input', `Not an ID: ${text}`, {
    hint: 'An ID is a prefix and a number, such as FEAT-007 or H7.1.',
  });
}

/** `FEAT` and `IDEA-R` number with a dash; `H130.` numbers after its dot. */
export function isPrefix(text: string): boolean {
  return /^\p{L}[\p{L}\p{M}\p{N}]*(?:(?:-[\p{L}\p{M}\p{N}]+)*|(?<=\d)\.)$/u.test(text);
}

export function requirePrefix(text: string): string {
  if (isPrefix(text)) return text.normalize('NFC').toUpperCase();
  throw new IdError('invalid_input', `Not an ID prefix: ${text}`, {
    hint: 'A prefix starts with a letter and holds letters, digits and dashes, such as FEAT, IDEA-R or H130.',
  });
}

/** The first ID of a prefix above all `taken` names, which are IDs or file names that start with one. */
export function idAfter(prefix: string, taken: Iterable<string>): string {
  const highest = new Highest(prefix);
  for (const name of taken) highest.isRaisedBy(name);
  return highest.lead + String(BigInt(highest.digits) + 1n).padStart(prefix.endsWith('.') ? 1 : 3, '0');
}

/** The highest number of a prefix among the names that it has been shown. */
export class Highest {
  readonly lead: string;
  /** A number may be too large for a double, and most are not the highest. */
  digits = '0';

  constructor(prefix: string) {
    this.lead = prefix.endsWith('.') ? prefix : `${prefix}-`;
  }

  isRaisedBy(name: string): boolean {
    // Most names have another prefix, and their first letter shows it.
    const [first, wanted] = [name.charCodeAt(0), this.lead.charCodeAt(0)];
    if (first < 128 && wanted < 128 && (first | 32) !== (wanted | 32)) return false;
    const upper = name.normalize('NFC').toUpperCase();
    const digits = upper.startsWith(this.lead) && /^0*(\d+)/.exec(upper.slice(this.lead.length))?.[1];
    const { length } = this.digits;
    if (!digits || digits.length < length || (digits.length === length && digits <= this.digits)) return false;
    this.digits = digits;
    return true;
  }
}

/** `FEAT` and 7 for `FEAT-007`; `H130.` and 2 for `H130.2`. */
export function splitId(id: string): { prefix: string; number: number } {
  return { prefix: id.replace(/-?\d+$/, ''), number: Number(/\d+$/.exec(id)?.[0] ?? 0) };
}

function isDigit(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code >= 48 && code <= 57;
}
