// What a limited key's change may touch.
import { ALLOCATIONS_FILE, Board, type FileFacts, idKey } from '@yurtle-kanban/board';
import { fieldTable, holdsMany } from '@yurtle-kanban/board/fields';
import { readFacts } from '@yurtle-kanban/board/load';
import { attachmentFolder, type Change, type FileChange, withChanges } from '@yurtle-kanban/board/operations';
import { decode, encode } from '@yurtle-kanban/yurtle';
import { Denied } from '../denied.ts';
import { describeLimit } from '../key.ts';
import { bodyLinksIn, type FieldLink, fieldLinksOutside, type IsOutside, withLinks } from './links.ts';
import type { Sight } from './sight.ts';
import { attachmentsIn } from './snapshot.ts';

/** Reopening an item ends this link, whoever does it. */
const ENDS_WITH_THE_STATUS = 'superseded_by';

/** Refuses a change that leaves an item where the key could not see it. */
export function requireWithin(sight: Sight, board: Board, { files }: Change<unknown>): void {
  const { root, home, themes, snapshot, config } = board.source;
  const changed = withChanges(new Board({ root, home, themes, snapshot, config, files: [] }), files);
  if (![...changed.handles, ...changed.archivedHandles].every((item) => sight.admits(item))) refuse(sight);
}

/** Refuses a link to what the key does not see, in the same words whether or not that exists. */
export function requireKnownLinks(sight: Sight, whole: Board, told: Change<unknown>): void {
  const isOutside = outsideAfter(sight, whole, told);
  const [link] = factsOf(told).flatMap((facts) => fieldLinksOutside(facts, whole.config, isOutside));
  if (link) throw new Denied(`This key cannot link to ${link.id}`, 'It sees no item with that ID.');
}

/** The files of the true board's change, with the links that the key could not know of still in them. */
export function keptWithin(sight: Sight, whole: Board, change: Change<unknown>, told: Change<unknown>): FileChange[] {
  requireWithin(sight, whole, change);
  const seen = sight.of(whole);
  const foreseen = new Set([ALLOCATIONS_FILE, ...told.files.map(({ path }) => path)]);
  const [own, all] = [seen, whole].map(({ source }) => new Set(source.files.map(({ path }) => path)));
  const mayTouch = (path: string): boolean =>
    all?.has(path) ? own?.has(path) === true : foreseen.has(path) || !whole.snapshot.read(path);
  if (!change.files.every(({ path }) => mayTouch(path))) refuse(sight);

  if (borrowsAttachment(whole, seen, told)) refuse(sight);

  const isOutside = outsideAfter(sight, whole, change);
  const earlier = new Map([...whole.handles, ...whole.archivedHandles].map(({ id, path }) => [id, path]));
  return change.files.map((file) => {
    if (!file.content || !file.path.endsWith('.md')) return file;
    // A new title or an archive moves the file.
    const path = own?.has(file.path) ? file.path : earlier.get(readFacts(file.content).id ?? '');
    const before = path === undefined ? new Uint8Array() : whole.readBytes({ path });
    return { path: file.path, content: keepingLinks(whole, isOutside, before, file.content) ?? refuse(sight) };
  });
}

/** Undefined if the edit adds a link to the outside, or takes one away that cannot be put back. */
function keepingLinks(
  whole: Board,
  isOutside: IsOutside,
  before: Uint8Array,
  after: Uint8Array,
): Uint8Array | undefined {
  const [old, { text, encoding }] = [decode(before).text, decode(after)];
  const linksOf = (bytes: Uint8Array): FieldLink[] => fieldLinksOutside(readFacts(bytes), whole.config, isOutside);
  const lacking = (links: FieldLink[], others: FieldLink[]): FieldLink[] =>
    links.filter(({ key, id }) => !others.some((other) => other.key === key && other.id === id));
  const [had, has] = [linksOf(before), linksOf(after)];
  const lost = lacking(had, has).filter(({ key }) => key !== ENDS_WITH_THE_STATUS);
  const isInList = ({ key }: FieldLink): boolean => {
    const field = fieldTable(whole.config).get(key);
    return field !== undefined && holdsMany(field);
  };
  const kept = new Set(bodyLinksIn(text).map(({ id }) => id));
  const isCut = bodyLinksIn(old).some(({ id }) => !kept.has(id) && isOutside(id, id.startsWith('[[')));
  if (isCut || lacking(has, had).length > 0 || !lost.every(isInList)) return undefined;
  return lost.length > 0 ? encode(withLinks(text, old, lost), encoding) : after;
}

/** A link is what lets a key read an attachment, so it cannot link to another item's unless it sends the same bytes. */
function borrowsAttachment(whole: Board, seen: Board, { files }: Change<unknown>): boolean {
  const names = attachmentsIn(files.flatMap(({ path, content }) => (content && path.endsWith('.md') ? [content] : [])));
  const paths = seen.config.boards.flatMap((board) => [...names].map((name) => attachmentFolder(board) + name));
  const isSent = (path: string): boolean => files.some((file) => file.path === path);
  return paths.some((path) => !isSent(path) && !seen.snapshot.read(path) && whole.snapshot.read(path));
}

/** The items that a change makes are the key's own too. */
function outsideAfter(sight: Sight, whole: Board, change: Change<unknown>): IsOutside {
  const ids = new Set(factsOf(change).map(({ id = '' }) => idKey(id)));
  return (name, isLink) => !ids.has(idKey(name)) && sight.outsideOf(whole)(name, isLink);
}

function factsOf({ files }: Change<unknown>): FileFacts[] {
  return files.flatMap(({ path, content }) => (content && path.endsWith('.md') ? readFacts(content) : []));
}

function refuse({ limit }: Sight): never {
  throw new Denied('That change reaches beyond this key', `The key is limited to ${describeLimit(limit)}.`);
}
