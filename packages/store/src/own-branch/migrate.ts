import { dirname, relative } from 'node:path';
import {
  type Board,
  counted,
  isScannedWithin,
  isTemplate,
  KanbanError,
  reservedIds,
  SETTINGS_FOLDERS,
  workPathsOf,
} from '@yurtle-kanban/board';
import { configWithOwnBranch, type FileChange, isAttachment } from '@yurtle-kanban/board/operations';
import { allocationFile } from '@yurtle-kanban/board/team/operations';
import { copyHistory, fetchBranch } from '@yurtle-kanban/git';
import { listFiles, mergeBase, readRef, shallowEnds } from '@yurtle-kanban/git/read';
import { attachmentsIn, filesBelow, isSettingsFile, settingsFilesIn } from '../board-files.ts';
import type { StoreContext } from '../context.ts';
import { CommitSource } from '../sources/commit.ts';
import { applyFiles, removeEmptyFolders } from '../write/files.ts';
import { withWriteLock } from '../write/lock.ts';
import type { WriteResult } from '../write/result.ts';
import type { OwnBranch } from './branch.ts';
import { draftOf } from './draft.ts';
import { type Line, lineTo } from './line.ts';
import { branchFor, holdsBoard, outcome, pointerFor, requireInside } from './placing.ts';
import { treeAt } from './tree.ts';

export interface Migration {
  branch?: string | undefined;
  dryRun?: boolean | undefined;
  /** Beyond the items and the settings: whether another file is the board's, and the folders that hold such. */
  others: { folders: readonly string[]; holds(path: string): boolean };
}

/** Moves the checkout's board to its own branch, with its history. The old files are removed, and that is left uncommitted. */
export async function moveToOwnBranch(
  store: StoreContext,
  { branch: name, dryRun, others }: Migration,
): Promise<WriteResult> {
  const branch = await branchFor(store, name);
  return withWriteLock(store, async () => {
    const line = await lineTo(branch);
    if (await holdsBoard(branch, line))
      return outcome(branch, line, null, `The board is on the branch ${branch.name} already`);
    const board = await store.loader.workingTree();
    if (!board.exists || branch.place.isNamed)
      throw new KanbanError('not_found', 'There is no board here to move', {
        hint: 'Start one with: yurtle-kanban init --team',
      });
    requireInside(board);
    const folders = [...SETTINGS_FOLDERS, ...workPathsOf(board.config), ...others.folders];
    const notes = new Set(
      board.source.files
        .filter(({ path, facts }) => facts.kind === 'note' && !isTemplate(path))
        .map(({ path }) => path),
    );
    const isOfBoard = (path: string): boolean =>
      isSettingsFile(path) ||
      isAttachment(path) ||
      others.holds(path) ||
      (!notes.has(path) && workPathsOf(board.config).some((folder) => isScannedWithin(folder, path)));
    const found = [
      ...settingsFilesIn(board.snapshot),
      ...attachmentsIn(board.snapshot, board.config),
      ...board.source.files.map(({ path }) => path),
      ...others.folders.flatMap((folder) => filesBelow(board.snapshot, folder)),
    ];
    const paths = [...new Set(found)].filter(isOfBoard);
    const history = { branch, folders, isOfBoard };
    const reserved = await catchUp(history, line, board);

    const count = counted(board.items.length, 'item');
    if (dryRun)
      return {
        ...outcome(branch, line, null, `Would move ${count} to the branch ${branch.name}`),
        files: paths,
        note: null,
      };
    const contents = paths.map((path): FileChange => ({ path, content: board.readBytes({ path }) }));
    const marked = [
      ...allocationFile(board.snapshot, reserved, await store.actor(), store.now()),
      ...configWithOwnBranch(board, branch.name),
    ];
    const commit = await land(history, line, board, contents.concat(marked));

    const pointer = [pointerFor(branch) ?? []].flat();
    const removals = paths.filter((path) => path !== pointer[0]?.path).map((path) => ({ path, content: null }));
    applyFiles(store.project, { files: [...pointer, ...removals], message: 'Remove the old board', summary: '' });
    for (const { path } of removals) removeEmptyFolders(board.root, dirname(path));
    const result = outcome(branch, line, commit, `Moved ${count} to the branch ${branch.name}`);
    if (shallowEnds(branch.repository)) store.warn('This clone is shallow, so only the history that it has was copied');
    const note = ['The old files are removed in this checkout. Commit that, for a pull request', result.note]
      .filter(Boolean)
      .join('. ');
    return { ...result, files: paths, note };
  });
}

interface History {
  branch: OwnBranch;
  folders: string[];
  isOfBoard(path: string): boolean;
}

/** Refuses a checkout that lacks some of the shared board. Gives the IDs that are reserved on the ID branch. */
async function catchUp(history: History, { origin }: Line, { config, root }: Board): Promise<string[]> {
  if (!origin) return [];
  const { repository, remote } = origin;
  const { branch, tip } = await fetchBranch(origin, config.sync.branch ?? undefined);
  const head = readRef(repository, 'HEAD');
  const stateAt = (commit: string | undefined): string =>
    (commit ? listFiles(repository, commit, storedFolders(history)) : [])
      .flatMap(({ path, hash }) => (placeOf(history, path) ? path + hash : []))
      .join();
  if (tip && stateAt(tip) !== stateAt(head && mergeBase(repository, head, tip))) {
    throw new KanbanError('conflict', `The board on ${remote}'s ${branch} has changes that this checkout lacks`, {
      hint: `Get them first with: git pull ${remote} ${branch}`,
    });
  }
  const ids = config.sync.idBranch ? (await fetchBranch(origin, config.sync.idBranch)).tip : undefined;
  return ids ? reservedIds(new CommitSource(root, repository, ids)) : [];
}

async function land(history: History, line: Line, board: Board, contents: FileChange[]): Promise<string> {
  const { repository } = history.branch;
  const head = readRef(repository, 'HEAD');
  const past = head && (await copyHistory(repository, head, storedFolders(history), (path) => placeOf(history, path)));
  const gone = treeAt(repository, past)
    .below('')
    .map(({ path }) => ({ path, content: null }));
  const message = 'Move the board to its own branch';
  return line.start(past, draftOf(board, { files: [...gone, ...contents], message, summary: message }, undefined));
}

function leadOf({ repository, store }: OwnBranch): string {
  const below = relative(repository.topLevel, store.project.root).replaceAll('\\', '/');
  return below && `${below}/`;
}

function storedFolders({ branch, folders }: History): string[] {
  return folders.map((folder) => leadOf(branch) + folder);
}

/** Where the branch keeps a file of the repository. Undefined for one that stays with the code. */
function placeOf({ branch, isOfBoard }: History, stored: string): string | undefined {
  const path = stored.slice(leadOf(branch).length);
  return isOfBoard(path) ? path : undefined;
}
