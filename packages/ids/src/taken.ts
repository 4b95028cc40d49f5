import { IdError } from './errors.ts';
import { type Files, REMOVED_FOLDER } from './files.ts';
import { Highest, idAfter, idKey } from './id.ts';
import { reservedIds } from './reservations.ts';

/** The place where an ID is being chosen: its files, and those of them that may be items. */
export interface Here {
  snapshot: Files;
  files: readonly { path: string; facts: { id?: string | undefined } }[];
}

export interface TakenElsewhere {
  /** Reserved IDs, which one may ask for by name. */
  reserved: readonly string[];
  files: readonly IdHolder[];
}

/** An item's file, or the record of a removed item. */
export interface IdHolder {
  path: string;
  /** From its frontmatter. */
  id: string | undefined;
  /** For a message, such as `on origin`. */
  place: string;
}

/** The first ID of a prefix above all that are taken, here or elsewhere. */
export function nextFreeId(prefix: string, here: Here, { reserved, files }: TakenElsewhere): string {
  const inFiles = files.flatMap(({ path, id = '' }) => [nameOf(path), id]);
  return idAfter(prefix, takenNames(here).concat(reserved, inFiles));
}

/** The one file that decides the next ID of a prefix, if any does. */
export function withHighestId<File extends Here['files'][number]>(prefix: string, files: readonly File[]): File[] {
  const highest = new Highest(prefix);
  let holder: File | undefined;
  for (const file of files) {
    if (highest.isRaisedBy(nameOf(file.path))) holder = file;
    if (highest.isRaisedBy(file.facts.id ?? '')) holder = file;
  }
  return holder ? [holder] : [];
}

/** Every name that keeps an ID taken: reserved IDs, removed items, and all files, ignored and unreadable too. */
function takenNames({ snapshot, files }: Here): string[] {
  const names = reservedIds(snapshot).concat(snapshot.list(REMOVED_FOLDER));
  for (const { path, facts } of files) {
    names.push(nameOf(path).slice(0, -'.md'.length));
    if (facts.id) names.push(facts.id);
  }
  return names;
}

/** A chosen ID may be reserved, but no file that this clone knows of may have it, or have had it. */
export function refuseTaken(id: string, here: Here, elsewhere: TakenElsewhere): void {
  const key = idKey(id);
  const number = /\d*$/.exec(key)?.[0] ?? '';
  const holds = (path: string, ownId?: string): boolean =>
    (ownId !== undefined && idKey(ownId) === key) || (path.includes(number) && nameHolds(nameOf(path), key, ownId));
  const refusal = (holder: string): IdError =>
    new IdError('refused', `The ID ${id} is taken by ${holder}`, { hint: 'Choose another ID.' });

  const own = here.files.find(({ path, facts }) => holds(path, facts.id));
  if (own) throw refusal(own.path);
  if (removedFiles(here.snapshot).some((path) => holds(path))) throw refusal('an item that was removed');
  const other = elsewhere.files.find((file) => holds(file.path, file.id));
  if (other) throw refusal(`${other.path} ${other.place}`);
}

/** The records of removed items, each named for its ID. */
export function removedFiles(files: Files): string[] {
  return files.list(REMOVED_FOLDER).map((name) => REMOVED_FOLDER + name);
}

/** These item files, with the reservations and the removed items of the place that holds them. */
export function takenIn(files: Files, place: string, items: Omit<IdHolder, 'place'>[]): TakenElsewhere {
  const removed = removedFiles(files).map((path) => ({ path, id: undefined }));
  return { reserved: reservedIn(files, place), files: items.concat(removed).map((file) => ({ ...file, place })) };
}

/** A broken allocation file is refused. This says whose it is, since the one at hand may be fine. */
function reservedIn(files: Files, place: string): string[] {
  try {
    return reservedIds(files);
  } catch (cause) {
    if (!(cause instanceof IdError)) throw cause;
    throw new IdError(cause.code, `${cause.message} (${place})`, { hint: cause.hint, cause });
  }
}

/** `FEAT-7-lamp.md` and `FEAT-7.v2.md` hold FEAT-7. `H7.1.md` does not hold H7, nor does a name's own longer ID. */
function nameHolds(name: string, key: string, ownId: string | undefined): boolean {
  const stem = name.replace(/\.(md|ttl)$/i, '');
  const ends = Array.from(stem.matchAll(/(?![\p{L}\p{M}\p{N}]|\.\d)/gu), ({ index }) => index);
  const leads = ends.map((end) => idKey(stem.slice(0, end)));
  return leads.includes(key) && !(ownId !== undefined && leads.indexOf(idKey(ownId)) > leads.indexOf(key));
}

function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
