import { columnLabel, mainColumn, type OpenColumn } from '../columns/find.ts';
import { boardNamed } from '../config/boards.ts';
import type { BoardConfig, Config } from '../config/model.ts';
import { isFinished } from '../items/resolve.ts';
import { STATUSES, type Status } from '../items/status.ts';
import { requireType } from '../items/types.ts';
import { gatesFor } from '../rules/gates.ts';
import { nextColumns, workflowFor } from '../rules/transitions.ts';

export interface Lifecycle {
  board: string;
  theme: string;
  /** Null for the moves of every type that has no workflow of its own. */
  type: string | null;
  states: LifecycleState[];
}

export interface LifecycleState {
  name: string;
  canonical: Status;
  terminal: boolean;
  finished: boolean;
  next: { name: string; canonical: Status; gates: string[] }[];
}

/** The columns and legal moves of each board. */
export function lifecycles(
  config: Config,
  options: { board?: string | undefined; type?: string | undefined },
): Lifecycle[] {
  const type = options.type === undefined ? undefined : requireType(options.type, config);
  const boards = options.board === undefined ? config.boards : [boardNamed(config, options.board)];
  return boards.map((settings) => ({
    board: settings.name,
    theme: settings.theme.name,
    type: type ?? null,
    states: statesOf(config, settings, type),
  }));
}

function statesOf(config: Config, settings: BoardConfig, type: string | undefined): LifecycleState[] {
  const movesFrom = (from: OpenColumn): OpenColumn[] => nextColumns(config, settings, type, from);
  const workflow = workflowFor(config, settings, type);
  const columnsOf = (status: Status): OpenColumn[] => {
    const own = settings.columns.filter((column): column is OpenColumn => column.status === status);
    return own.length > 0 ? own : [mainColumn(settings, status)];
  };
  const used = new Set(
    STATUSES.filter(
      (status) => workflow?.transitions[status] || settings.columns.some((column) => column.status === status),
    ),
  );
  for (const status of used) for (const next of columnsOf(status).flatMap(movesFrom)) used.add(next.status);
  const named = (column: OpenColumn): { name: string; canonical: Status } => ({
    name: columnLabel(column, settings.theme),
    canonical: column.status,
  });
  return STATUSES.filter((status) => used.has(status))
    .flatMap(columnsOf)
    .map((from) => ({
      ...named(from),
      terminal: movesFrom(from).length === 0,
      finished: isFinished(from.status, settings, from.id),
      next: movesFrom(from).map((to) => ({ ...named(to), gates: gatesFor(settings, from, to).map(({ id }) => id) })),
    }));
}
