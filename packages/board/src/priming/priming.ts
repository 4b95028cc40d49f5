import { type Comment, isByStranger, isWorklog } from '@yurtle-kanban/yurtle/text';
import type { Board } from '../board.ts';
import { columnKey, columnOf } from '../columns/find.ts';
import { itemDetails } from '../items/details.ts';
import { sameName } from '../items/fields.ts';
import { type ItemHandle, itemsOf } from '../items/handle.ts';
import type { Item } from '../items/item.ts';
import { pickOrder, sortItems } from '../items/order.ts';
import { HELD_IN, heldBy } from '../items/terms.ts';
import type { Actor } from '../operations/operation.ts';
import { pickableItems } from '../rules/picking.ts';
import { movesOf } from '../rules/transitions.ts';
import { holdEnd } from '../team/leases.ts';
import { formatTime } from '../time.ts';
import type { Held, Priming } from './model.ts';
import { rulesOf } from './rules.ts';
import { primingText } from './text.ts';

export interface Asker extends Actor {
  /** The item that it was started for, or that its branch names. */
  current?: Item | undefined;
}

/** How many of each are shown, and how many bytes a line and a note may have. */
type Room = Record<'held' | 'detailed' | 'criteria' | 'rules' | 'line' | 'note', number>;

/** Leaves a host's envelope room below 2 KB. */
const MOST_BYTES = 1850;
const MOST_HELD = 8;
const ROOMS: Room[] = [
  { held: MOST_HELD, detailed: 4, criteria: 20, rules: 20, line: 240, note: 1000 },
  { held: 6, detailed: 3, criteria: 10, rules: 10, line: 160, note: 600 },
  { held: 5, detailed: 2, criteria: 8, rules: 6, line: 120, note: 400 },
  { held: 4, detailed: 1, criteria: 6, rules: 5, line: 100, note: 400 },
  { held: 3, detailed: 1, criteria: 4, rules: 3, line: 80, note: 300 },
  { held: 2, detailed: 1, criteria: 3, rules: 2, line: 60, note: 200 },
  { held: 1, detailed: 1, criteria: 1, rules: 1, line: 40, note: 80 },
];
const HANDOFF = /^\[(?:release|bounce) by [^\n]*?\] /;

/** As much as fits, both as text and as JSON. */
export function priming(board: Board, asker: Asker, now: Date): Priming {
  const { mode, by, reason, error } = board.config.control;
  const halt = mode === 'running' ? undefined : [by && `by ${by}`, error ?? reason].filter(Boolean).join(': ');
  const [next] = halt === undefined ? pickableItems(board, asker.name, now) : [];
  const held = holdingsOf(board, asker);
  const working = asker.isAgent ? [] : othersAtWork(board, asker);
  const rules = rulesOf(board);

  const within = (room: Room): Priming => ({
    agent: clipped(asker.name, room.line),
    named: asker.isAgent,
    ...(halt !== undefined && { halted: clipped(halt || 'no reason given', room.line) }),
    holding: held.first
      .slice(0, room.held)
      .map((item, index) => heldItem(board, item, asker, room, index < room.detailed)),
    ...(held.count > room.held && { more_held: held.count - room.held }),
    ...(working.length > 0 && { working: working.slice(0, room.held).map((name) => clipped(name, room.line)) }),
    next: next ? { id: clipped(next.id, room.note), title: clipped(next.title, room.line) } : null,
    rules: rules.slice(0, room.rules).map((rule) => clipped(rule, 2 * room.line)),
    ...(rules.length > room.rules && { more_rules: rules.length - room.rules }),
  });
  let answer!: Priming;
  ROOMS.some((room) => {
    answer = within(room);
    return [answer, primingText(answer)].every((form) => Buffer.byteLength(JSON.stringify(form)) <= MOST_BYTES);
  });
  return answer;
}

/** How many items the asker holds, and as many of the first as there can be room for. */
function holdingsOf(board: Board, { name, current }: Asker): { count: number; first: Item[] } {
  const isHeld = (each: Item | ItemHandle): boolean => !each.finished && HELD_IN.includes(each.status);
  const others = board
    .among(heldBy(name))
    .filter((each) => isHeld(each) && sameName(each.assignee, name) && !(current && each.id === current.id));
  const first = current && isHeld(current) ? [current] : [];
  const count = first.length + others.length;
  for (const status of HELD_IN) {
    const inStatus = first.length < MOST_HELD ? others.filter((each) => each.status === status) : [];
    first.push(...itemsOf(sortItems(inStatus, pickOrder, MOST_HELD - first.length)));
  }
  return { count, first };
}

function othersAtWork(board: Board, { name }: Asker): string[] {
  const running = board.inStatus('in_progress').filter(({ assignee }) => !sameName(assignee, name));
  return [...new Set(running.flatMap(({ assignee }) => assignee ?? []))];
}

function heldItem(board: Board, item: Item, asker: Asker, room: Room, isDetailed: boolean): Held {
  const end = holdEnd(board, item);
  const brief = {
    id: clipped(item.id, room.note),
    title: clipped(item.title, room.line),
    status: clipped(columnKey(columnOf(board.settingsOf(item), item)), room.line),
    ...(!sameName(item.assignee, asker.name) && { assignee: clipped(item.assignee ?? 'no one', room.line) }),
    ...(end !== null && { lease_until: formatTime(new Date(end)) }),
  };
  if (!isDetailed) return brief;
  const { criteria, comments } = itemDetails(board, item);
  const open = criteria.filter(({ checked }) => !checked);
  const notes = comments.filter((comment) => !isWorklog(comment));
  const [handoff, last] = [notes.findLast((note) => HANDOFF.test(note.content) && !isByStranger(note)), notes.at(-1)];
  const moves = movesOf(board, item).columns.map((column) => clipped(columnKey(column), room.line));
  return {
    ...brief,
    moves_to: moves.slice(0, room.line / 10),
    open_criteria: open.slice(0, room.criteria).map(({ number, text }) => ({ number, text: clipped(text, room.line) })),
    ...(open.length > room.criteria && { more_criteria: open.length - room.criteria }),
    ...(handoff && { handoff: noteOf(handoff, room.note) }),
    ...(last && last !== handoff && { last_comment: noteOf(last, handoff ? room.line : room.note) }),
  };
}

function noteOf({ author, content }: Comment, bytes: number): string {
  return clipped(`${author}: ${content.replace(HANDOFF, '')}`, bytes);
}

/** On one line and without control characters, so that an item's text cannot pass for a line of ours. */
function clipped(text: string, bytes: number): string {
  const line = text.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();
  if (Buffer.byteLength(line) <= bytes) return line;
  const { read } = new TextEncoder().encodeInto(line, new Uint8Array(bytes - 3));
  return `${line.slice(0, read).trimEnd()}…`;
}
