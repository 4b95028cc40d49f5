import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Draft } from './draft.ts';
import { GitError } from './errors.ts';
import { secondMessage } from './message.ts';
import { hasHook, type Origin } from './origin.ts';
import { currentBranch, readRef } from './refs.ts';
import { git, tryGit } from './run.ts';
import { onStage, type Stage } from './stage.ts';
import { namesIn } from './syntax.ts';

/** A draft as the hooks have left it. */
export interface Reviewed {
  /** Those of its files that a hook changed and staged again. */
  reformatted: Map<string, Uint8Array>;
  message: string;
}

const BEFORE_COMMIT = ['pre-commit', 'prepare-commit-msg', 'commit-msg'];
const MESSAGE_FILE = '.git/COMMIT_EDITMSG';

export function isReviewed(origin: Origin, draft: Draft): boolean {
  return !draft.skipPreCommit && BEFORE_COMMIT.some((name) => hasHook(origin, name));
}

/** Runs the hooks that come before a commit. Of what they stage, only changes to the draft's own files count. */
export async function reviewDraft(
  origin: Origin,
  draft: Draft,
  { parent, tree }: { parent: string | undefined; tree: string },
): Promise<Reviewed> {
  if (!isReviewed(origin, draft)) return { reformatted: new Map(), message: draft.message };
  const scene = { commit: parent, branch: currentBranch(origin.repository), tree, ...shownOf(draft) };
  return onStage(origin, scene, async (stage) => {
    await runHook(origin, stage.folder, 'pre-commit');
    const message = await reviewMessage(origin, stage, draft.message).catch((error: Error) => {
      const second = secondMessage(draft, error.message);
      if (second === undefined) throw error;
      return reviewMessage(origin, stage, second);
    });
    return { reformatted: await restaged(stage, draft, parent, tree), message };
  });
}

/** Runs the post-commit hook for a pushed commit. As in git, its failure changes nothing. */
export async function runPostCommit(origin: Origin, branch: string, commit: string, draft: Draft): Promise<void> {
  if (draft.skipPreCommit || !hasHook(origin, 'post-commit')) return;
  const { topLevel } = origin.repository;
  const run = (folder: string): Promise<unknown> => tryGit(folder, ['hook', 'run', 'post-commit']);
  if (readRef(origin.repository, 'HEAD') === commit) await run(topLevel);
  else {
    const tree = await git(topLevel, ['rev-parse', `${commit}^{tree}`]);
    await onStage(origin, { commit, branch, tree, ...shownOf(draft) }, ({ folder }) => run(folder));
  }
}

function shownOf({ files, folders = [] }: Draft): { paths: string[]; folders: readonly string[] } {
  return { paths: [...files.keys()], folders };
}

async function reviewMessage(origin: Origin, { folder }: Stage, message: string): Promise<string> {
  writeFileSync(join(folder, MESSAGE_FILE), `${message.trimEnd()}\n`);
  await runHook(origin, folder, 'prepare-commit-msg', MESSAGE_FILE, 'message');
  await runHook(origin, folder, 'commit-msg', MESSAGE_FILE);
  const reviewed = readFileSync(join(folder, MESSAGE_FILE), 'utf8').trim();
  if (reviewed === '') throw new GitError('hook_refused', "A git hook left the commit's message empty.");
  return reviewed;
}

async function restaged(
  stage: Stage,
  draft: Draft,
  parent: string | undefined,
  tree: string,
): Promise<Reviewed['reformatted']> {
  const differingFrom = async (base: string, ...flags: string[]): Promise<string[]> =>
    namesIn(await stage.git(['diff-index', '--cached', '--name-only', '-z', ...flags, base]));
  const changed = (await differingFrom(tree, '--diff-filter=M')).filter((path) => draft.files.get(path));
  if (changed.length === 0) return new Map();
  // The write would otherwise be reported as made.
  if (parent && !(await differingFrom(parent)).some((path) => draft.files.has(path))) {
    throw new GitError('hook_refused', `The pre-commit hook undid the change to ${changed[0]}.`);
  }
  await stage.git(['checkout-index', '--force', '-z', '--stdin'], changed);
  return new Map(changed.map((path) => [path, readFileSync(join(stage.folder, path))]));
}

async function runHook(origin: Origin, folder: string, name: string, ...args: string[]): Promise<void> {
  if (!hasHook(origin, name)) return;
  const env = { GIT_INDEX_FILE: join(folder, '.git/index'), GIT_EDITOR: ':' };
  const outcome = await tryGit(folder, ['hook', 'run', name, '--', ...args], { env });
  if (outcome.status === 0) return;
  throw new GitError('hook_refused', `The ${name} hook refused the commit.\n${outcome.stderr}`.trim());
}
