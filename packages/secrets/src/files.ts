// A secret is two files: its ciphertext, and a label that anyone can read and nobody should trust.
import { didYouMean, isObject, KanbanError, type Snapshot } from '@yurtle-kanban/board';
import { isSecretName, requireSecretName } from './names.ts';
import { isReader, MAX_READERS, type Reader } from './readers.ts';

export const FOLDER = '.kanban/secrets/';

export interface Terms {
  readers: Reader[];
  /** An ISO time. */
  expires: string | null;
}

export interface Label extends Terms {
  description: string | null;
}

export function labelPath(name: string): string {
  return `${FOLDER}${name}.json`;
}

export function cipherPath(name: string): string {
  return `${FOLDER}${name}.age`;
}

export function secretNames(files: Snapshot): string[] {
  const stems = files.list(FOLDER).flatMap((file) => /^(.*)\.(?:json|age)$/.exec(file)?.[1] ?? []);
  return [...new Set(stems)].filter(isSecretName).sort();
}

export function requireSecret(files: Snapshot, name: string): void {
  const names = secretNames(files);
  if (names.includes(requireSecretName(name))) return;
  throw new KanbanError('not_found', `There is no secret ${name}`, {
    hint:
      didYouMean(name, names) ??
      `Get the newest board with \`yurtle-kanban sync\`, or run: yurtle-kanban secret set ${name}`,
  });
}

/** Undefined for one that is missing or damaged. */
export function readLabel(bytes: Uint8Array | undefined): Label | undefined {
  const data = bytes && parseObject(new TextDecoder().decode(bytes));
  const terms = data && readTerms(data);
  return terms && { ...terms, description: typeof data.description === 'string' ? data.description : null };
}

export function readTerms({ readers, expires }: Record<string, unknown>): Terms | undefined {
  if (!Array.isArray(readers) || readers.length > MAX_READERS || !readers.every(isReader)) return undefined;
  if (expires !== null && (typeof expires !== 'string' || Number.isNaN(Date.parse(expires)))) return undefined;
  return { readers: readers.map(({ name, key }) => ({ name, key })), expires };
}

export function hasExpired({ expires }: Terms, now: Date): boolean {
  return expires !== null && Date.parse(expires) <= now.getTime();
}

/** The parser's message is dropped, since it quotes the text. */
export function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const data: unknown = JSON.parse(text);
    return isObject(data) ? data : undefined;
  } catch {
    return undefined;
  }
}
