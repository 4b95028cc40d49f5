import { answersTo, type OpenColumn } from '../columns/find.ts';
import { COLUMN_ID_RULE, isColumnId } from '../columns/ids.ts';
import type { Theme } from '../config/model.ts';
import { foldName, readStatus, STATUSES } from '../items/status.ts';
import { titleCase } from '../items/types.ts';
import { COLUMN_KEYS, RULE_KEYS } from './keys.ts';
import type { Setting } from './setting.ts';
import { namesOfColumns, readStatusSetting, readTransitions } from './theme.ts';

/** The theme as a board's own `columns` and `transitions` change it. */
export function withOwnColumns(theme: Theme, board: Setting): Theme {
  const rules = board.read(RULE_KEYS);
  const columns: OpenColumn[] = [];
  for (const entry of rules.columns.attempt((list) => list.list()) ?? []) {
    entry.attempt(() => columns.push(readColumn(entry, theme, columns)));
  }
  const ownNames = namesOfColumns(columns.filter(({ extra, was }) => extra || was));
  const laidOut =
    columns.length > 0 ? { ...theme, columns, statusByName: { ...theme.statusByName, ...ownNames } } : theme;
  const table = readTransitions(rules.transitions, laidOut);
  return table ? { ...laidOut, columnMoves: undefined, ...table } : laidOut;
}

/** An entry is an ID, or a map that has one. What it leaves out comes from the theme's column of that ID. */
function readColumn(entry: Setting, theme: Theme, earlier: readonly OpenColumn[]): OpenColumn {
  const key = (name: keyof typeof COLUMN_KEYS): Setting | undefined =>
    entry.isMap && entry.get(name).isSet ? entry.get(name) : undefined;
  if (entry.isMap) entry.warnOfUnknownKeys(COLUMN_KEYS);
  const id = entry.isMap ? key('id')?.text() : entry.text();
  if (!id) throw entry.fault('needs an `id`');
  const was = key('was')?.texts() ?? [];
  const names = [id, ...was];
  const repeated = names.find((name) => earlier.some((column) => answersTo(column, name)));
  if (repeated) throw entry.fault(`repeats the column ${repeated}`);
  const base = theme.columns.find((column) => names.some((name) => answersTo(column, name)));
  if (!base && !isColumnId(id)) throw entry.fault(`is not a column's ID: ${id}. ${COLUMN_ID_RULE}`);

  const canonical = STATUSES.find((status) => names.some((name) => foldName(name) === status));
  const fixed = base && !base.extra ? base.status : canonical;
  const setting = key('status');
  const stated = setting && readStatusSetting(setting, theme);
  if (fixed && stated && stated !== fixed) setting?.warn(`is ignored, as ${id} is the column of ${fixed}`);
  const status = fixed ?? stated ?? base?.status ?? readStatus(id, theme) ?? earlier.at(-1)?.status ?? 'backlog';
  const main = earlier.find((column) => column.status === status && !column.extra);
  if (fixed && main) throw entry.fault(`repeats the column ${main.id}, which stands for ${status}`);

  const model = base ?? theme.columns.find((column) => column.status === status && !column.extra);
  const limit = key('wip_limit');
  return {
    id,
    name: key('name')?.text() ?? (base && answersTo(base, id) ? base.name : titleCase(id)),
    order: earlier.length + 1,
    status,
    ...(!fixed && { extra: true }),
    ...(was.length > 0 && { was }),
    closed: key('closed')?.attempt((closed) => closed.flag()) ?? model?.closed ?? false,
    wipLimit: (limit ? limit.attempt(() => limit.count()) : base?.wipLimit) || null,
    typeLimits: null,
  };
}
