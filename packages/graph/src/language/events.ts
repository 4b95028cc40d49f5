import { formatDay, type Item, isFinished, parseTime, readStatus } from '@yurtle-kanban/board';
import { readBody } from '@yurtle-kanban/yurtle/text';
import type { Scope } from './scope.ts';

/** A comment or a move. */
export interface ItemEvent {
  readonly by: string | null;
  readonly day: string | null;
  /** The comment, or the column that was entered. */
  readonly text: string;
}

interface MoveEvent extends ItemEvent {
  readonly status: string;
  readonly finishes: boolean;
}

export type Events<Event = ItemEvent> = (item: Item) => readonly Event[];

export function commentsOf({ board }: Scope, item: Item): ItemEvent[] {
  const { comments } = readBody(board.readText(item));
  return comments.map(({ author, createdAt, content }) => ({ by: author, day: dayOf(createdAt), text: content }));
}

export function movesOf(scope: Scope): Events<MoveEvent> {
  const { board, readHistory } = scope;
  return (item) =>
    (item.lastMove ? readHistory(board.readText(item)) : []).map(({ status, at, by, details: { column } }) => {
      const known = readStatus(status);
      const finishes = known !== undefined && isFinished(known, board.settingsOf(item), column);
      return { by, day: dayOf(at), text: column ?? status, status: known ?? status, finishes };
    });
}

export function finishesOf(scope: Scope): Events {
  const moves = movesOf(scope);
  return (item) => moves(item).filter(({ finishes }) => finishes);
}

export function reopeningsOf(scope: Scope): Events {
  const moves = movesOf(scope);
  return (item) => moves(item).filter(({ finishes }, at, all) => !finishes && all[at - 1]?.finishes);
}

/** The moves into a status or an extra column. */
export function arrivalsOf(scope: Scope, place: string): Events {
  const moves = movesOf(scope);
  return (item) => moves(item).filter(({ status, text }) => status === place || text === place);
}

function dayOf(at: string | null): string | null {
  const time = parseTime(at);
  return time === null ? null : formatDay(new Date(time));
}
