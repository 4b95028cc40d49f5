import { type Board, CONFIG_FILES, type Config, isScannedPath, KanbanError, sameBytes } from '@yurtle-kanban/board';
import { mergeBase, readRef } from '@yurtle-kanban/git/read';
import { isSettingsFile } from '../board-files.ts';
import { writeCachedJson } from '../cache/cache-file.ts';
import type { StoreContext } from '../context.ts';
import { idOf } from '../id-in-file.ts';
import { Comparison, type Content, hashOf } from './comparison.ts';
import { readLedger } from './ledger.ts';
import { type MergedFile, mergeFiles } from './merge-files.ts';
import type { Layer } from './overlay-snapshot.ts';
import { isShared } from './settings.ts';

/** Works out what reads show in place of the checkout's files, and caches it. */
export async function makeLayer(
  store: StoreContext,
  disk: Board,
  tip: string,
  key: string,
  cacheFile: string,
): Promise<Layer> {
  const { comparison, fault } = await compareBoards(store, disk, tip);
  const merged = mergeShown(comparison).filter(({ path }) => !fault || !isSettingsFile(path));
  const differing = merged.filter(({ content, ours }) => !sameBytes(content, ours));
  const contentsOf = (isWanted: (file: MergedFile) => boolean): Record<string, string> =>
    Object.fromEntries(differing.filter(isWanted).map(({ content }) => [hashOf(content), base64(content) ?? '']));
  const paths = merged.map(({ path }) => path);
  const isItem = (path: string): boolean => isScannedPath(disk.config, path);
  const layer: Layer = {
    key,
    tip,
    items: paths.filter(isItem).map((path) => [path, comparison.ours.get(path) ?? '']),
    localSettings: paths.filter((path) => !isItem(path)).map((path) => [path, base64(disk.snapshot.read(path))]),
    files: differing.map(({ path, content }) => [path, hashOf(content)]),
    settings: contentsOf(({ path }) => isSettingsFile(path)),
    merged: contentsOf(({ content, theirs }) => !sameBytes(content, theirs)),
    conflicts: merged.flatMap((file) =>
      file.conflict && (file.base || !isSettingsFile(file.path)) ? conflictIn(file) : [],
    ),
  };
  if (fault) layer.conflicts.push({ type: 'remote_config', message: `The remote's settings are not used: ${fault}` });
  writeCachedJson(
    `${cacheFile}.contents`,
    contentsOf(({ content, theirs }) => sameBytes(content, theirs)),
  );
  writeCachedJson(cacheFile, layer);
  return layer;
}

/** A shared board shows all that the remote has changed. Any other shows only what this clone pushed. */
export function mergeShown(comparison: Comparison, among?: readonly string[]): MergedFile[] {
  const shown = isShared(comparison.disk.config) ? undefined : comparison.pushed;
  const paths = shown ? [...shown.keys()] : comparison.changedThere();
  const pushed = shown && new Map([...shown.values()].flatMap(({ path, hash }) => (hash ? [[path, hash]] : [])));
  return mergeFiles(comparison, among ? paths.filter((path) => among.includes(path)) : paths, pushed);
}

/** False where `mergeShown` is sure to give nothing, which is much quicker to tell than comparing the boards. */
export function mayShowRemote({ project }: StoreContext, config: Config, tip: string): boolean {
  const { repository } = project;
  if (!repository || !(isShared(config) || readLedger(project).pushed.length > 0)) return false;
  const head = readRef(repository, 'HEAD');
  return !head || mergeBase(repository, head, tip) !== tip;
}

/** Also compares the folders that only the remote's config names. `fault` says why that config cannot be read. */
async function compareBoards(
  store: StoreContext,
  disk: Board,
  tip: string,
): Promise<{ comparison: Comparison; fault?: string }> {
  const comparison = new Comparison(store, disk, tip);
  const { ours, theirs } = comparison;
  const hasOwnConfig = CONFIG_FILES.some((path) => theirs.has(path) && theirs.get(path) !== ours.get(path));
  if (!hasOwnConfig) return { comparison };
  let config: Config;
  try {
    config = (await import('@yurtle-kanban/board/load')).loadConfig({ ...disk.source, project: comparison.remote });
  } catch (error) {
    if (error instanceof KanbanError) return { comparison, fault: error.message };
    throw error;
  }
  return { comparison: new Comparison(store, disk, tip, [disk.config, config]) };
}

function conflictIn({ path, content, ours, theirs, isPushedLast, conflict }: MergedFile): Layer['conflicts'][number] {
  const shown = !ours || (theirs && isPushedLast) ? "the remote's" : "this checkout's";
  const message = `${conflict}. Shown is ${shown}. Settle it by merging the board's branch with git`;
  return { type: 'conflict', file: path, id: idOf(path, content), message };
}

function base64(content: Content): string | null {
  return content ? Buffer.from(content).toString('base64') : null;
}
