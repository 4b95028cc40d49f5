import { isObject, KanbanError, sameName } from '@yurtle-kanban/board';
import { Encrypter } from 'age-encryption';

export interface Reader {
  name: string;
  /** A public age key. */
  key: string;
}

export const MAX_READERS = 100;

const KEY = /^age1[a-z\d]{58}$/;
const NAME = /^[^\p{C}=,]{1,100}$/u;

export function isReader(value: unknown): value is Reader {
  if (!isObject(value) || typeof value.name !== 'string' || typeof value.key !== 'string') return false;
  return NAME.test(value.name) && KEY.test(value.key);
}

export function isSameReader(a: Reader, b: Reader): boolean {
  return a.key === b.key && sameName(a.name, b.name);
}

/** As `grant` and `--reader` take it. */
export function spellReader({ name, key }: Reader): string {
  return `${name}=${key}`;
}

export function namesOf(readers: readonly Reader[]): string {
  return readers.map(({ name }) => name).join(', ');
}

/** The reader in place of any other with that name or key. */
export function withReader(readers: readonly Reader[], reader: Reader): Reader[] {
  return [...readers.filter(({ name, key }) => key !== reader.key && !sameName(name, reader.name)), reader];
}

/** A name that a reader can have, made from an actor's. */
export function asReaderName(actor: string): string {
  return (
    actor
      .replace(/[\p{C}=,]/gu, ' ')
      .trim()
      .slice(0, 90) || 'reader'
  );
}

/** Reads `NAME=KEY`, a key, or a name. A name's key comes from `known`, and never from what anyone could have pushed. */
export function readReader(typed: string, known: readonly Reader[], listed: readonly Reader[]): Reader {
  refusePrivateKey(typed);
  const [first = '', ...rest] = typed.split('=').map((part) => part.trim());
  if (rest.length > 0) return checked({ name: first, key: rest.join('=') });
  if (/^(age1|ssh-)/.test(first))
    return checked(known.find(({ key }) => key === first) ?? { name: first.slice(0, 12), key: first });

  const reader = known.find(({ name }) => sameName(name, first));
  const hint = `Ask them for the line that \`yurtle-kanban secret keygen\` prints, and give that: ${first}=age1…`;
  if (!reader) throw new KanbanError('not_found', `This clone does not know the key of ${first}`, { hint });
  if (listed.some(({ name, key }) => sameName(name, first) && key !== reader.key))
    throw new KanbanError('conflict', `The board has another key for ${first} than this clone was given`, { hint });
  return reader;
}

export function refusePrivateKey(typed: string): void {
  if (/AGE-SECRET-KEY-/i.test(typed))
    throw new KanbanError('invalid_input', 'That is a private key', { hint: 'A public key starts with age1.' });
}

function checked(reader: Reader): Reader {
  if (!isUsable(reader.key)) {
    throw new KanbanError('invalid_input', "The reader's key is not a public age key", {
      hint: 'It is age1 and 58 more characters, as `yurtle-kanban secret keygen` prints it. SSH keys do not work.',
    });
  }
  if (NAME.test(reader.name)) return reader;
  throw new KanbanError('invalid_input', "A reader's name is 1 to 100 characters, without a comma");
}

/** A key has a checksum, which catches a typing mistake. */
function isUsable(key: string): boolean {
  try {
    new Encrypter().addRecipient(key);
    return KEY.test(key);
  } catch {
    return false;
  }
}
