import type { Board } from '../board.ts';
import { KanbanError } from '../errors.ts';
import { type ChangeEvent, itemEvent } from '../events.ts';
import { fieldTable } from '../fields/table.ts';
import { entriesOf, ownValue } from '../fields/values.ts';
import { idKey } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { readFacts } from '../load/read-facts.ts';
import { mergeAnyFile } from '../merge/merge-any-file.ts';
import { recordAllocations } from '../operations/allocate.ts';
import { refusingFaults } from '../operations/edit.ts';
import { checkNewDependencies } from '../operations/links.ts';
import type { Change, Context, FileChange } from '../operations/operation.ts';
import { withChanges } from '../operations/with-changes.ts';
import { nameOf } from '../paths.ts';
import { findTarget } from '../rules/dependencies.ts';
import { refuseIfHalted } from '../rules/halt.ts';
import { sameBytes } from '../same-bytes.ts';
import { changedSince, isSameButForHistory, revertItem, withMoveBack } from './revert-item.ts';

/** What a write did to one file. Null where there was none. */
export interface WrittenFile {
  path: string;
  before: Uint8Array | null;
  after: Uint8Array | null;
}

/** One file's story. `from` is the path that it had before the write. */
interface Edit extends WrittenFile {
  from: string;
  id: string | undefined;
}

/** The change that takes a write back and keeps all that has happened since. */
export function revert(context: Context, written: readonly WrittenFile[]): Pick<Change, 'files' | 'events' | 'itemId'> {
  const { board } = context;
  const edits = editsOf(written);
  const reverted = edits.flatMap((edit) => refusingFaults(edit.path, () => revertFile(context, edit)));
  const after = withChanges(board, reverted);
  const ids = [...new Set(edits.flatMap(({ id }) => id ?? []))];
  const gone = ids.filter((id) => findTarget(board, id) && !findTarget(after, id));
  refuseDamage(board, after, gone);

  const files = new Map(reverted.map((file) => [file.path, file]));
  const events: ChangeEvent[] = [];
  for (const id of ids) {
    const [was, is] = [findTarget(board, id), findTarget(after, id)];
    const content = is && files.get(is.path)?.content;
    if (was && !is) events.push(itemEvent('item.removed', was));
    if (!is || !content) continue;
    const added = is.dependsOn.filter((each) => !was?.dependsOn.includes(each) && findTarget(after, each));
    if (was) checkNewDependencies(after, id, is, added, true);
    if (was && was.column !== is.column) {
      if (is.status === 'in_progress' && was.status !== is.status) refuseIfHalted(after.config.control);
      const moved = refusingFaults(is.path, () => withMoveBack(context, content, is));
      files.set(is.path, { path: is.path, content: moved });
    }
    events.push(eventOf(after, was, is));
  }
  const [only, other] = ids.filter((id) => !gone.includes(id));
  // An ID that was once given out is never given to other work.
  const allocations = gone.length > 0 ? recordAllocations(context, gone) : [];
  return { files: [...files.values(), ...allocations], events, ...(only && !other && { itemId: only }) };
}

/** A file that moved, as to the archive, is one edit. */
function editsOf(written: readonly WrittenFile[]): Edit[] {
  const edits = written.map((file): Edit => {
    const bytes = file.after ?? file.before;
    return { ...file, from: file.path, id: bytes && file.path.endsWith('.md') ? readFacts(bytes).id : undefined };
  });
  const left = new Map(edits.filter(({ id, after }) => id && !after).map((edit) => [edit.id, edit]));
  const joined = new Set<Edit>();
  for (const edit of edits) {
    const origin = edit.before ? undefined : left.get(edit.id);
    if (!origin) continue;
    Object.assign(edit, { from: origin.path, before: origin.before });
    joined.add(origin);
  }
  return edits.filter((edit) => !joined.has(edit));
}

function revertFile({ board, actor }: Context, edit: Edit): FileChange[] {
  const { id, before, after } = edit;
  const name = id ?? edit.path;
  const read = (path: string): Uint8Array | null => board.snapshot.read(path) ?? null;
  // The item may have been archived or renamed since.
  const moved = !read(edit.path) && after && id ? findTarget(board, id) : undefined;
  // Or it has been renumbered, and its ID is another's.
  if (moved && after && nameOf(moved.path) !== nameOf(edit.path) && moved.title !== readFacts(after).title)
    throw changedSince(name);
  const path = moved?.path ?? edit.path;
  const now = read(path);
  if (!after) {
    if (sameBytes(now, before)) return [];
    if (now) throw changedSince(name);
    return [{ path, content: before }];
  }
  if (!before) {
    if (now && !sameBytes(now, after) && !(id && isSameButForHistory(now, after))) throw changedSince(name);
    return now ? [{ path, content: null }] : [];
  }
  if (!now) throw new KanbanError('conflict', `${name} is no longer here`, { hint: 'Nothing was undone.' });
  const content = id ? revertItem(id, { before, after, now }, actor.name) : revertText(path, before, after, now);
  if (edit.from === edit.path || edit.from === path) return sameBytes(content, now) ? [] : [{ path, content }];
  if (read(edit.from)) throw changedSince(edit.from);
  return [
    { path: edit.from, content },
    { path, content: null },
  ];
}

function revertText(path: string, before: Uint8Array, after: Uint8Array, now: Uint8Array): Uint8Array {
  const { content, conflicts } = mergeAnyFile(path, { base: after, ours: now, theirs: before });
  if (conflicts.length > 0) throw changedSince(`the same part of ${path}`);
  return content;
}

/** What was built on the write since must not be left pointing at nothing. */
function refuseDamage(board: Board, after: Board, gone: readonly string[]): void {
  const refusal = (reason: string): KanbanError => new KanbanError('conflict', reason, { hint: 'Nothing was undone.' });
  const lost = (each: Board) => each.warnings.filter(({ type }) => type === 'unknown_status');
  const known = new Set(lost(board).map(({ file }) => file));
  const stranded = lost(after).find(({ file }) => !known.has(file));
  if (stranded) throw refusal(`${stranded.file} would be in a column that the board does not have`);
  if (gone.length === 0) return;
  const keys = new Map(gone.map((id) => [idKey(id), id]));
  const links = [...fieldTable(after.config).values()].filter(({ kind, name }) => kind === 'item' && name !== 'id');
  for (const handle of after.handles) {
    const named = links.flatMap((field) => entriesOf(ownValue(field, handle) ?? null));
    const id = named.map((each) => keys.get(idKey(String(each)))).find(Boolean);
    if (id) throw refusal(`${handle.id} now refers to ${id}`);
  }
}

function eventOf(after: Board, was: Item | undefined, is: Item): ChangeEvent {
  if (was && was.column !== is.column) {
    const fromColumn = was.inExtraColumn || is.inExtraColumn ? { fromColumn: was.column } : {};
    return { ...itemEvent('item.moved', is), from: was.status, ...fromColumn, forced: false };
  }
  if (was?.path === is.path) return itemEvent('item.updated', is);
  return itemEvent(after.find(is.id) ? 'item.restored' : 'item.archived', is);
}
