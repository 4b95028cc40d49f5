// What the server and the page agree on. The page bundles this file, so it may import types only.
import type { ItemViewJson } from '@yurtle-kanban/board';
import type { BoardMetrics, Flow, Hit, ResearchMap, Status, WriteJson } from '@yurtle-kanban/core';

export const PAGES = { board: '/', query: '/query', graph: '/graph', flow: '/flow' } as const;

export interface ProjectJson {
  name: string;
  read_only: boolean;
  default_board: string;
  boards: { name: string; title: string; types: string[]; people: string[]; tags: string[] }[];
  priorities: readonly string[];
  /** Why no work may be started, while the board is halted. */
  halted: string | null;
  /** The first few files that were skipped or may be misread. */
  warnings: string[];
  warning_count: number;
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
  finished: boolean;
  priority: string | null;
  assignee: string | null;
  tags: readonly string[];
  /** Unique, even where an ID is not. */
  path: string;
  /** The IDs of its unmet dependencies. */
  waiting_on: string[];
  next_statuses: readonly Status[];
}

export interface PanelJson extends ItemViewJson {
  board: string;
  path: string;
  /** Sent back as `expected_hash`, it keeps a save from replacing a newer edit. */
  hash: string;
  status_names: Record<Status, string>;
  /** Those worth offering. */
  statuses: Status[];
  history: { status: Status | null; at: string; by: string | null }[];
  description_html: string;
  comments: (ItemViewJson['comments'][number] & { content_html: string })[];
  /** For each checkbox of the description, the number of the criterion that it is. */
  checkboxes: (number | null)[];
  links: { relation: string; id: string; card: CardJson | null }[];
}

export interface WriteAnswer extends WriteJson {
  hash: string;
  warnings: string[];
}

export type AnswerJson = { sparql: string } & (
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
