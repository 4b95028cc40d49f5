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
import { boardAt, requireRepository } from '../history/commits.ts';
import { BoardMoved, tipOf, usualBranch } from '../own-branch/place.ts';
import type { CommitSource } from '../sources/commit.ts';
import { notePushed } from '../with-code/after-push.ts';
import { adviceOnCheckout } from '../with-code/checkout.ts';
import { gitPaths } from './checkout-guards.ts';
import { type Lead, landTogether } from './gathering.ts';
import { type GroupDraft, type Member, type Outcome, outcomesOf, planGroup } from './group.ts';
import { writeLocally } from './local.ts';
import { withWriteLock } from './lock.ts';
import { commitMessage } from './message.ts';
import type { Planner } from './planner.ts';
import type { Landed, WriteOptions } from './result.ts';
import { ignoredNewFile, isPrivate, refuseMisplaced } from './unshared.ts';

/** Says why a write that was to be pushed can only be local. */
class LocalOnly extends Error {}

const OUTSIDE = 'the board is outside the repository';

/** Plans on origin's newest commit and pushes one commit on top of it. With nothing to push to, it commits locally. */
export async function writePushed<Data>(
  store: StoreContext,
  config: Config,
  planner: Planner<Data>,
  options: WriteOptions,
): Promise<Landed<Data>> {
  try {
    requirePushable(store, config, options);
    const { dryRun } = options;
    const lead: Lead = async (close) => {
      const origin = await findOrigin(requireRepository(store), config.sync.remote);
      if (!origin) throw new LocalOnly('there is no remote named origin');
      return withWriteLock(store, (pause) => push(store, origin, config, close, { pause, dryRun }));
    };
    const member = memberOf(store, config, planner, options);
    // The same config is the same object, for as long as its files do not change.
    return await landTogether(dryRun ? member : config, member, lead);
  } catch (error) {
    if (!(error instanceof LocalOnly)) throw error;
    return writeInstead(store, config, planner, options, error.message);
  }
}

async function writeInstead<Data>(
  store: StoreContext,
  config: Config,
  planner: Planner<Data>,
  options: WriteOptions,
  why: string,
): Promise<Landed<Data>> {
  const landed = await writeLocally(store, planner, {
    ...options,
    commit: options.commit ?? (config.commit.auto || undefined),
  });
  const done = landed.recorded === 'committed' ? 'Committed locally' : 'Saved locally';
  return { ...landed, note: landed.change.files.length > 0 && !options.dryRun ? `${done}: ${why}` : undefined };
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

function requirePushable(store: StoreContext, config: Config, options: WriteOptions): void {
  const { root, repository } = store.project;
  if (!repository) throw new LocalOnly('this folder is not in a git repository');
  const isOutside = (folder: string): boolean => pathInRepository(repository, resolve(root, folder)) === undefined;
  if (workPathsOf(config).every(isOutside)) throw new LocalOnly(OUTSIDE);
  if (options.isPushImplied && !config.sync.push && isPrivate(store, config))
    throw new LocalOnly('git ignores the board, so it is not pushed');
}

function memberOf<Data>(
  store: StoreContext,
  config: Config,
  planner: Planner<Data>,
  options: WriteOptions,
): Member<Data> {
  const plan: Member<Data>['plan'] = async (board, base, isRepeat) => {
    const change = await planner.plan(board, { pushed: true, base, isRepeat });
    await refuseMisplaced(store, config, base, change);
    const files = storedFiles(base, change.files);
    const isUnasked = options.isPushImplied && !config.sync.push && !config.sync.branch;
    const ignored = isUnasked && ignoredNewFile(store, board, change);
    if (ignored) throw new LocalOnly(`git ignores ${ignored}, so it is not pushed`);
    if (!files) throw new LocalOnly(OUTSIDE);
    const draft: Draft = {
      files: options.dryRun ? new Map() : files,
      ...commitMessage(config.commit.subject ? config : board.config, change.message, options.message),
      author: options.author,
      folders: gitPaths(store.project, workPathsOf(board.config)),
    };
    return { change, draft };
  };
  return { writeId: options.dryRun ? undefined : options.writeId, plan };
}

async function push(
  store: StoreContext,
  origin: Origin,
  config: Config,
  close: () => Member[],
  { pause, dryRun }: { pause: Pause; dryRun: boolean | undefined },
): Promise<Outcome[]> {
  const { repository, remote } = origin;
  // The old files stay on the code's branch for a while after a move, and nobody would read a write to them.
  const place = { repository, remote, branch: usualBranch(store.project), isNamed: false };
  const fetched = await fetchBoardBranch(origin, config, place.branch);
  if (tipOf(store.project, place)?.isMarked) throw new BoardMoved();
  const { branch } = fetched;
  // A first commit of ours would share no history with the user's, and pushing theirs is not for us to do.
  if (!fetched.tip && readRef(repository, 'HEAD')) {
    throw new LocalOnly(`${remote} has no branch ${branch} yet. Share the board with: git push -u ${remote} ${branch}`);
  }

  const decide = async (tip: string | undefined, isRetry: boolean): Promise<GroupDraft> => {
    const past = { repository, tip, boardAt: (commit: string) => boardAt(store, commit) };
    return planGroup(await boardAt(store, tip), close(), { isRetry, past });
  };
  // A try holds the clone's lock, so that no local write picks the ID that it pushes. The pauses do not.
  const swapped = await compareAndSwap(origin, fetched, decide, { pause, onWait: (message) => store.warn(message) });
  const { draft, commit, tip } = swapped;
  const follows = tip && !dryRun && draft.turns.some((turn) => 'change' in turn);
  const checkout = follows ? await fastForward(repository, branch, tip) : 'current';
  if (commit) {
    await runPostCommit(origin, branch, commit, draft);
    const changes = draft.turns.flatMap((turn) =>
      'change' in turn && turn.step !== undefined ? turn.change.files : [],
    );
    notePushed(store, draft.base.snapshot as CommitSource, [...new Set(changes.map(({ path }) => path))], commit);
  }
  return outcomesOf(repository, swapped, 'pushed', adviceOnCheckout(config, checkout, branch, remote));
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
