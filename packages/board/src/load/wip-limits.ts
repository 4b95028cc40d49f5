import { answersTo } from '../columns/find.ts';
import type { Column, Theme } from '../config/model.ts';
import { readStatus } from '../items/status.ts';
import type { Setting } from './setting.ts';
import { readEach } from './setting.ts';

export type Limits = Pick<Column, 'wipLimit' | 'typeLimits'>;

/** What the WIP policy file says of one board. */
export interface BoardPolicy {
  unlimited: boolean;
  columns: Map<string, Limits>;
}

const UNLIMITED: Limits = { wipLimit: null, typeLimits: null };

/** A column's limits come from the policy file, else the config, else the theme. `wip_limits: null` lifts all three. */
export function limitColumns(theme: Theme, declared: Setting, policy: BoardPolicy | undefined): Column[] {
  if (declared.value === null || policy?.unlimited) return theme.columns.map((column) => ({ ...column, ...UNLIMITED }));
  const configured = readEach(declared, (name, limit) => {
    if (!columnNamed(theme, name))
      throw limit.fault(`names no column. Choose from: ${theme.columns.map(({ id }) => id).join(', ')}`);
    return [name, readLimits(limit)] as const;
  });
  const overrides = new Map(
    [...configured, ...(policy?.columns ?? [])].map(([name, limits]) => [columnNamed(theme, name), limits]),
  );
  return theme.columns.map((column) => ({ ...column, ...overrides.get(column) }));
}

export function columnNamed(theme: Theme, name: string): Column | undefined {
  const status = readStatus(name, theme);
  const own = theme.columns.filter((column) => column.status === status);
  return theme.columns.find((column) => answersTo(column, name)) ?? own.find(({ extra }) => !extra) ?? own[0];
}

function readLimits(limit: Setting): Limits {
  if (!limit.isMap) return { wipLimit: limit.count() || null, typeLimits: null };
  const byType = readEach(limit, (type, count) => [type.toLowerCase(), count.count() ?? null]);
  return { wipLimit: null, typeLimits: Object.fromEntries(byType) };
}
