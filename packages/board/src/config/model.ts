// The validated settings of a project. All of it is plain JSON, so that it can be cached.
import type { Status } from '../items/status.ts';
import type { Finding } from '../snapshot.ts';
import type { FieldDeclaration, SavedView } from './fields.ts';
import type { Additions, PluginSetting } from './plugins.ts';

export interface Config {
  /** The file that was read; null when the project has none. */
  file: string | null;
  multiBoard: boolean;
  boards: [BoardConfig, ...BoardConfig[]];
  /** `default_board`, when it is set. */
  defaultBoard: string | null;
  /** The project's own, and the rules that it adds to built-in ones. */
  fields: FieldDeclaration[];
  views: SavedView[];
  workflows: Workflow[];
  hooks: Hook[];
  control: Control;
  sync: SyncSettings;
  /** `subject` holds `{message}`. Without `auto`, a local write is committed only on request. */
  commit: { subject: string | null; auto: boolean };
  graph: { include: string[] };
  plugins: PluginSetting[];
  additions?: Additions;
  warnings: Finding[];
}

export interface SyncSettings {
  push: boolean;
  remote: string | null;
  branch: string | null;
  idBranch: string | null;
  /** The branch that holds this board and no code. On that branch it is the mark, and on any other a pointer. */
  ownBranch: string | null;
  /** Whether the code's git hooks run for the own branch. */
  hooks: boolean;
  /** How old a fetch of the own branch may get before a read starts another. 0 is never. */
  refreshSeconds: number;
}

export interface BoardConfig {
  name: string;
  /** `path` or `paths.root`, as written. */
  path: string;
  /** With the config's own `columns` and `transitions` applied. */
  theme: Theme;
  /** The folders that are searched for items, in scan order. */
  workPaths: string[];
  ignore: string[];
  /** Where a new item of each type is written. */
  typeFolders: Record<string, string>;
  /** The theme's columns, with the limits of the config and the WIP policy applied. */
  columns: Column[];
  /** `wip_limits`, as written. */
  declaredWipLimits: unknown;
  wipExemptTypes: string[];
  gates: Gate[];
}

export interface Theme {
  name: string;
  /** The built-in theme whose templates and skills it uses. */
  family: string;
  types: Record<string, { prefix: string; folder: string | null }>;
  columns: Column[];
  statusByName: Record<string, Status>;
  statusNames: Partial<Record<Status, string>>;
  /** Whether it has `status_mappings`, whose names are written to the files of a multi-board project. */
  hasMappings: boolean;
  transitions: Transitions | null;
  /** The same table column by column, when it names an extra column. */
  columnMoves?: Move[];
}

/** What a name in the settings stands for: a status, or one extra column of it. */
export interface Place {
  status: Status;
  column?: string;
}

export interface Move {
  from: Place;
  to: Place[];
}

export type Transitions = Partial<Record<Status, Status[]>>;

export interface Column {
  id: string;
  name: string;
  order: number;
  /** Null only in a column that a program made. Such a column holds nothing. */
  status: Status | null;
  /** It is not its status's own column, so its items have its ID in `status:`. */
  extra?: boolean;
  /** Its IDs before it was renamed, which files and settings may still use. */
  was?: string[];
  /** Its items count as finished. */
  closed: boolean;
  wipLimit: number | null;
  /** Limits by type, or `_default`. They replace `wipLimit`. */
  typeLimits: Record<string, number | null> | null;
}

export interface Gate {
  id: string;
  from: Status | '*';
  to: Status | '*';
  /** Set when that side names an extra column. */
  fromColumn?: string;
  toColumn?: string;
  /** A value to look up, such as `item.assignee`, or a SPARQL ASK. */
  check: string;
  message: string;
  advisory: boolean;
}

export interface Workflow {
  file: string;
  type: string;
  transitions: Transitions;
  /** The same table column by column, when it names an extra column. */
  columnMoves?: Move[];
  rules: { status: Status; column?: string; condition: string; message: string }[];
}

export interface Control {
  mode: 'running' | 'halt';
  reason: string | null;
  by: string | null;
  at: string | null;
  /** Why the file could not be read, which counts as a halt. */
  error?: string;
}

export interface Hook {
  event: string;
  itemTypes: string[];
  from: Status | null;
  to: Status | null;
  /** Set when that side names an extra column. */
  fromColumn?: string;
  toColumn?: string;
  actions: HookAction[];
}

/** `secrets` names those of the board that it gets as variables. */
export type HookAction = ActionKind & { secrets?: string[] };

type ActionKind =
  | { type: 'log'; path: string }
  | { type: 'plugin'; name: string; input: Record<string, unknown>; line: number; lines: Record<string, number> }
  | { type: 'shell'; command: string; timeoutSeconds: number }
  | { type: 'create_item'; itemType: string; title: string; priority: string; tags: string[] }
  | { type: 'nats_publish'; subject: string }
  | { type: 'notify'; channel: string; message: string }
  | { type: 'webhook'; url: string; secretVariable: string | null; timeoutSeconds: number };
