import type { Board } from '../board.ts';
import { KanbanError } from '../errors.ts';
import type { Item } from '../items/item.ts';
import { isFinished } from '../items/resolve.ts';
import type { Status } from '../items/status.ts';
import { unknownChoice } from '../suggest.ts';
import { findPath } from './cycles.ts';
import { isRedirected, namesReplacement } from './dependencies.ts';

export const RESOLUTIONS = ['completed', 'superseded', 'duplicate', 'wont_do'] as const;

export type Resolution = (typeof RESOLUTIONS)[number];

export type Outcome = Pick<Item, 'resolution' | 'supersededBy'>;

export function requireResolution(name: string): Resolution {
  const resolution = RESOLUTIONS.find((known) => known === name.trim().toLowerCase().replaceAll('-', '_'));
  if (resolution) return resolution;
  throw unknownChoice('resolution', name, RESOLUTIONS);
}

/** Work that is not going to be done need not pass through the columns first. */
export function isGivenUp(resolution: string | undefined): boolean {
  return resolution !== undefined && requireResolution(resolution) !== 'completed';
}

/** Done without a resolution counts as completed. */
export function isCompleted({ status, resolution }: Item): boolean {
  return status === 'done' && (resolution ?? 'completed') === 'completed';
}

/** The resolution that a move leaves on an item. */
export function outcomeOfMove(
  board: Board,
  item: Item,
  to: Status,
  asked: { resolution?: string | undefined; supersededBy?: string | undefined; column?: string | undefined },
): Outcome {
  const finishes = isFinished(to, board.settingsOf(item), asked.column);
  const resolution = asked.resolution === undefined ? undefined : requireResolution(asked.resolution);
  const redirects = namesReplacement(resolution);
  if (asked.supersededBy && !redirects) throw invalid('--superseded-by needs --resolution superseded or duplicate');
  if (!resolution) {
    if (!finishes) return { resolution: null, supersededBy: [] };
    return {
      resolution: to !== 'done' && item.resolution === 'completed' ? null : item.resolution,
      supersededBy: item.supersededBy,
    };
  }
  if (!finishes) throw invalid(`A resolution needs a finished status, and ${to} is not one`);
  if (resolution === 'completed' && to !== 'done') throw invalid('The resolution completed needs the status done');
  if (!redirects) return { resolution, supersededBy: [] };
  if (!asked.supersededBy) throw invalid(`The resolution ${resolution} needs --superseded-by ID`);
  return { resolution, supersededBy: [requireReplacement(board, item, asked.supersededBy).id] };
}

export function replacementsOf(board: Board, item: Item): Item[] {
  return item.supersededBy.flatMap((id) => board.find(id) ?? []);
}

function requireReplacement(board: Board, item: Item, id: string): Item {
  const replacement = board.requireWritable(id);
  if (replacement === item) throw invalid(`${item.id} cannot replace itself`);
  if (isRedirected(replacement)) {
    throw invalid(
      `${replacement.id} is itself ${replacement.resolution}: name ${replacement.supersededBy[0] ?? 'the item that replaced it'} instead`,
    );
  }
  if (findPath(replacement, item, (each) => replacementsOf(board, each))) {
    throw invalid(`${replacement.id} is already superseded by ${item.id}, so this would make a loop`);
  }
  return replacement;
}

function invalid(message: string): KanbanError {
  return new KanbanError('invalid_input', message);
}
