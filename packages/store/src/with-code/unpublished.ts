import { type Board, isScannedPath, isTemplate, sameBytes } from '@yurtle-kanban/board';
import { readFacts } from '@yurtle-kanban/board/load';
import { ignoredPaths, lastFetched } from '@yurtle-kanban/git/read';
import { isSettingsFile } from '../board-files.ts';
import type { StoreContext } from '../context.ts';
import { requireRepository } from '../history/commits.ts';
import { idOf } from '../id-in-file.ts';
import type { UnpublishedFile } from '../layout.ts';
import { gitPaths } from '../write/checkout-guards.ts';
import type { WriteOptions } from '../write/result.ts';
import { Comparison, type Content } from './comparison.ts';
import { mergeShown } from './layer.ts';
import { type MergedFile, mergeFiles } from './merge-files.ts';
import { isPushed, isShared } from './settings.ts';

/** The board's files whose changes in this checkout the remote lacks. */
export function unpublishedIn(store: StoreContext, comparison: Comparison): MergedFile[] {
  const { ours, theirs, disk } = comparison;
  const differing = [...new Set([...ours.keys(), ...theirs.keys()])].filter(
    (path) => ours.get(path) !== theirs.get(path),
  );
  const changed = mergeFiles(comparison, differing.sort()).filter(
    (file) => (file.conflict || !sameBytes(file.content, file.theirs)) && isPartOfBoard(disk, file),
  );
  // A board with a branch of its own is often kept out of the code's commits.
  const mayBePrivate = changed.filter(
    (file) => !file.theirs && (isSettingsFile(file.path) || !disk.config.sync.branch),
  );
  const stored = (path: string): string => gitPaths(store.project, [path])[0] ?? '';
  const ignored = new Set(
    ignoredPaths(
      requireRepository(store),
      gitPaths(
        store.project,
        mayBePrivate.map(({ path }) => path),
      ),
    ),
  );
  return changed.filter(({ path }) => stored(path) !== '' && !ignored.has(stored(path)));
}

/** As `unpublishedIn`, against the remote as it was last fetched. */
export async function unpublished(store: StoreContext): Promise<UnpublishedFile[]> {
  const comparison = await compareWithFetched(store);
  return (comparison ? unpublishedIn(store, comparison) : []).map(({ path, ours, theirs, content }) => ({
    path,
    id: idOf(path, ours ?? theirs),
    change: !ours || !content ? 'removed' : theirs ? 'changed' : 'added',
  }));
}

export async function sharedVersion(store: StoreContext, path: string, options: WriteOptions): Promise<Content> {
  const config = await store.loader.config();
  const comparison = isPushed(config, options) ? await compareWithFetched(store) : undefined;
  if (!comparison) return undefined;
  const isOverlaid = !store.options.local && (isShared(config) || comparison.pushed.has(path));
  const [shown] = isOverlaid ? mergeShown(comparison, [path]) : [];
  return shown ? shown.theirs : comparison.sidesOf([path])[0]?.base;
}

async function compareWithFetched(store: StoreContext): Promise<Comparison | undefined> {
  const { repository } = store.project;
  const tip = repository && lastFetched(repository, (await store.loader.config()).sync)?.tip;
  return tip ? new Comparison(store, await store.loader.workingTree(), tip) : undefined;
}

/** Other Markdown beside the items, such as a README, belongs to the code. */
function isPartOfBoard({ config }: Board, { path, ours, theirs }: MergedFile): boolean {
  if (!isScannedPath(config, path) || isSettingsFile(path)) return true;
  const isItem = (content: Content): boolean => {
    const facts = content && readFacts(content);
    return facts !== undefined && (facts.kind === 'unreadable' || facts.id !== undefined || facts.status !== undefined);
  };
  return isTemplate(path) || isItem(ours) || isItem(theirs);
}
