import { join } from 'node:path';
import { type Board, type Config, workPathsOf } from '@yurtle-kanban/board';
import { readFacts } from '@yurtle-kanban/board/load';
import type { Repository } from '@yurtle-kanban/git/locate';
import { readBlobs } from '@yurtle-kanban/git/read';
import { type TakenElsewhere, takenIn } from '@yurtle-kanban/ids';
import { readCachedJson, writeCachedJson } from '../cache/cache-file.ts';
import { Table } from '../cache/table.ts';
import type { Project } from '../project.ts';
import { CommitSource } from '../sources/commit.ts';

interface Asked {
  commit: string;
  /** For a message, such as `on origin`. */
  place: string;
  /** Each of the commits that one write asks about has a cache file of its own. */
  slot: number;
}

/** A commit's item files in scan order, and the IDs that it holds in other ways. */
interface Listing {
  key: string;
  paths: string[];
  hashes: string[];
  withoutItems: TakenElsewhere;
}

/** The IDs of a commit that the board may lack. */
export function takenInCommit(project: Project, board: Board, asked: Asked): TakenElsewhere {
  const listing = listingOf(project, board.config, asked);
  const others = notOnBoard(listing, board);
  // A branch that is far behind would otherwise parse the same files for every new item.
  const ids = new Table<string>(join(project.cacheFolder, 'fetched-ids'));
  const unread = new Set(others.map(({ hash }) => hash).filter((hash) => ids.get(hash) === undefined));
  for (const [hash, bytes] of readBlobs(project.repository as Repository, [...unread]))
    ids.set(hash, readFacts(bytes).id ?? '');
  const files = others.map(({ path, hash }) => ({ path, id: ids.get(hash) || undefined, place: asked.place }));
  ids.save(() => others.map(({ hash }) => hash));
  return { reserved: listing.withoutItems.reserved, files: [...files, ...listing.withoutItems.files] };
}

function listingOf({ root, repository, cacheFolder }: Project, config: Config, asked: Asked): Listing {
  const file = join(cacheFolder, `fetched-files-${asked.slot}`);
  const key = JSON.stringify([asked, workPathsOf(config)]);
  const known = readCachedJson<Listing>(file);
  if (known?.key === key) return known;
  const source = new CommitSource(root, repository as Repository, asked.commit);
  const files = source.scan(config).filter(({ hash }) => hash);
  const listing = {
    key,
    paths: files.map(({ path }) => path),
    hashes: files.map(({ hash = '' }) => hash),
    withoutItems: takenIn(source, asked.place, []),
  };
  writeCachedJson(file, listing);
  return listing;
}

function notOnBoard({ paths, hashes }: Listing, board: Board): { path: string; hash: string }[] {
  const known = new Map<string, string>();
  if (paths.length > 0) for (const { path, hash } of board.source.files) known.set(path, hash);
  const others: { path: string; hash: string }[] = [];
  for (let index = 0; index < paths.length; index++) {
    const path = paths[index] as string;
    if (known.get(path) !== hashes[index]) others.push({ path, hash: hashes[index] as string });
  }
  return others;
}
