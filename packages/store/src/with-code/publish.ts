import { type Board, firstFew, isTemplate, KanbanError, sameBytes, sameId, workPathsOf } from '@yurtle-kanban/board';
import { readFacts } from '@yurtle-kanban/board/load';
import { type FileChange, withChanges } from '@yurtle-kanban/board/operations';
import { shellWord } from '@yurtle-kanban/board/shell';
import { allocationFile } from '@yurtle-kanban/board/team/operations';
import { type Checkout, compareAndSwap, type Origin, type RemoteBranch, replacePublished } from '@yurtle-kanban/git';
import { unfinishedCommand } from '@yurtle-kanban/git/read';
import type { StoreContext } from '../context.ts';
import { boardAt } from '../history/commits.ts';
import { idOf } from '../id-in-file.ts';
import type { Conflict } from '../layout.ts';
import { gitPaths } from '../write/checkout-guards.ts';
import { addsConflictMarkers } from '../write/conflict-markers.ts';
import { applyFiles } from '../write/files.ts';
import { commitMessage } from '../write/message.ts';
import { notePushed } from './after-push.ts';
import { Comparison, type Content, hashOf } from './comparison.ts';
import { addToLedger } from './ledger.ts';
import { type MergedFile, mergeFiles } from './merge-files.ts';
import { unpublishedIn } from './unpublished.ts';

export interface Published {
  published: string[];
  conflicts: Conflict[];
  tip: string;
  checkout: Checkout;
}

const WAY_OUT = "Merge the board's branch with git, or undo the change here, then push again";

/** Pushes the checkout's changes to the board's files as one commit, merged by field. The caller holds the write lock. */
export async function publish(
  store: StoreContext,
  origin: Origin,
  fetched: RemoteBranch & { tip: string },
  agent: string | undefined,
): Promise<Published> {
  const command = unfinishedCommand(origin.repository);
  if (command)
    throw new KanbanError('git_failed', `A git ${command} is in progress, so nothing was published`, {
      hint: 'Finish it first.',
    });
  const disk = await store.loader.workingTree();
  const decide = async (tip: string = fetched.tip) => {
    const comparison = new Comparison(store, disk, tip);
    const changed = unpublishedIn(store, comparison);
    const conflicts = changed.length > 0 ? conflictsAmong(await boardAt(store, tip), changed) : [];
    const sent = changed.filter(({ path }) => !conflicts.some((conflict) => conflict.path === path));
    const names = [...new Set(sent.map(({ path, ours, theirs }) => idOf(path, ours ?? theirs) ?? path))];
    const subject = `Publish changes to ${firstFew(names, 3)}`;
    const files = [...sent.map(asChange), ...(await keepingIdsTaken(store, tip, sent, agent))];
    return {
      files: new Map(files.map(({ path, content }) => [comparison.remote.storedPath(path) as string, content])),
      paths: files.map(({ path }) => path),
      ...commitMessage(disk.config, subject, undefined),
      folders: gitPaths(store.project, workPathsOf(disk.config)),
      comparison,
      sent,
      conflicts,
    };
  };
  const {
    draft,
    commit,
    tip = fetched.tip,
  } = await compareAndSwap(origin, fetched, decide, { onWait: (message) => store.warn(message) });
  const { comparison, sent, conflicts, paths } = draft;
  const published = sent.map(({ path }) => path);
  if (commit) {
    notePushed(store, comparison.remote, paths, commit);
    const { head } = comparison;
    const base = (ours: Content): string | null => (ours ? Buffer.from(ours).toString('base64') : null);
    const worktree = origin.repository.gitDir;
    addToLedger(
      store.project,
      sent.map(({ path, ours }) => ({ path, hash: hashOf(ours), base: base(ours), tip: commit, head, worktree })),
    );
  }
  const checkout = await catchUpOn(store, origin, fetched.branch, tip, [...paths, ...comparison.committedHere()]);
  return { published, conflicts, tip, checkout };
}

/** An ID whose file is gone is recorded, so that it is never issued again. */
async function keepingIdsTaken(
  store: StoreContext,
  tip: string,
  sent: readonly MergedFile[],
  agent: string | undefined,
): Promise<FileChange[]> {
  const kept = new Set(sent.map(({ path, content }) => idOf(path, content)));
  const gone = sent.flatMap(({ path, theirs }) => idOf(path, theirs) ?? []).filter((id) => !kept.has(id));
  if (gone.length === 0) return [];
  const { snapshot } = withChanges(await boardAt(store, tip), sent.map(asChange));
  return allocationFile(snapshot, gone, await store.actor(agent), store.now());
}

/** A file counts as published only if it has nothing left that the remote lacks, even if it was saved again meanwhile. */
async function catchUpOn(
  store: StoreContext,
  { repository }: Origin,
  branch: string,
  tip: string,
  paths: string[],
): Promise<Checkout> {
  const comparison = new Comparison(store, await store.loader.workingTree(), tip);
  const settled = mergeFiles(comparison, [...new Set(paths)]).filter(
    ({ conflict, content, theirs }) => !conflict && sameBytes(content, theirs),
  );
  const message = 'Take the published files';
  const files = settled.filter(({ ours, theirs }) => !sameBytes(ours, theirs)).map(asChange);
  return replacePublished(repository, branch, tip, {
    paths: gitPaths(
      store.project,
      settled.map(({ path }) => path),
    ),
    prepare: () => applyFiles(store.project, { files, message, summary: message }),
  });
}

/** What does not merge, or would leave the team's board broken, stays here. */
function conflictsAmong(remote: Board, changed: readonly MergedFile[]): Conflict[] {
  const conflicts = changed.flatMap((file) => {
    const reason = file.conflict ? `${file.conflict}. ${WAY_OUT}` : faultIn(file);
    return reason ? { path: file.path, reason } : [];
  });
  const sound = changed.filter(({ path }) => !conflicts.some((conflict) => conflict.path === path));
  const after = withChanges(remote, sound.map(asChange));
  const twins = sound.flatMap(({ path, content, theirs }) => {
    const id = idOf(path, content);
    if (!id || id === idOf(path, theirs)) return [];
    const isTaken = after.source.files.some((file) => file.path !== path && sameId(file.facts.id ?? '', id));
    return isTaken
      ? {
          path,
          reason: `Another item has the ID ${id}. Give yours a new one with: yurtle-kanban renumber ${id} --file ${shellWord(path)} --no-push`,
        }
      : [];
  });
  return [...conflicts, ...twins];
}

function faultIn({ path, content, theirs }: MergedFile): string | undefined {
  if (!content) return undefined;
  if (addsConflictMarkers(content, theirs)) return 'It has conflict markers. Choose a side, then push again';
  const facts = path.endsWith('.md') && !isTemplate(path) ? readFacts(content) : undefined;
  return facts?.kind === 'unreadable' ? `It cannot be read: ${facts.faults?.[0]?.message}` : undefined;
}

function asChange({ path, content }: MergedFile): FileChange {
  return { path, content: content ?? null };
}
