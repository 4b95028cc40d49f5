// What the board, the table and the menus get from /api/page. Types only, as the page bundles this file.
import type { Progress } from '@yurtle-kanban/board/structure';
import type { CardJson, ColumnJson, FieldValue } from './contract.ts';

export type { Timeline, TimelineRow } from '@yurtle-kanban/board/forecast';

export interface ListedCard extends CardJson {
  /** By name: `due`, `estimate`, and the fields that the view shows or groups by. */
  values: Record<string, FieldValue>;
  criteria: Progress | null;
  subtasks: Progress | null;
}

/** A value of a field, and how many items have it. */
export interface ValueJson {
  /** Empty for none. */
  value: string;
  /** That of the item or column that it names. */
  title: string | null;
  count: number;
}

export interface LanesJson {
  name: string;
  total: number;
  /** The field that makes the lanes. Without one there is a single lane. */
  field: string | null;
  columns: (Omit<ColumnJson, 'cards'> & { is_ranked: boolean })[];
  /** How many there are, of which `lanes` may hold only the first. */
  lane_count: number;
  lanes: LaneJson[];
}

export interface LaneJson extends ValueJson {
  estimate: number;
  /** One for each column. */
  cells: { total: number; cards: ListedCard[] }[];
}

export interface TableJson {
  total: number;
  fields: string[];
  group_by: string | null;
  /** Without `group_by` there is a single one. */
  groups: (ValueJson & { estimate: number; cards: ListedCard[] })[];
  /** Of the items that its cells name. */
  titles: Record<string, string>;
}
