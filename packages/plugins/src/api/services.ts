import type { BoardEvent, EventType, ItemFilter, ItemJson } from '@yurtle-kanban/board';

export const SERVICES = ['board', 'graph', 'search', 'events', 'storage', 'cache'] as const;

export type Service = (typeof SERVICES)[number];

/** What every function of a plugin is handed: the basics, and the services that it `uses`. */
export type Context<Uses extends Service = Service, Settings = Readonly<Record<string, unknown>>> = Basics<Settings> &
  Pick<Services, Uses>;

export interface Basics<Settings> {
  readonly settings: Settings;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Only those that the plugin's `secrets` name. */
  readonly secrets: { get(name: string): Promise<string> };
  /** Obeys `HTTPS_PROXY` and `NO_PROXY`. */
  fetch(url: string | URL, init?: RequestInit): Promise<Response>;
  warn(message: string): void;
  /** The name of whoever acts. */
  actor(): Promise<string>;
  now(): Date;
  /** What the `load` of a plugin in `needs` or `optional` gave. Undefined for an optional one that is not there. */
  plugin<Offer = unknown>(name: string): Offer;
}

export interface Services {
  readonly board: BoardService;
  readonly graph: GraphService;
  readonly search: SearchService;
  readonly events: EventService;
  readonly storage: StorageService;
  readonly cache: CacheService;
}

export interface BoardService {
  /** As `list --json` gives them, with descriptions and comments. */
  items(filter?: ItemFilter): Promise<ItemJson[]>;
  item(id: string): Promise<ItemJson | undefined>;
  /** Runs an operation or a view by its name, and gives its JSON. An operation answers with `Written`. */
  run<Answer = Written>(name: string, input?: object): Promise<Answer>;
  /** Records that an item was finished in another tool. Transitions and WIP limits are passed over, and gates apply. */
  finish(id: string, ending?: Ending): Promise<void>;
  /** Adds, edits and deletes comments that were written in another tool, in their authors' names. */
  changeComments(id: string, changes: readonly CommentChange[]): Promise<void>;
  /**
   * Makes one commit of all that `work` does to items and storage, or nothing if it throws. Its reads see the newest
   * board and its own writes. After a lost push race it runs again, so it should do nothing else.
   */
  change<Value>(message: string, work: () => Value | Promise<Value>, options?: ChangeOptions): Promise<Changed<Value>>;
}

export interface Ending {
  resolution?: string | undefined;
  /** The address of what closed it, for its history. */
  closedBy?: string | undefined;
}

/** A number counts from 1, among the comments as they were before all changes. Null deletes. `at` is an ISO time. */
export type CommentChange = { number: number; text: string | null } | { author: string; at: string; text: string };

export interface Written {
  message: string;
  /** The item that it is about, such as the one that `create` made. */
  id: string | null;
  [key: string]: unknown;
}

export interface ChangeOptions {
  /** Push whenever there is a remote, as `claim` does. */
  shared?: boolean | undefined;
  dryRun?: boolean | undefined;
}

export interface Changed<Value> {
  value: Value;
  /** Empty when there was nothing to change. */
  files: string[];
  recorded: 'none' | 'committed' | 'pending' | 'pushed';
  /** What is left for the user to do, such as a pull. */
  note: string | null;
}

export interface GraphService {
  /** Answers SPARQL, as `query --json` does. */
  query<Answer = unknown>(sparql: string): Promise<Answer>;
}

export interface SearchService {
  /** The best matches first, as `search --json` gives them. */
  find<Answer = unknown>(words: string, options?: object): Promise<Answer>;
}

export interface EventService {
  /** Hears of the changes that this process makes. Gives the function that ends the subscription. */
  on(pattern: EventType | 'item.*' | 'board.*' | '*', listener: (event: BoardEvent) => unknown): () => void;
}

/** JSON values that the team shares, one file for each key. A key is like `issues/42`, in lower case. */
export interface StorageService {
  get<Value = unknown>(key: string): Promise<Value | undefined>;
  /** All keys that start with the prefix, with their values. */
  entries<Value = unknown>(prefix?: string): Promise<Map<string, Value>>;
  /** `undefined` removes the key. */
  set(key: string, value: unknown): Promise<void>;
  /** Sets some of the plugin's own settings in the config, and names the plugin there if it is not yet. */
  saveSettings(settings: Readonly<Record<string, unknown>>): Promise<void>;
}

/** JSON values of this clone alone, which may be gone at any time. */
export interface CacheService {
  get<Value = unknown>(key: string): Promise<Value | undefined>;
  /** `undefined` removes the key. */
  set(key: string, value: unknown): Promise<void>;
}
