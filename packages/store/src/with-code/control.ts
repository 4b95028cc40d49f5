import { join, resolve } from 'node:path';
import { Board, CONTROL_FILE, type Config, type Control } from '@yurtle-kanban/board';
import { pathInRepository, type Repository } from '@yurtle-kanban/git/locate';
import { lastFetched, lastFetchTime, listFiles, readBlobs } from '@yurtle-kanban/git/read';
import { readCachedJson, writeCachedJson } from '../cache/cache-file.ts';
import type { StoreContext } from '../context.ts';
import type { ControlStatus } from '../layout.ts';
import type { Project } from '../project.ts';

/** Whether the team is halted. Origin's word counts, whatever branch is checked out. Uses no network. */
export async function controlStatus({ project, options }: StoreContext, config: Config): Promise<ControlStatus> {
  const repository = options.at === undefined ? project.repository : undefined;
  const fetched = repository && lastFetched(repository, config.sync);
  if (!fetched) return { ...config.control, source: 'worktree', fetchedAt: null };
  const control = await controlAt(project, repository, fetched.tip);
  return {
    ...control,
    source: 'remote',
    fetchedAt: lastFetchTime(repository, fetched.branch, config.sync.remote) ?? null,
  };
}

/** The board with the halt that `controlStatus` gives, instead of that of its own file. */
export async function withTeamControl(store: StoreContext, board: Board): Promise<Board> {
  const { source: _source, fetchedAt: _fetchedAt, ...control } = await controlStatus(store, board.config);
  if (control.mode === 'running' && board.config.control.mode === 'running') return board;
  return new Board({ ...board.source, config: { ...board.config, control } });
}

/** Kept for the last commit asked about, so that `next` starts no git process. */
async function controlAt({ root, cacheFolder }: Project, repository: Repository, commit: string): Promise<Control> {
  const cacheFile = join(cacheFolder, 'control');
  const cached = readCachedJson<{ commit: string; control: Control }>(cacheFile);
  if (cached?.commit === commit) return cached.control;

  const path = pathInRepository(repository, resolve(root, CONTROL_FILE));
  const hashes = path ? listFiles(repository, commit, [path]).map(({ hash }) => hash) : [];
  const [bytes] = readBlobs(repository, hashes).values();
  const control: Control = bytes
    ? (await import('@yurtle-kanban/board/load')).readControl(bytes)
    : { mode: 'running', reason: null, by: null, at: null };
  writeCachedJson(cacheFile, { commit, control });
  return control;
}
