import { resolve } from 'node:path';
import { type Board, type Config, KanbanError, workPathsOf } from '@yurtle-kanban/board';
import type { FileChange } from '@yurtle-kanban/board/operations';
import {
  compareAndSwap,
  type Draft,
  fastForward,
  fetchBranch,
  findOrigin,
  leadingName,
  type Origin,
  type Pause,
  pathInRepository,
  type RemoteBranch,
  runPostCommit,
} from '@yurtle-kanban/git';
import { readRef } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import { boardAt } from '../history/commits.ts';
import { BoardMoved, tipOf, usualBranch } from '../own-branch/place.ts';
import type { CommitSource } from '../sources/commit.ts';
import { adviceOnCheckout } from '../with-code/checkout.ts';
import { gitPaths } from './checkout-guards.ts';
import { writeLocally } from './local.ts';
import { withWriteLock } from './lock.ts';
import { asLostRace } from './lost-race.ts';
import { commitMessage } from './message.ts';
import type { Planner } from './planner.ts';
import type { Landed, WriteOptions } from './result.ts';
import { ignoredNewFile, isPrivate, refuseMisplaced } from './unshared.ts';

/** Why a write that was to be pushed can only be local. */
type LocalOnly = string;

type Decision<Data> = Draft & Pick<Landed<Data>, 'board' | 'change'> & { localOnly: LocalOnly | undefined };

const OUTSIDE = 'the board is outside the repository';

/** Plans on origin's newest commit and pushes one commit on top of it. With nothing to push to, it commits locally. */
export async function writePushed<Data>(
  store: StoreContext,
  config: Config,
  planner: Planner<Data>,
  options: WriteOptions,
): Promise<Landed<Data>> {
  const origin = await originFor(store, config, options);
  const outcome =
    typeof origin === 'string'
      ? origin
      : await withWriteLock(store, (pause) => push(store, origin, config, planner, { ...options, pause }));
  if (typeof outcome !== 'string') return outcome;
  const landed = await writeLocally(store, planner, {
    ...options,
    commit: options.commit ?? (config.commit.auto || undefined),
  });
  const done = landed.recorded === 'committed' ? 'Committed locally' : 'Saved locally';
  return { ...landed, note: landed.change.files.length > 0 && !options.dryRun ? `${done}: ${outcome}` : undefined };
}

/** Fetches the branch of origin that holds the board. */
export async function fetchBoardBranch(origin: Origin, { sync }: Config, alsoIfThere?: string): Promise<RemoteBranch> {
  const fetched = await fetchBranch(origin, sync.branch ?? undefined, { holdsCode: true, alsoIfThere });
  if (fetched.tip || !sync.branch) return fetched;
  throw new KanbanError(
    'invalid_config',
    `${leadingName(origin.remote)} has no branch ${sync.branch}, which sync.branch names`,
    {
      hint: `Make it with: git push ${origin.remote} HEAD:refs/heads/${sync.branch}`,
    },
  );
}

async function originFor(store: StoreContext, config: Config, options: WriteOptions): Promise<Origin | LocalOnly> {
  const { root, repository } = store.project;
  if (!repository) return 'this folder is not in a git repository';
  const isOutside = (folder: string): boolean => pathInRepository(repository, resolve(root, folder)) === undefined;
  if (workPathsOf(config).every(isOutside)) return OUTSIDE;
  if (options.isPushImplied && !config.sync.push && isPrivate(store, config))
    return 'git ignores the board, so it is not pushed';
  return (await findOrigin(repository, config.sync.remote)) ?? 'there is no remote named origin';
}

async function push<Data>(
  store: StoreContext,
  origin: Origin,
  config: Config,
  planner: Planner<Data>,
  options: WriteOptions & { pause: Pause },
): Promise<Landed<Data> | LocalOnly> {
  const { repository, remote } = origin;
  // The old files stay on the code's branch for a while after a move, and nobody would read a write to them.
  const place = { repository, remote, branch: usualBranch(store.project), isNamed: false };
  const fetched = await fetchBoardBranch(origin, config, place.branch);
  if (tipOf(store.project, place)?.isMarked) throw new BoardMoved();
  const { branch } = fetched;
  // A first commit of ours would share no history with the user's, and pushing theirs is not for us to do.
  if (!fetched.tip && readRef(repository, 'HEAD')) {
    return `${remote} has no branch ${branch} yet. Share the board with: git push -u ${remote} ${branch}`;
  }

  const decide = async (tip: string | undefined, isRetry: boolean): Promise<Decision<Data>> => {
    const board = await boardAt(store, tip);
    const change = await planner.plan(board, { pushed: true }).catch((error) => {
      throw isRetry ? asLostRace(error) : error;
    });
    await refuseMisplaced(store, config, board, change);
    const files = storedFiles(board, change.files);
    const isUnasked = options.isPushImplied && !config.sync.push && !config.sync.branch;
    const ignored = isUnasked && ignoredNewFile(store, board, change);
    const localOnly = ignored ? `git ignores ${ignored}, so it is not pushed` : files ? undefined : OUTSIDE;
    const folders = gitPaths(store.project, workPathsOf(board.config));
    const message = commitMessage(config.commit.subject ? config : board.config, change.message, options.message);
    return {
      files: files && !localOnly && !options.dryRun ? files : new Map(),
      ...message,
      board,
      change,
      folders,
      localOnly,
    };
  };
  // A try holds the clone's lock, so that no local write picks the ID that it pushes. The pauses do not.
  const { draft, commit, tip } = await compareAndSwap(origin, fetched, decide, {
    pause: options.pause,
    onWait: (message) => store.warn(message),
  });
  if (draft.localOnly) return draft.localOnly;
  const checkout = tip && !options.dryRun ? await fastForward(repository, branch, tip) : 'current';
  if (commit) await runPostCommit(origin, branch, commit, draft);
  const note = commit ? adviceOnCheckout(config, checkout, branch, remote) : undefined;
  return { board: draft.board, change: draft.change, recorded: commit ? 'pushed' : 'none', commit, note };
}

/** By git's paths. Undefined if one of the files is outside the repository. */
function storedFiles(board: Board, files: readonly FileChange[]): Map<string, Uint8Array | null> | undefined {
  const stored = new Map<string, Uint8Array | null>();
  for (const { path, content } of files) {
    const place = (board.snapshot as CommitSource).storedPath(path);
    if (place === undefined) return undefined;
    stored.set(place, content);
  }
  return stored;
}
