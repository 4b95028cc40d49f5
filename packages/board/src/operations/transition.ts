import { appendHistory, type HistoryObject, parseDocument, removeField, setField } from '@yurtle-kanban/yurtle';
import type { Board } from '../board.ts';
import { columnAt, columnOf, type OpenColumn, placeOf } from '../columns/find.ts';
import { namesEnd, staysInStatus } from '../columns/sides.ts';
import type { Place } from '../config/model.ts';
import { isPluginPart } from '../config/plugins.ts';
import { KanbanError } from '../errors.ts';
import { type ChangeEvent, itemEvent } from '../events.ts';
import { itemDetails } from '../items/details.ts';
import type { Item } from '../items/item.ts';
import { foldName, type Status, statusName, writesThemeNames } from '../items/status.ts';
import { conditionHolds } from '../rules/conditions.ts';
import { checkPasses, isAsk } from '../rules/gate-checks.ts';
import { gatesFor } from '../rules/gates.ts';
import { type Outcome, outcomeOfMove } from '../rules/resolutions.ts';
import { requireLegalMove, workflowFor } from '../rules/transitions.ts';
import { fullLimit, wipError } from '../rules/wip.ts';
import { LEASE_KEYS } from '../team/leases.ts';
import { formatTime } from '../time.ts';
import { editFile } from './edit.ts';
import type { Context, FileChange } from './operation.ts';
import { setLinks } from './set-links.ts';
import { withChanges } from './with-changes.ts';

export type HistoryDetails = [localName: string, object: HistoryObject][];

/** A change of status, as `move` and every operation like it makes one. */
export interface Transition {
  item: Item;
  to: Status;
  /** The ID of one of that status's columns. By default an item keeps its column, or enters the status's main one. */
  column?: string | undefined;
  /** Null clears the assignee. */
  assignee?: string | null | undefined;
  resolution?: string | undefined;
  supersededBy?: string | undefined;
  /** Checks to pass over. `legality` covers the `table` of moves and a workflow's rules. */
  skip?: { legality?: boolean; table?: boolean; wip?: boolean; gates?: boolean | undefined };
  /** Passes over every check, and says so in the history. */
  forced?: boolean | undefined;
  /** Only the assignee changes, so there is no move to check or to announce. */
  holderOnly?: boolean;
  selfReviewed?: boolean | undefined;
  /** Further properties of the history entry. */
  details?: HistoryDetails;
  /** A further edit to the same file. */
  alsoEdit?: (text: string) => string;
}

interface Ends {
  from: OpenColumn;
  to: OpenColumn;
}

export interface PlannedTransition {
  files: FileChange[];
  events: ChangeEvent[];
  warnings: string[];
}

/** Checks legality, WIP limits and gates in that order, then sets the status, ends any lease and adds to the history. */
export async function planTransition(context: Context, move: Transition): Promise<PlannedTransition> {
  const { board } = context;
  const { item, to, forced = false } = move;
  const skip = forced ? { legality: true, wip: true, gates: true } : (move.skip ?? {});
  const settings = board.settingsOf(item);
  const column = move.column ?? (to === item.status ? item.column : undefined);
  const ends = { from: columnOf(settings, item), to: columnAt(settings, { status: to, column }) };
  const outcome = outcomeOfMove(board, item, to, { ...move, column });
  const prepare = (text: string): string =>
    writeOutcome(move.assignee === undefined ? text : setField(text, 'assignee', move.assignee), item, outcome);
  const candidate = lazily(() => withChanges(board, editFile(board, item, prepare)));

  const warnings = skip.legality || move.holderOnly ? [] : checkLegality(board, move, ends, candidate);
  const full =
    ends.from.id === ends.to.id
      ? undefined
      : fullLimit(settings, () => board.handlesOn(settings, ends.to.status), item, ends.to);
  if (full && !skip.wip) throw wipError(settings, full);
  if (!skip.gates && !move.holderOnly) warnings.push(...(await checkGates(context, move, ends, candidate)));

  const entry = historyEntry(context, placeOf(ends.to));
  if (forced) entry.push(['forcedMove', true]);
  if (skip.gates && settings.gates.length > 0) entry.push(['gatesSkipped', true]);
  entry.push(...(move.details ?? []), ...outcomeDetails(move, outcome));
  const keepsLease = staysInStatus(ends) && (move.assignee === undefined || move.assignee === item.assignee);
  const files = editFile(board, item, (text) => {
    const unleased = LEASE_KEYS.filter((key) => key in item.metadata && !keepsLease).reduce(
      (edited, key) => removeField(edited, key),
      text,
    );
    const moved = appendHistory(prepare(setField(unleased, 'status', writtenStatus(board, item, ends.to))), entry);
    return move.alsoEdit?.(moved) ?? moved;
  });
  return { files, events: eventsOf(move, ends, full !== undefined), warnings };
}

/** What the history says of every move. */
export function historyEntry({ actor, now }: Context, { status, column }: Place): HistoryDetails {
  const entry: HistoryDetails = [
    ['status', { name: status }],
    ['at', { dateTime: formatTime(now) }],
    ['by', actor.name],
  ];
  return column ? [...entry, ['column', column]] : entry;
}

/** The theme's name where the file already uses the theme's names, else the canonical one, which every tool reads. */
function writtenStatus(board: Board, item: Item, { id, extra, status: to }: OpenColumn): string {
  if (extra) return id;
  const { theme } = board.settingsOf(item);
  const usesThemeNames = item.inExtraColumn
    ? theme.hasMappings
    : Object.hasOwn(theme.statusByName, foldName(item.declaredStatus ?? ''));
  return usesThemeNames || writesThemeNames(board.config, theme) ? statusName(to, theme) : to;
}

/** `candidate` is the board with the new assignee and resolution already set, which is what rules judge. */
function checkLegality(board: Board, { item, skip }: Transition, ends: Ends, candidate: () => Board): string[] {
  const settings = board.settingsOf(item);
  if (!skip?.table) requireLegalMove(board.config, settings, item, ends.to);
  const workflow = workflowFor(board.config, settings, item.type);
  for (const { status, column, condition, message } of workflow?.rules ?? []) {
    if (
      namesEnd(status, column, ends, 'to') &&
      !conditionHolds(condition, itemDetails(candidate(), candidate().require(item.id)))
    ) {
      throw new KanbanError('refused', message, {
        hint: `The rule is in ${workflow?.file}. \`move --force\` overrides it.`,
      });
    }
  }
  return workflow && !workflow.transitions[item.status]
    ? [`${item.status} is not a state of ${workflow.file}, so any move is allowed`]
    : [];
}

async function checkGates(
  { board, ask }: Context,
  move: Transition,
  { from, to }: Ends,
  candidate: () => Board,
): Promise<string[]> {
  const { item, selfReviewed = false } = move;
  const subject = lazily(() => ({
    item: itemDetails(candidate(), candidate().require(item.id)),
    values: parseDocument(candidate().readText(item), item.path).values,
    selfReviewed,
  }));
  const [blocking, advice]: [string[], string[]] = [[], []];
  for (const { check, message, advisory } of gatesFor(board.settingsOf(item), from, to)) {
    const passes =
      isAsk(check) || isPluginPart(check) ? await ask(candidate(), check, item.id) : checkPasses(check, subject());
    if (!passes) (advisory ? advice : blocking).push(message);
  }
  if (blocking.length === 0) return advice;
  throw new KanbanError('refused', `Gate check failed: ${blocking.join('; ')}`, {
    hint: '`move --skip-gates` passes over gates, and records that in the history.',
  });
}

function writeOutcome(original: string, item: Item, { resolution, supersededBy }: Outcome): string {
  let text = original;
  if (resolution !== item.resolution)
    text = resolution ? setField(text, 'resolution', resolution) : removeField(text, 'resolution');
  if (supersededBy.join() === item.supersededBy.join()) return text;
  return supersededBy.length > 0 ? setLinks(text, 'superseded_by', supersededBy) : removeField(text, 'superseded_by');
}

function outcomeDetails(
  { item, resolution: asked }: Transition,
  { resolution, supersededBy }: Outcome,
): HistoryDetails {
  if (!resolution) return item.resolution ? [['clearedResolution', item.resolution]] : [];
  return asked
    ? [['resolution', resolution], ...supersededBy.map((id): HistoryDetails[0] => ['supersededBy', id])]
    : [];
}

function eventsOf(
  { item, to, assignee, holderOnly, forced = false }: Transition,
  ends: Ends,
  overLimit: boolean,
): ChangeEvent[] {
  const namesColumns = ends.from.extra === true || ends.to.extra === true;
  const moved = {
    ...item,
    status: to,
    column: ends.to.id,
    inExtraColumn: namesColumns,
    assignee: assignee === undefined ? item.assignee : assignee,
  };
  const origin = { from: item.status, ...(namesColumns && { fromColumn: item.column }), forced };
  const events: ChangeEvent[] = holderOnly ? [] : [{ ...itemEvent('item.moved', moved), ...origin }];
  if (assignee) events.push(itemEvent('item.assigned', moved));
  if (to === 'blocked' && !staysInStatus(ends)) events.push(itemEvent('item.blocked', moved));
  if (overLimit) events.push({ ...itemEvent('wip.exceeded', moved), ...origin });
  return events;
}

function lazily<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}
