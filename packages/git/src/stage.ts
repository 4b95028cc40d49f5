import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { discard } from '@yurtle-kanban/system';
import type { Origin } from './origin.ts';
import { ownFolderOf } from './repository.ts';
import { git } from './run.ts';
import { makeScratchFolder } from './scratch.ts';
import { borrowFiles } from './stage-files.ts';
import { GIT_STATE, makeStageRepository } from './stage-repository.ts';
import { NO_HOOKS, nameList, namesIn } from './syntax.ts';

export interface Scene {
  /** What HEAD is, and is called. */
  commit: string | undefined;
  branch: string | undefined;
  /** What is staged. */
  tree: string;
  /** The files that are there as the tree has them. */
  paths: readonly string[];
  /** Below these, so is every Markdown file. All else is as the checkout has it. */
  folders: readonly string[];
}

export interface Stage {
  folder: string;
  /** Runs a command of ours there, which starts no hook. */
  git(args: string[], paths?: readonly string[]): Promise<string>;
}

const ABANDONED_MS = 24 * 60 * 60_000;

/**
 * Runs `work` in a throwaway checkout that looks to a hook like one in which a commit is being made by hand.
 * The user's files, index, refs and stash stay as they are, also if the process is killed.
 */
export async function onStage<T>(origin: Origin, scene: Scene, work: (stage: Stage) => Promise<T>): Promise<T> {
  const { topLevel, commonDir } = origin.repository;
  // Inside the git folder, where the user's conditional settings apply.
  const folder = makeScratchFolder(join(ownFolderOf(origin.repository), 'stages'), 'stage-', ABANDONED_MS);
  const stage: Stage = {
    folder,
    git: (args, paths = []) => git(folder, [...NO_HOOKS, '--literal-pathspecs', ...args], { input: nameList(paths) }),
  };
  try {
    await makeStageRepository(origin, join(folder, '.git'), { ...scene, hashLength: scene.tree.length });
    const tracked = await furnish(stage, topLevel, scene);
    const before = new Set([...readdirSync(folder), ...Array.from(tracked, (path) => path.replace(/\/.*/s, ''))]);
    try {
      return await work(stage);
    } finally {
      keepNew(folder, topLevel, (name) => !before.has(name));
      keepNew(join(folder, '.git'), commonDir, (name) => !GIT_STATE.test(name));
    }
  } finally {
    discard(folder);
  }
}

/** Fills the index and the folder, and gives the paths of the tree. */
async function furnish(stage: Stage, checkout: string, { tree, paths, folders }: Scene): Promise<Set<string>> {
  const differing = ['diff-index', '--name-only', '-z', tree, '--', ...folders.map((folder) => folder || '.')];
  const stale = folders.length > 0 ? namesIn(await git(checkout, ['--literal-pathspecs', ...differing])) : [];
  const shown = [...new Set([...paths, ...stale.filter((path) => /\.md$/i.test(path))])];

  await stage.git(['read-tree', tree]);
  const tracked = new Set(namesIn(await stage.git(['ls-files', '-z'])));
  const { copied, linked } = borrowFiles(checkout, stage.folder, shown, tracked);
  const patterns = linked.filter((path) => !tracked.has(path)).map((path) => `/${path.replace(/[\\*?[ ]/g, '\\$&')}\n`);
  writeFileSync(join(stage.folder, '.git/BORROWED'), patterns.join(''));
  const written = shown.filter((path) => tracked.has(path));
  await stage.git(['checkout-index', '--index', '-z', '--stdin'], written);

  // Git must take no borrowed file for a change. Unchanged copies stay visible: lint-staged looks for its config so.
  const hide = ['update-index', '--skip-worktree', '-z', '--stdin'];
  const present = new Set([...written, ...copied]);
  const absent = [...tracked].filter((path) => !present.has(path));
  await stage.git(hide, absent);
  await stage.git(
    hide,
    namesIn(await stage.git(['ls-files', '--modified', '-z'])).filter((path) => copied.includes(path)),
  );
  await stage.git(['update-index', '-q', '--refresh']);
  return tracked;
}

/** A log or a cache that a hook starts ends up where a local commit would have left it. */
function keepNew(from: string, to: string, isNew: (name: string) => boolean): void {
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    if (entry.isSymbolicLink() || !isNew(entry.name) || existsSync(join(to, entry.name))) continue;
    cpSync(join(from, entry.name), join(to, entry.name), { recursive: true, verbatimSymlinks: true });
  }
}
