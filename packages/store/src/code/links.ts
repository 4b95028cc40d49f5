// Every `show` comes here, so while no branch has moved this reads one file and starts no process.
import { join } from 'node:path';
import { type Board, type Config, type Item, workPathsOf } from '@yurtle-kanban/board';
import { GitError, type Repository } from '@yurtle-kanban/git/locate';
import { tipPlaces } from '@yurtle-kanban/git/read';
import { foldIds, idsIn, sameId } from '@yurtle-kanban/ids';
import { readCacheFile, writeCacheFile } from '../cache/cache-file.ts';
import { settledStamp } from '../cache/stamp.ts';
import type { StoreContext } from '../context.ts';
import { statIfPresent } from '../sources/folder.ts';
import { type CodeCommit, headerOf, mentionsOf } from './mention-file.ts';

export type { CodeCommit };

/** The code that names an item. */
export interface CodeLinks {
  /** Local ones, then fetched ones as `origin/NAME`. */
  branches: string[];
  /** On any of the clone's branches, newest first. Those that change only the board are left out. */
  commits: CodeCommit[];
}

/** None for a board of the past, or outside a repository. */
export async function codeLinks(store: StoreContext, board: Board, { id }: Pick<Item, 'id'>): Promise<CodeLinks> {
  const { repository } = store.project;
  const file = repository && store.options.at === undefined && (await mentionFile(store, repository, board.config));
  const folded = foldIds(id);
  // A longer ID may end in this one, as IDEA-R-2 does in R-2.
  const isId = (word: string): boolean =>
    sameId(word, id) || (/\d$/.test(word) && foldIds(word).includes(folded) && board.find(word) !== undefined);
  const mentions = (file ? mentionsOf(file, id) : []).filter(({ words }) =>
    idsIn(words, isId).some((word) => sameId(word, id)),
  );
  return {
    branches: mentions.flatMap((each) => ('branch' in each ? each.branch : [])),
    commits: mentions
      .flatMap((each) => ('commit' in each ? each.commit : []))
      .sort((a, b) => Date.parse(b.at) - Date.parse(a.at)),
  };
}

async function mentionFile(store: StoreContext, repository: Repository, config: Config): Promise<Buffer | undefined> {
  const path = join(store.project.cacheFolder, 'code-links');
  const settings = JSON.stringify([workPathsOf(config), config.sync.ownBranch, config.sync.idBranch]);
  const header = { settings, stamps: stampsOf(repository) };
  const stored = readCacheFile(path);
  const known = stored && headerOf(stored).settings === settings ? stored : undefined;
  if (known && header.stamps !== null && headerOf(known).stamps === header.stamps) return known;
  try {
    const { updatedMentions } = await import('./update-mentions.ts');
    const file = await updatedMentions({ root: store.project.root, repository, config }, header, known);
    writeCacheFile(path, file);
    return file;
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    store.warn(`The commits and branches that name an item are not listed: ${error.message}`);
    return undefined;
  }
}

/** Null while one of them cannot be trusted. */
function stampsOf(repository: Repository): string | null {
  const now = Date.now();
  const stamps = tipPlaces(repository).map((path) => {
    const stats = statIfPresent(path);
    return stats ? settledStamp(stats, now) : null;
  });
  return stamps.includes(undefined) ? null : stamps.join(' ');
}
