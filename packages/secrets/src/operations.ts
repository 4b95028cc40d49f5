import { KanbanError, parseInterval, type Snapshot, sameName } from '@yurtle-kanban/board';
import type { Change, Context, FileChange } from '@yurtle-kanban/board/operations';
import { type Secret, seal, unseal } from './envelope.ts';
import { cipherPath, type Label, labelPath, readLabel, requireSecret, secretNames } from './files.ts';
import type { Identity } from './identity.ts';
import { requireSecretName, valueFault } from './names.ts';
import {
  asReaderName,
  isSameReader,
  namesOf,
  type Reader,
  readReader,
  refusePrivateKey,
  spellReader,
  withReader,
} from './readers.ts';
import type { Trust } from './trust.ts';

/** Whoever writes. An operation notes in `trust` what was typed, and the caller saves that once the write has landed. */
export interface Writer extends Pick<Context, 'board' | 'actor' | 'now'> {
  identity: Identity;
  trust: Trust;
}

export interface Outcome {
  secrets: string[];
}

export interface SetOptions {
  /** All readers but the writer. By default those that the secret has. */
  reader?: readonly string[] | undefined;
  description?: string | undefined;
  ttl?: string | undefined;
}

const LAST_TIME = Date.UTC(9999, 0);

export async function setSecrets(
  writer: Writer,
  values: ReadonlyMap<string, string>,
  options: SetOptions,
): Promise<Change<Outcome>> {
  const { snapshot } = writer.board;
  const expires = expiryAfter(options.ttl, writer.now);
  const taken = secretNames(snapshot);
  const [files, warnings, audiences]: [FileChange[], string[], Set<string>] = [[], [], new Set()];
  for (const [name, value] of values) {
    refuseUnfit(name, value, taken);
    const old = readLabel(snapshot.read(labelPath(name)));
    const listed = old?.readers ?? [];
    const named =
      options.reader?.map((typed) => readReader(typed, knownTo(writer, listed), listed)) ??
      (taken.includes(name) ? acceptedReaders(writer, name, old) : []);
    if (options.reader) writer.trust.learn(named);
    const readers = withWriter(writer, distinct(named), listed);
    writer.trust.accept(name, othersAmong(writer, readers));
    const description = (options.description ?? old?.description)?.trim() || null;
    files.push(...(await seal({ name, value, description, readers, expires })));
    const dropped = listed.filter(({ key }) => !readers.some((reader) => reader.key === key));
    if (dropped.length > 0)
      warnings.push(`The new value of ${name} is not for: ${dropped.map(spellReader).join(', ')}`);
    if (old?.expires && !expires) warnings.push(`${name} no longer expires. To change that, give --ttl`);
    audiences.add(namesOf(readers));
    taken.push(name);
  }
  const secrets = [...values.keys()];
  const message = `Set the ${secrets.length > 1 ? 'secrets' : 'secret'} ${secrets.join(', ')}`;
  const summary = `${message}${audiences.size === 1 ? ` for ${[...audiences]}` : ''}${expires ? `, until ${expires}` : ''}`;
  return {
    files,
    message: secrets.length > 3 ? `Set ${secrets.length} secrets` : message,
    summary,
    warnings,
    data: { secrets },
  };
}

export async function grantSecret(writer: Writer, name: string, typed: string): Promise<Change<Outcome>> {
  const secret = await unseal(writer.board.snapshot, name, writer.identity);
  const reader = readReader(typed, knownTo(writer, secret.readers), secret.readers);
  writer.trust.learn([reader]);
  writer.trust.accept(name, othersAmong(writer, withReader(writer.trust.readersOf(name), reader)));
  const isThere = secret.readers.some((each) => isSameReader(each, reader));
  const readers = isThere ? secret.readers : withReader(secret.readers, reader);
  const change = await withReaders(writer, secret, readers, `Grant the secret ${name} to ${reader.name}`);
  const summary = isThere ? `${reader.name} is a reader of ${name} already` : `Granted ${name} to ${reader.name}`;
  return { ...change, summary };
}

export async function revokeSecret(writer: Writer, name: string, typed: string): Promise<Change<Outcome>> {
  refusePrivateKey(typed);
  const secret = await unseal(writer.board.snapshot, name, writer.identity);
  const spelt = typed.trim();
  const isMeant = (reader: Reader): boolean =>
    sameName(reader.name, spelt) || reader.key === spelt || spellReader(reader) === spelt;
  // A reader may have taken another name since.
  const keys = [...secret.readers, ...writer.trust.known].filter(isMeant).map(({ key }) => key);
  const stays = (reader: Reader): boolean => !keys.includes(reader.key);
  const readers = secret.readers.filter(stays);
  const isOnlyListed = labelOf(writer.board.snapshot, name)?.readers.some(isMeant);
  if (readers.length === secret.readers.length && !isOnlyListed) {
    throw new KanbanError('not_found', `${spelt} is not a reader of ${name}`, {
      hint: `Its readers are: ${namesOf(readers)}`,
    });
  }
  if (readers.length === 0) {
    throw new KanbanError('refused', `Nobody could read ${name} any more`, {
      hint: `Remove it with: yurtle-kanban secret remove ${name}`,
    });
  }
  writer.trust.accept(name, writer.trust.readersOf(name).filter(stays));
  const change = await withReaders(writer, secret, readers, `Revoke the secret ${name} from ${spelt}`);
  return { ...change, summary: `Revoked ${name} from ${spelt}, and encrypted it again for ${namesOf(readers)}` };
}

export function removeSecret({ board, trust }: Pick<Writer, 'board' | 'trust'>, name: string): Change<Outcome> {
  requireSecret(board.snapshot, name);
  trust.accept(name, []);
  return {
    files: [cipherPath(name), labelPath(name)]
      .filter((path) => board.snapshot.read(path))
      .map((path) => ({ path, content: null })),
    message: `Remove the secret ${name}`,
    summary: `Removed the secret ${name}`,
    warnings: ["Git's history still holds the old value, so change it where it was issued"],
    data: { secrets: [name] },
  };
}

/** Encrypts the same value again, unless both files have these readers already. */
async function withReaders(writer: Writer, secret: Secret, readers: Reader[], message: string) {
  const { name } = secret;
  const spell = (some: readonly Reader[] = []): string => some.map(spellReader).join();
  const isForged = spell(labelOf(writer.board.snapshot, name)?.readers) !== spell(secret.readers);
  const hasLoss = secret.readers.some(({ key }) => !readers.some((reader) => reader.key === key));
  const warnings = [
    isForged && `${labelPath(name)} did not name the true readers, and is mended. See in git's log who changed it`,
    hasLoss &&
      `Git's history still holds the old value, so it must be changed: get a new one, then run: yurtle-kanban secret set ${name}`,
  ].filter((warning) => warning !== false);
  const files = isForged || spell(readers) !== spell(secret.readers) ? await seal({ ...secret, readers }) : [];
  return { files, message, warnings, data: { secrets: [name] } };
}

/** The listed readers, if each of them was named in this clone. */
function acceptedReaders(writer: Writer, name: string, label: Label | undefined): Reader[] {
  const hint = `Name all who should read it, with --reader NAME=KEY for each, or --reader NAME for a key that this clone knows. Get a key from its owner, whose \`yurtle-kanban secret keygen\` prints it. With --reader ${writer.identity.key} it is for you alone.`;
  if (!label) throw new KanbanError('unreadable', `${labelPath(name)} is missing or damaged`, { hint });
  const accepted = writer.trust.readersOf(name);
  const strangers = othersAmong(writer, label.readers).filter(
    (one) => !accepted.some((each) => isSameReader(one, each)),
  );
  if (strangers.length === 0) return label.readers;
  throw new KanbanError(
    'refused',
    `Anyone who can push can add a reader or swap a key, and this clone has not accepted these for ${name}: ${strangers.map(spellReader).join(', ')}`,
    { hint },
  );
}

function labelOf(files: Snapshot, name: string): Label | undefined {
  return readLabel(files.read(labelPath(name)));
}

function othersAmong({ identity }: Writer, readers: readonly Reader[]): Reader[] {
  return readers.filter(({ key }) => key !== identity.key);
}

function ownReader({ identity: { key }, actor }: Writer, listed: readonly Reader[]): Reader {
  return listed.find((reader) => reader.key === key) ?? { name: asReaderName(actor.name), key };
}

function knownTo(writer: Writer, listed: readonly Reader[]): Reader[] {
  return [...writer.trust.known, ownReader(writer, listed)];
}

/** Whoever sets a value knows it, and is a reader. A person's second key gets a name of its own. */
function withWriter(writer: Writer, readers: Reader[], listed: readonly Reader[]): Reader[] {
  const { name, key } = ownReader(writer, listed);
  if (readers.some((reader) => reader.key === key)) return readers;
  const isTaken = readers.some((reader) => sameName(reader.name, name));
  return [{ name: isTaken ? `${name.slice(0, 90)}-${key.slice(-6)}` : name, key }, ...readers];
}

function distinct(readers: readonly Reader[]): Reader[] {
  const twice = readers.find((one) => readers.some((each) => sameName(one.name, each.name) && one.key !== each.key));
  if (twice) throw new KanbanError('invalid_input', `Two keys have the name ${twice.name}`);
  return readers.reduce<Reader[]>(withReader, []);
}

function refuseUnfit(name: string, value: string, taken: readonly string[]): void {
  requireSecretName(name);
  const fault = valueFault(value);
  if (fault) throw new KanbanError('invalid_input', `The value of ${name} ${fault}`);
  const twin = taken.find((each) => each !== name && each.toUpperCase() === name.toUpperCase());
  if (twin)
    throw new KanbanError('conflict', `${name} and ${twin} differ only in capitals, which Windows and macOS ignore`);
}

function expiryAfter(ttl: string | undefined, now: Date): string | null {
  if (ttl === undefined) return null;
  const end = now.getTime() + parseInterval('ttl', ttl);
  if (end < LAST_TIME) return new Date(end).toISOString().replace(/\.\d+/, '');
  throw new KanbanError('usage', 'The ttl must end before the year 9999');
}
