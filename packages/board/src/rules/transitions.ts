import {
  columnAt,
  columnKey,
  columnLabel,
  columnOf,
  extraColumns,
  mainColumn,
  type OpenColumn,
} from '../columns/find.ts';
import { staysInStatus } from '../columns/sides.ts';
import { boardNamed } from '../config/boards.ts';
import type { BoardConfig, Config, Transitions, Workflow } from '../config/model.ts';
import { KanbanError } from '../errors.ts';
import type { Item } from '../items/item.ts';
import { STATUSES, type Status } from '../items/status.ts';

const DEFAULT_TRANSITIONS: Required<Transitions> = {
  backlog: ['ready', 'in_progress', 'blocked'],
  ready: ['in_progress', 'backlog', 'blocked'],
  in_progress: ['review', 'done', 'blocked', 'ready'],
  review: ['done', 'in_progress', 'blocked'],
  blocked: ['ready', 'in_progress', 'backlog'],
  done: [],
};

/** The workflow that decides a type's moves, unless the board's theme does. */
export function workflowFor(config: Config, settings: BoardConfig, type: string | undefined): Workflow | undefined {
  return settings.theme.transitions ? undefined : config.workflows.find((workflow) => workflow.type === type);
}

/** Legal moves come from the theme, else the type's workflow, else the default table. */
export function nextStatuses(config: Config, settings: BoardConfig, type: string | undefined, from: Status): Status[] {
  const workflow = workflowFor(config, settings, type);
  if (!workflow) return settings.theme.transitions?.[from] ?? fallbackMoves(settings, from);
  const { transitions } = workflow;
  // A status that the workflow does not know must not trap its items.
  return transitions[from]?.filter((to) => to in transitions) ?? STATUSES.filter((to) => to !== from);
}

/**
 * The same, column by column. A table decides for the extra columns that it names. Any other goes with its status:
 * it is open whenever the status's main column is, and from that column.
 */
export function nextColumns(
  config: Config,
  settings: BoardConfig,
  type: string | undefined,
  from: OpenColumn,
): OpenColumn[] {
  const table = (workflowFor(config, settings, type) ?? settings.theme).columnMoves ?? [];
  const rows = table.map((row) => ({
    from: columnAt(settings, row.from),
    to: row.to.map((place) => columnAt(settings, place)),
  }));
  const named = new Set(rows.flatMap((row) => [row.from, ...row.to]).map(({ id }) => id));
  const followers = extraColumns(settings).filter(({ id }) => !named.has(id));
  const withFollowers = (column: OpenColumn): OpenColumn[] =>
    column.id === mainColumn(settings, column.status).id
      ? [column, ...followers.filter(({ status }) => status === column.status)]
      : [column];
  const rowOf = ({ id }: OpenColumn): OpenColumn[] | undefined => {
    const own = rows.filter((row) => row.from.id === id);
    return own.length > 0 ? own.flatMap(({ to }) => to) : undefined;
  };

  const main = mainColumn(settings, from.status);
  const leader = followers.some(({ id }) => id === from.id) ? main : from;
  const listed =
    rowOf(leader) ?? nextStatuses(config, settings, type, from.status).map((to) => mainColumn(settings, to));
  const beside = withFollowers(leader).filter(({ id }) => id !== from.id);
  const all = new Map([...beside, ...listed.flatMap(withFollowers)].map((column) => [column.id, column]));
  if (table.length > 0) all.delete(from.id);
  return [...all.values()];
}

/** Where an item may go. A move between the columns of its status leads to no status. */
export function movesOf({ config }: { config: Config }, item: Item): { columns: OpenColumn[]; statuses: Status[] } {
  const settings = boardNamed(config, item.board);
  const from = columnOf(settings, item);
  const columns = nextColumns(config, settings, item.type, from);
  const statuses = columns.filter((to) => !staysInStatus({ from, to })).map(({ status }) => status);
  return { columns, statuses: [...new Set(statuses)] };
}

export function requireLegalMove(config: Config, settings: BoardConfig, item: Item, to: OpenColumn): void {
  const start = columnOf(settings, item);
  const { columns: legal, statuses } = movesOf({ config }, item);
  if (legal.some(({ id }) => id === to.id)) return;
  const names = legal.map((column) => columnLabel(column, settings.theme)).join(', ');
  const workflow = workflowFor(config, settings, item.type);
  const from = columnLabel(start, settings.theme);
  const moves = names ? `From ${from}, ${item.id} can move to: ${names}.` : `No move leads out of ${from}.`;
  throw new KanbanError('refused', `Invalid transition from ${columnKey(start)} to ${columnKey(to)}`, {
    hint: `${start.id === to.id ? 'It is already there. ' : ''}${moves}${workflow ? ` See ${workflow.file}.` : ''} \`move --force\` overrides this.`,
    details: {
      next_statuses: statuses,
      ...(extraColumns(settings).length > 0 && { next_columns: legal.map(({ id }) => id) }),
    },
  });
}

/** A theme's table leaves out its final statuses, and those that it has no column for. Only the latter have a way out. */
function fallbackMoves({ theme }: BoardConfig, from: Status): Status[] {
  const isFinal = theme.transitions && theme.columns.some(({ status }) => status === from);
  return isFinal ? [] : DEFAULT_TRANSITIONS[from];
}
