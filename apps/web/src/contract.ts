// What the server and the page agree on. The page bundles this file, so it may import types only.

import type { Caller } from '@yurtle-kanban/access/key';
import type { ItemViewJson } from '@yurtle-kanban/board';
import type { FieldKind, SavedView } from '@yurtle-kanban/board/fields';
import type {
  BoardMetrics,
  BoardStatus,
  Flow,
  Hit,
  ResearchMap,
  Status,
  SyncResult,
  WriteJson,
} from '@yurtle-kanban/core';
import type { Outcome } from '@yurtle-kanban/core/catalogue';

export const PAGES = {
  board: '/',
  table: '/table',
  timeline: '/timeline',
  query: '/query',
  graph: '/graph',
  flow: '/flow',
} as const;

/** How the addresses in an item's HTML start. */
export const ATTACHMENTS = '/attachments/';
export const ITEM_LINK = '/?item=';

export type FieldValue = string | number | boolean | readonly string[] | null;

export interface KeyJson extends Caller {
  /** The names of the catalogue's entries that it may run. */
  may_run: string[];
}

export interface ProjectJson {
  name: string;
  read_only: boolean;
  /** Who is signed in. Null on a server that asks for no keys. */
  key: KeyJson | null;
  default_board: string;
  boards: {
    name: string;
    title: string;
    types: string[];
    people: string[];
    tags: string[];
    columns: Pick<ColumnJson, 'id' | 'name' | 'status'>[];
  }[];
  priorities: readonly string[];
  default_priority: string;
  /** `due` and its like, and the project's own. */
  fields: FieldJson[];
  /** All that a list can be filtered, sorted or grouped by. */
  listed_fields: ListedField[];
  views: readonly SavedView[];
  /** Why no work may be started, while the board is halted. */
  halted: string | null;
  /** The first few files that were skipped or may be misread. */
  warnings: string[];
  warning_count: number;
}

export interface FieldJson {
  name: string;
  label: string;
  kind: FieldKind;
  description: string | null;
  many: boolean;
  values: readonly string[] | null;
  required: boolean;
  default: string | null;
  /** Null when items of all types have it. */
  types: readonly string[] | null;
}

export interface ListedField extends FieldJson {
  /** Whether `update` sets it, or for the column `move`. */
  editable: boolean;
  /** An item field that takes any other text too. */
  or_name: boolean;
}

export interface FieldValueJson extends Pick<FieldJson, 'name' | 'label' | 'kind'> {
  text: string;
  /** Empty unless it fits its field. */
  entries: string[];
  /** The title of each entry that is an item. */
  titles: Record<string, string>;
  fits: boolean;
  /** The item from which it is inherited. */
  from: string | null;
}

export interface BoardJson {
  id: string;
  name: string;
  total: number;
  columns: ColumnJson[];
}

export interface ColumnJson {
  id: string;
  name: string;
  status: Status | null;
  wip_limit: number | null;
  over_limit: boolean;
  /** How many items match, of which `cards` may hold only the first. */
  total: number;
  cards: CardJson[];
}

export interface CardJson {
  id: string;
  title: string;
  item_type: string;
  status: Status;
  column: string;
  finished: boolean;
  priority: string | null;
  assignee: string | null;
  tags: readonly string[];
  /** Unique, even where an ID is not. */
  path: string;
  /** The IDs of its unmet dependencies. */
  waiting_on: string[];
  next_statuses: readonly Status[];
  next_columns: readonly string[];
}

export interface PanelJson extends ItemViewJson {
  board: string;
  path: string;
  /** Sent back as `expected_hash`, it keeps a save from replacing a newer edit. */
  hash: string;
  status_names: Record<Status, string>;
  /** Those worth offering. */
  statuses: Status[];
  /** The same, column by column. */
  columns: { id: string; name: string }[];
  /** `heading` is that of the column that it entered. */
  history: { status: Status | null; heading: string | null; at: string; by: string | null }[];
  field_values: FieldValueJson[];
  description_html: string;
  comments: (ItemViewJson['comments'][number] & { content_html: string; is_worklog: boolean })[];
  /** For each checkbox of the description, the number of the criterion that it is. */
  checkboxes: (number | null)[];
  links: { relation: string; id: string; card: CardJson | null }[];
  finished: boolean;
  subtask_type: string;
  /** Its ID in the tracker that it was imported from. */
  old_id: string | null;
  branches: string[];
  commits: { commit: string; author: string; at: string; subject: string }[];
}

export type StatusJson = Omit<BoardStatus, 'fetchedAt'> & { fetched_at: string | null };

export type AgentsJson = Outcome<'agents.list'>['answer'];

export type WorklogJson = Outcome<'worklog'>['answer'];

export type SyncJson = SyncResult & { message: string };

export interface WriteAnswer extends WriteJson {
  hash: string;
  warnings: string[];
}

export type AnswerJson = { sparql: string; filters?: string[]; text?: string; unread?: string[] } & (
  | { kind: 'items'; filters: string[]; text: string; total: number; hits: HitJson[] }
  | { kind: 'table'; saved: string | null; variables: readonly string[]; total: number; rows: CellJson[][] }
  | { kind: 'boolean'; saved: string | null; answer: boolean }
);

export interface HitJson {
  card: CardJson;
  snippet: Hit['snippet'] | null;
}

interface CellJson {
  text: string;
  /** The ID of the item that it names. */
  item: string | null;
}

export interface GraphJson {
  kind: 'dependencies' | 'research';
  has_research: boolean;
  /** How many items are linked, of which `groups` may hold only some. */
  total: number;
  groups: { nodes: GraphNode[]; edges: GraphEdge[] }[];
}

export type GraphNode = CardJson & Pick<ResearchMap['nodes'][number], 'runs' | 'verdict'>;

export type GraphEdge = ResearchMap['edges'][number];

export interface FlowJson {
  statuses: Record<Status, string>;
  days: Flow['days'];
  cycle_times: Flow['cycleTimes'];
  metrics: BoardMetrics;
}

/** One read of a share link. `reads_left` is null where there is no limit. */
export type SharedJson = ({ html: string } | { name: string; sealed: string }) & { reads_left: number | null };
