// Edits that were made to files: in a folder from `checkout`, or on a code branch that still holds the old board.
import { join, relative, resolve } from 'node:path';
import { CONFIG_FILES, type Config, counted, SETTINGS_FOLDERS, workPathsOf } from '@yurtle-kanban/board';
import { readFacts } from '@yurtle-kanban/board/load';
import { blobHash } from '@yurtle-kanban/git/hash';
import { pathInRepository } from '@yurtle-kanban/git/locate';
import { blobsInHistory, fileLog, readBlobs, readRef } from '@yurtle-kanban/git/read';
import { attachmentsIn, filesBelow, settingsFilesIn } from '../board-files.ts';
import { idOf } from '../id-in-file.ts';
import { folderSnapshot } from '../sources/folder.ts';
import { markdownBelow } from '../sources/names.ts';
import type { OwnBranch } from './branch.ts';
import { basesOf, type FolderState, readFolders } from './folders.ts';
import { namesBranch } from './place.ts';
import { viewOf } from './view.ts';

export interface HandEdit {
  /** The folder from `checkout` that holds it. Undefined in the code's checkout. */
  folder: string | undefined;
  path: string;
  /** From the project's root. */
  shownPath: string;
  id: string | null;
  /** The version that it started from, and the path that this had. Undefined for a new file. */
  base: { path: string; content: Uint8Array; wasPending?: boolean } | undefined;
  /** Undefined for a file that was removed. */
  content: Uint8Array | undefined;
}

/** The old files that this clone has published, by path, oldest first. Each is in base64, as it was then. */
export type Carried = Record<string, { head: string | undefined; content: string }[]>;

export async function handEdits(branch: OwnBranch): Promise<HandEdit[]> {
  const { tip, config } = await viewOf(branch);
  const folders = readFolders(branch);
  const inFolders = Object.entries(folders).flatMap(([folder, state]) => editsInFolder(branch, config, folder, state));
  return folders[branch.store.project.root] ? inFolders : inFolders.concat(editsInCheckout(branch, tip, config));
}

export async function warnOfOldEdits(branch: OwnBranch): Promise<void> {
  const count = (await handEdits(branch)).filter(({ folder }) => !folder).length;
  if (count === 0) return;

  branch.store.warn(
    `This checkout has edits in ${counted(count, 'file')} of the old board, which are not shown. Carry them over with: yurtle-kanban sync --push`,
  );
}

function editsInFolder(branch: OwnBranch, config: Config, folder: string, state: FolderState): HandEdit[] {
  const { bases, drafts = {} } = state;
  const files = folderSnapshot(folder);
  // A walk from the top passes hidden folders by.
  const hidden = [...SETTINGS_FOLDERS, ...workPathsOf(config).filter((path) => /(^|\/)\.[^./]/.test(path))];
  const paths = new Set([...Object.keys(bases), ...['', ...hidden].flatMap((each) => filesBelow(files, each))]);
  const changed = [...paths].flatMap((path) => {
    const content = files.read(path);
    const isLitter = !bases[path] && /(~|\.(swp|tmp|bak|orig))$/.test(path);
    return isLitter || (content && blobHash(content)) === bases[path] ? [] : { path, content };
  });
  const started = basesOf(
    branch,
    state,
    changed.map(({ path }) => path),
  );
  const edits = changed.map(({ path, content }): HandEdit => {
    const base = started.get(path);
    const shownPath = relative(branch.store.project.root, join(folder, path)).replaceAll('\\', '/');
    return {
      folder,
      path,
      shownPath,
      id: idOf(path, content ?? base),
      base: base && { path, content: base, wasPending: (bases[path] ?? '') in drafts },
      content,
    };
  });
  return withRenames(edits);
}

/** A removed file and a new one with its ID are one item that was renamed. */
function withRenames(edits: HandEdit[]): HandEdit[] {
  const removed = new Map(edits.flatMap((edit) => (!edit.content && edit.id ? [[edit.id, edit]] : [])));
  const moved = new Set<HandEdit>();
  for (const edit of edits) {
    const old = edit.base ? undefined : removed.get(edit.id ?? '');
    if (!old || moved.has(old)) continue;
    edit.base = old.base;
    moved.add(old);
  }
  return edits.filter((edit) => !moved.has(edit));
}

/** The branch holds the history that the files had, so a version that is not in it is an edit since the move. */
function editsInCheckout(branch: OwnBranch, tip: string, config: Config): HandEdit[] {
  const { repository, store } = branch;
  const { root } = store.project;
  const disk = folderSnapshot(root);
  const visited = new Set<string>();
  const isPointer = (path: string): boolean =>
    CONFIG_FILES.some((file) => file === path) && namesBranch(disk.read(path), branch.name);
  const items = workPathsOf(config).flatMap((folder) => markdownBelow(root, folder, visited));
  const paths = [
    ...new Set([...settingsFilesIn(disk).filter((path) => !isPointer(path)), ...items, ...attachmentsIn(disk, config)]),
  ];
  if (paths.length === 0) return [];

  const published = blobsInHistory(repository, tip);
  const carried = branch.readState<Carried>('carried.json') ?? {};
  const head = readRef(repository, 'HEAD');
  const baseOf = (path: string): HandEdit['base'] => {
    const stored = pathInRepository(repository, resolve(root, path));
    const log = head && stored ? fileLog(repository, head, stored) : [];
    // What was carried counts only where this branch has that version, or has not moved since.
    const own = carried[path]?.findLast(
      (each) => each.head === head || log.some(({ after }) => after === hashOf(each.content)),
    );
    if (own) return { path, content: Buffer.from(own.content, 'base64') };
    const version = log.find(({ after = '' }) => published.has(after));
    const [content] = readBlobs(repository, version?.after ? [version.after] : []).values();
    return (
      version &&
      content && { path: relative(root, join(repository.topLevel, version.path)).replaceAll('\\', '/'), content }
    );
  };
  return paths.flatMap((path): HandEdit | [] => {
    const onDisk = disk.read(path);
    if (!onDisk || published.has(blobHash(onDisk))) return [];
    // Git may have given the checkout other line ends than it stores.
    const plain = Buffer.from(Buffer.from(onDisk).toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
    if (published.has(blobHash(plain)) || carried[path]?.some((each) => hashOf(each.content) === blobHash(onDisk)))
      return [];
    const id = idOf(path, onDisk);
    // A note beside the items was never part of the board.
    if (items.includes(path) && readFacts(onDisk).kind === 'note') return [];
    return { folder: undefined, path, shownPath: path, id, base: baseOf(path), content: onDisk };
  });
}

function hashOf(base64: string): string {
  return blobHash(Buffer.from(base64, 'base64'));
}
