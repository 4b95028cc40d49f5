// Every command asks where the board is, so this reads a few small files and usually starts no process.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { CONFIG_FILES, KanbanError } from '@yurtle-kanban/board';
import type { Repository } from '@yurtle-kanban/git/locate';
import {
  isBranchName,
  newestCommit,
  privateRef,
  readFirstAt,
  readRef,
  remoteName,
  trackingRef,
} from '@yurtle-kanban/git/read';
import { readCachedJson, writeCachedJson } from '../cache/cache-file.ts';
import { fileNameFor } from '../cache/places.ts';
import type { StoreContext } from '../context.ts';
import type { Project } from '../project.ts';
import { folderSnapshot } from '../sources/folder.ts';

/** The branch that a project's own board would be on. */
export interface Place {
  repository: Repository;
  branch: string;
  /** Undefined for a clone without one, whose board is a local branch. */
  remote: string | undefined;
  /** Whether the checkout's config names the branch. */
  isNamed: boolean;
  /** Whether a copy of the board, such as a fork's, says that it lives on this remote. */
  isReferredTo?: boolean;
}

export interface Tip {
  commit: string;
  /** Whether its config says that it is the board. */
  isMarked: boolean;
  /** Its config's `sync.remote`. */
  remote?: string | undefined;
}

/** By cache file. */
const knownTips = new Map<string, (Tip & { key: string }) | undefined>();

export const FOUND_THE_BOARD = "Found the team's board on its own branch. This clone now uses it";

/** A write's own fetch has shown that the board is on its own branch now. Nothing was written. */
export class BoardMoved extends Error {}

export async function placeOf({ project, loader }: StoreContext): Promise<Place | undefined> {
  const { root, repository } = project;
  const disk = folderSnapshot(root);
  const mayPoint = CONFIG_FILES.some((file) => /own.branch|remote/i.test(textOf(disk.read(file))));
  const sync = mayPoint ? (await loader.config()).sync : undefined;
  if (!repository && sync?.ownBranch) {
    throw new KanbanError(
      'usage',
      `This board lives on the branch ${sync.ownBranch}, and ${root} is in no repository`,
      {
        hint: 'Run the command in a clone. There, `sync --push` publishes the edits made in a folder from `checkout`.',
      },
    );
  }
  if (!repository) return undefined;
  const branch = sync?.ownBranch ? requireBranchName(sync.ownBranch) : usualBranch(project);
  const place = { repository, branch, remote: remoteName(repository, sync?.remote), isNamed: Boolean(sync?.ownBranch) };
  const named = tipOf(project, place)?.remote;
  const isElsewhere = named && named !== place.remote && remoteName(repository, named);
  return isElsewhere ? { ...place, remote: named, isReferredTo: true } : place;
}

/** `kanban`, or `kanban-services-api` for a project in `services/api`. */
export function usualBranch({ root, repository }: Project): string {
  const below = relative(repository?.topLevel ?? root, root);
  if (below === '') return 'kanban';
  return `kanban-${/^[\w\\/-]+$/.test(below) ? below.replace(/[\\/]/g, '-') : fileNameFor(below)}`;
}

export function requireBranchName(name: string): string {
  if (isBranchName(name)) return name;
  throw new KanbanError('invalid_config', `Not a name for the board's branch: ${name}`, {
    hint: 'Use letters, digits, dashes and slashes, such as kanban or boards/api.',
  });
}

/** The newest commit of the branch that this clone has, by any kind of fetch. Before the first, the local branch's. */
export function tipOf({ cacheFolder }: Project, { repository, branch, remote }: Place): Tip | undefined {
  const refs = remote ? [trackingRef(remote, branch), privateRef(remote, branch)] : [];
  const fetched = refs.flatMap((ref) => readRef(repository, ref) ?? []);
  const commits = fetched.length > 0 ? fetched : (readRef(repository, `refs/heads/${branch}`)?.split(' ') ?? []);
  if (!commits[0]) return undefined;

  const [key, cacheFile] = [
    [branch, ...commits].join(' '),
    join(cacheFolder, `own-branch-tip-${fileNameFor(remote ?? '')}`),
  ];
  if (knownTips.get(cacheFile)?.key !== key) knownTips.set(cacheFile, readCachedJson(cacheFile));
  const known = knownTips.get(cacheFile);
  if (known?.key === key) return known;
  const commit = (new Set(commits).size > 1 && newestCommit(repository, commits)) || commits[0];
  const config = readFirstAt(repository, commit, CONFIG_FILES);
  const isMarked = namesBranch(config, branch);
  const tip = {
    commit,
    isMarked,
    remote: isMarked ? /^[^#\n]*\bremote["']?\s*: *["']?([\w./-]+)/im.exec(textOf(config))?.[1] : undefined,
  };
  writeCachedJson(cacheFile, { key, ...tip });
  knownTips.set(cacheFile, { key, ...tip });
  return tip;
}

/** By the text alone, so that a config with a fault is reported rather than passed over. */
export function namesBranch(config: Uint8Array | undefined, branch: string): boolean {
  const marks = textOf(config).matchAll(/^[^#\n]*\bown[_-]branch["']?\s*:\s*["']?([\w./-]+)/gim);
  return [...marks].some(([, name]) => name === branch);
}

/** Holds what a clone and its worktrees know of one board's branch. It is the user's data, and no cache. */
export function stateFolderOf({ stateFolder }: Project, branch: string): string {
  return join(stateFolder, 'branches', encodeURIComponent(branch));
}

/** What to say of writes that wait for a branch which no longer holds the board. */
export function strandedWrites(project: Project, branch: string): string | undefined {
  const file = join(stateFolderOf(project, branch), 'outbox.json');
  const writes = existsSync(file) ? summariesIn(file) : [];
  if (writes.length === 0) return undefined;
  return `The board has left the branch ${branch}, and writes still wait for it: ${writes.join('; ')}. Make them again, then delete ${file}`;
}

function summariesIn(outbox: string): string[] {
  try {
    return JSON.parse(readFileSync(outbox, 'utf8')).entries.map(({ summary }: { summary: string }) => summary);
  } catch {
    return ['their file cannot be read'];
  }
}

/** Without the zeros of UTF-16, which is enough to find an ASCII word. */
function textOf(bytes: Uint8Array | undefined): string {
  return bytes ? Buffer.from(bytes).toString('latin1').replaceAll('\0', '') : '';
}
