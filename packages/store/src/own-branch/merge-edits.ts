import {
  ALLOCATIONS_FILE,
  type Board,
  CONFIG_FILES,
  findTarget,
  folderOf,
  isScannedWithin,
  isTemplate,
  nameOf,
  sameBytes,
  workPathsOf,
} from '@yurtle-kanban/board';
import { readFacts } from '@yurtle-kanban/board/load';
import { mergeAnyFile } from '@yurtle-kanban/board/merge';
import { type Context, type FileChange, withChanges } from '@yurtle-kanban/board/operations';
import { allocationFile, type Renaming, retarget } from '@yurtle-kanban/board/team/operations';
import { nextFreeId, refuseTaken, splitId } from '@yurtle-kanban/ids';
import { decode, encode, setField } from '@yurtle-kanban/yurtle';
import { asKanbanError } from '../errors.ts';
import { addsConflictMarkers } from '../write/conflict-markers.ts';
import type { HandEdit } from './hand-edits.ts';
import { namesBranch } from './place.ts';

/** What became of one edit. */
export interface MergedEdit {
  edit: HandEdit;
  files: FileChange[];
  /** Why it cannot be published. */
  conflict?: string;
  /** Both versions between conflict markers, and the path of the team's. */
  marked?: { content: Uint8Array; path: string };
}

type Situation = Pick<Context, 'board' | 'actor' | 'now'>;

const NOWHERE = { reserved: [], files: [] };

/** Merges each edit into the board by field. One that conflicts or breaks the board is left out, and the others go on. */
export function mergeEdits(
  { board: start, actor, now }: Situation,
  edits: readonly HandEdit[],
): { merged: MergedEdit[]; renamings: Renaming[] } {
  const renamings = new Map<HandEdit, Renaming>();
  for (const edit of edits) {
    const renaming = renamingOf(start, edit, [
      ...edits.flatMap(({ id }) => id ?? []),
      ...[...renamings.values()].map(({ to }) => to),
    ]);
    if (renaming) renamings.set(edit, renaming);
  }
  let board = start;
  const merged = edits.map((edit): MergedEdit => {
    try {
      const followed = [...renamings].filter(([other]) => other.folder === edit.folder).map(([, each]) => each);
      const outcome = mergeEdit(board, renamed(edit, renamings.get(edit), followed));
      // An ID whose file is gone is recorded, so that it is never issued again.
      if (edit.id && !edit.content && outcome.files.length > 0)
        outcome.files.push(...allocationFile(board.snapshot, [edit.id], actor, now));
      const conflict = outcome.conflict ?? faultIn(board, outcome.files);
      if (conflict) return { ...outcome, edit, files: [], conflict };
      board = withChanges(board, outcome.files);
      return { ...outcome, edit };
    } catch (cause) {
      const error = asKanbanError(cause);
      if (!error) throw cause;
      return { edit, files: [], conflict: error.message };
    }
  });
  return { merged, renamings: merged.flatMap(({ edit, conflict }) => (conflict ? [] : (renamings.get(edit) ?? []))) };
}

function mergeEdit(board: Board, { path, id, base, content }: HandEdit): Omit<MergedEdit, 'edit'> {
  const twin = base ? (readFacts(base.content).id ?? id) : id;
  // The ID that a pending write handed out may be another item's by now.
  const byId = twin && !base?.wasPending ? findTarget(board, twin) : undefined;
  const item = twin && id ? (byId ?? sameItem(board, base?.content ?? content)) : undefined;
  const theirPath = board.snapshot.read(base?.path ?? path) ? (base?.path ?? path) : (item?.path ?? path);
  const theirs = board.snapshot.read(theirPath);
  if (!content) {
    if (!theirs || sameBytes(theirs, base?.content))
      return { files: theirs ? [{ path: theirPath, content: null }] : [] };
    return {
      files: [],
      conflict: 'You removed it, and the team has changed it since',
      marked: { content: theirs, path: theirPath },
    };
  }
  if (!theirs) return base ? { files: [], conflict: 'The team has removed it' } : { files: [{ path, content }] };

  const merged = mergeAnyFile(path, { base: base?.content ?? new Uint8Array(), ours: content, theirs });
  if (merged.conflicts.length > 0) {
    return {
      files: [],
      conflict: `You and the team both changed: ${merged.conflicts.join(', ')}`,
      marked: { content: merged.content, path: theirPath },
    };
  }
  const target = base ? mergePaths(base.path, path, theirPath) : theirPath;
  if (target === theirPath)
    return { files: sameBytes(merged.content, theirs) ? [] : [{ path: target, content: merged.content }] };
  if (board.snapshot.read(target)) return { files: [], conflict: `The board has another file named ${target}` };
  return {
    files: [
      { path: target, content: merged.content },
      { path: theirPath, content: null },
    ],
  };
}

/** The team's folder counts, so that a file which was renamed here does not come out of the archive. */
function mergePaths(base: string, ours: string, theirs: string): string {
  const folder = folderOf(folderOf(theirs) === folderOf(base) ? ours : theirs);
  return folder + nameOf(nameOf(ours) === nameOf(base) ? theirs : ours);
}

function faultIn(board: Board, files: readonly FileChange[]): string | undefined {
  const after = withChanges(board, files);
  for (const { path, content } of files) {
    if (path === board.config.file && !namesBranch(content ?? undefined, board.config.sync.ownBranch ?? ''))
      return 'The config has to keep sync.own_branch';
    if (path !== board.config.file && content && CONFIG_FILES.some((file) => file === path))
      return `The board's config is ${board.config.file}`;
    if (!content) continue;
    if (addsConflictMarkers(content, board.snapshot.read(path))) return 'It has conflict markers';
    if (path === ALLOCATIONS_FILE) allocationFile(after.snapshot, [], { name: '', isAgent: false }, new Date(0));
    if (!workPathsOf(board.config).some((folder) => isScannedWithin(folder, path)) || isTemplate(path)) continue;
    const { kind, faults, id } = readFacts(content);
    if (kind === 'unreadable') return `It cannot be read: ${faults?.[0]?.message}`;
    if (id && after.withId(id).length > Math.max(1, board.withId(id).length)) return `Another item has the ID ${id}`;
  }
  return undefined;
}

/** A new item gets the next ID if the team has used its own meanwhile. */
function renamingOf(board: Board, { path, id, base, content }: HandEdit, alsoTaken: string[]): Renaming | undefined {
  if (base || !id || !content || isFree(board, id)) return undefined;
  // Another clone may have carried it over from the same branch.
  const to =
    sameItem(board, content)?.id ??
    nextFreeId(splitId(id).prefix.toUpperCase(), board.source, { ...NOWHERE, reserved: alsoTaken });
  const stemFrom = nameOf(path).slice(0, -'.md'.length);
  return to === id
    ? undefined
    : {
        from: id,
        to,
        stemFrom,
        stemTo: stemFrom.startsWith(id) ? to + stemFrom.slice(id.length) : `${to}-${stemFrom}`,
      };
}

function renamed(edit: HandEdit, own: Renaming | undefined, renamings: readonly Renaming[]): HandEdit {
  if (renamings.length === 0 || !edit.content || !edit.id) return edit;
  const { text, encoding } = decode(edit.content);
  // A reference that the file had before the edit means the team's item.
  const before = edit.base ? decode(edit.base.content).text : '';
  const followed = renamings
    .filter((each) => retarget(before || '\n', each) === (before || '\n'))
    .reduce(retarget, text);
  if (!own) return { ...edit, content: encode(followed, encoding) };
  return {
    ...edit,
    id: own.to,
    path: `${folderOf(edit.path)}${own.stemTo}.md`,
    content: encode(setField(followed, 'id', own.to), encoding),
  };
}

function sameItem(board: Board, content: Uint8Array | undefined): { id: string; path: string } | undefined {
  const { title, created, type } = content ? readFacts(content) : {};
  const file = board.source.files.find(
    ({ facts }) => title && created && facts.title === title && facts.created === created && facts.type === type,
  );
  return file?.facts.id ? { id: file.facts.id, path: file.path } : undefined;
}

function isFree(board: Board, id: string): boolean {
  try {
    refuseTaken(id, board.source, NOWHERE);
    return true;
  } catch (error) {
    if (asKanbanError(error)?.code === 'refused') return false;
    throw error;
  }
}
