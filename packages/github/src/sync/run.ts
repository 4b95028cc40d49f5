import type { BoardService, StorageService } from '@yurtle-kanban/plugins';
import type { FullIssue } from '../api/issues.ts';
import type { Repository } from '../api/repository.ts';
import type { Item, Items } from '../board/items.ts';
import type { Synced } from '../board/ledger.ts';
import type { People } from '../board/people.ts';
import type { Preference } from '../merge/three-way.ts';
import type { Report } from './report.ts';

export interface Options {
  pulls: boolean;
  pushes: boolean;
  where: readonly string[];
  dryRun: boolean;
  confirmed: boolean;
  shared: boolean;
  /** Only this item is synced, and its conflicts are settled. */
  settle?: Preference & { id: string };
}

/** What every part of one sync works with. */
export interface Run {
  board: BoardService;
  storage: StorageService;
  repository: Repository;
  people: People;
  options: Options;
  items: Items;
  report: Report;
  /** Issues and comments whose marker an insider wrote, by `issue:ID` and `comment:ID`. */
  vouched: Set<string>;
}

export interface Pair {
  item: Item;
  issue: FullIssue;
  synced: Synced;
}
