import { parseDocument } from '@yurtle-kanban/yurtle';
import type { Board } from '../board.ts';
import {
  ANY_TEXT,
  type InputOf,
  LINK,
  NOT_FOR_AGENTS,
  optional,
  required,
  shownAs,
  statusChoices,
  TEXT,
  type ValueType,
} from '../catalogue/index.ts';
import { columnKey, requireColumn, typedPlace } from '../columns/find.ts';
import { KanbanError } from '../errors.ts';
import { idKey } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import type { Context } from '../operations/operation.ts';
import { type PlannedTransition, planTransition } from '../operations/transition.ts';
import { withChanges } from '../operations/with-changes.ts';
import { defineWrite } from '../operations/write.ts';
import { findTarget } from '../rules/dependencies.ts';
import { refuseIfHalted } from '../rules/halt.ts';
import { idTestFor } from './board-ids.ts';
import { findClosedIds } from './closed-ids.ts';

/** It is read and never stored, so any string will do. */
const PROSE: ValueType<string> = {
  ...ANY_TEXT,
  fault: (value) => (typeof value === 'string' ? undefined : ANY_TEXT.fault(value)),
};

const params = {
  body: optional(PROSE, "The request's description"),
  branch: optional(shownAs('name', PROSE), 'Its branch, which counts when the description closes nothing'),
  url: required(LINK, "Its address, for each item's history"),
  status: optional(shownAs('status', TEXT), 'Where the items go, instead of done', { schemaFor: statusChoices }),
};

export type CloseInput = InputOf<typeof params>;

/** What became of one ID that the pull request names. */
export interface Closing {
  id: string;
  title: string | null;
  outcome: 'closed' | 'unchanged' | 'refused';
  message: string;
}

interface Attempt {
  closing: Closing;
  move?: PlannedTransition;
}

/** Moves the items that a merged pull request closes. One that is refused does not hold back the others. */
export const closeFromPullRequest = defineWrite({
  description: 'Close the items that a merged pull request names, in one pushed commit',
  examples: ['close-from-pr --body-file body.md --branch feat-012-dark-mode --url https://example.com/app/pulls/7'],
  params,
  withheld: NOT_FOR_AGENTS,
  recording: 'shared',
  neverWaits: true,
  dryRun: 'Show what would happen',
  output: { items: 'array' },
  async plan(context, given) {
    const ids = new Map(findClosedIds(given, idTestFor(context.board)).map((id) => [idKey(id), id.toUpperCase()]));
    const attempts = await closeAll(context, [...ids.values()], given);
    const moves = attempts.flatMap(({ move }) => move ?? []);
    const closed = attempts.filter(({ move }) => move).map(({ closing }) => closing.id);
    const number = /\/(\d+)\/?$/.exec(given.url)?.[1];
    return {
      files: moves.flatMap(({ files }) => files),
      message: `chore: auto-close kanban items (PR ${number ? `#${number}` : given.url} merged) [skip ci]`,
      summary: summaryOf(closed, ids.size),
      events: moves.flatMap(({ events }) => events),
      warnings: moves.flatMap(({ warnings }) => warnings),
      data: attempts.map(({ closing }) => closing),
    };
  },
  json: ({ data }) => ({ items: data }),
});

/** A gate may wait for another item of the same request, so the refused get another turn after any that moved. */
async function closeAll(context: Context, ids: readonly string[], given: CloseInput): Promise<Attempt[]> {
  const attempts = new Map<string, Attempt>();
  let { board } = context;
  for (let waiting = ids; waiting.length > 0; ) {
    const before = board;
    for (const id of waiting) {
      const attempt = await closeOne({ ...context, board }, id, given);
      attempts.set(id, attempt);
      board = withChanges(board, attempt.move?.files ?? []);
    }
    waiting = board === before ? [] : ids.filter((id) => attempts.get(id)?.closing.outcome === 'refused');
  }
  return [...attempts.values()];
}

async function closeOne(context: Context, id: string, { url, status = 'done' }: CloseInput): Promise<Attempt> {
  const { board } = context;
  const found = findTarget(board, id);
  const closing = (outcome: Closing['outcome'], message: string): Closing => ({
    id: found?.id ?? id,
    title: found?.title ?? null,
    outcome,
    message,
  });
  // A status that does not exist is a fault of the setup, which fails the whole run.
  const { boards } = board.config;
  const settings = found ? board.settingsOf(found) : (boards.find((each) => typedPlace(status, each)) ?? boards[0]);
  const column = requireColumn(status, settings);
  const to = column.status;
  // Only a request for an extra column moves an item that has the status already, as from done to released.
  const isThere = found?.status === to ? !column.extra || found.column === column.id : found?.finished;
  if (found && isThere)
    return { closing: closing('unchanged', `Already ${found.inExtraColumn ? `in ${found.column}` : found.status}`) };
  if (found && wasClosedBy(board, found, url))
    return { closing: closing('unchanged', 'Closed by this request before') };
  try {
    if (to === 'in_progress') refuseIfHalted(board.config.control);
    const move = await planTransition(context, {
      item: board.requireWritable(id),
      to,
      column: column.id,
      skip: { legality: true, wip: true },
      details: [['closedBy', { iri: url }]],
    });
    return { closing: closing('closed', `Moved to ${columnKey(column)}`), move };
  } catch (error) {
    if (!(error instanceof KanbanError)) throw error;
    return { closing: closing('refused', error.message) };
  }
}

/** Someone may have reopened the item since, and a second run must not undo that. */
function wasClosedBy(board: Board, item: Item, url: string): boolean {
  return parseDocument(board.readText(item), item.path).history.some(({ details }) => details.closedBy === url);
}

function summaryOf(closed: readonly string[], named: number): string {
  if (closed.length > 0) return `Closed ${closed.join(', ')}`;
  return named > 0 ? 'No item was moved' : 'The pull request names no item to close';
}
