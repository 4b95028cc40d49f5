// The keys of each part of the settings. The loader reads through these tables, and the reference is made from them.

import { FIELD_KINDS } from '../config/fields.ts';
import { DEFAULT_IGNORE } from '../config/files.ts';
import type { HookAction } from '../config/model.ts';
import { DEFAULT_PRIORITY } from '../items/priority.ts';

export interface SettingKey {
  readonly description: string;
  /** What the loader takes when the key is not set. */
  readonly default?: string | number | boolean | readonly string[];
}

export type SettingKeys = Readonly<Record<string, SettingKey>>;

const THEME = { default: 'software', description: 'A built-in theme, or one in `.kanban/themes/`' } as const;
const FOLDER = { default: 'work/', description: 'The folder for items. `~` is your home folder' } as const;
const SCAN_PATHS = { description: 'Folders to search for items. One that is named after a type gets its new items' };
const IGNORE = {
  default: DEFAULT_IGNORE,
  description:
    'Patterns for whole paths that hold no items, in which `*` also matches `/`. A list replaces the default',
};
const TRANSITIONS = { description: 'For each column, those that its items may move to. One that is left out is final' };

export const PROJECT_KEYS = {
  version: { description: '1 for one board under `kanban:`, or 2 for a list of `boards:`' },
  sync: { description: 'Where the board is shared' },
  commit: { description: 'How local writes are committed' },
  graph: { description: 'What joins the graph' },
  fields: { description: 'Your own fields by name, each with a kind or a declaration' },
  views: { description: 'Saved views by name, as `view save` writes them' },
  plugins: { description: 'Plugins by npm package or path, each with its settings' },
} satisfies SettingKeys;

export const RULE_KEYS = {
  columns: { description: "The columns in order, each an ID or a map. The list replaces the theme's" },
  transitions: TRANSITIONS,
  scan_paths: SCAN_PATHS,
  ignore: IGNORE,
  wip_limits: { description: 'For each column a number, or a map from types to numbers. `null` lifts all limits' },
  wip_exempt_types: { description: "Types that no limit refuses, and that take no one's slot" },
  gates: { description: 'For a move such as `"* -> done"`, one gate or a list of them' },
} satisfies SettingKeys;

export const ONLY_BOARD_KEYS = {
  theme: THEME,
  paths: { description: 'Where the items are' },
} satisfies SettingKeys;

export const BOARDS_KEYS = {
  boards: { description: 'The list of boards' },
  default_board: { description: 'The board for commands that name none. Without it, the first' },
} satisfies SettingKeys;

export const BOARD_KEYS = {
  name: { default: 'default', description: 'Its name, for `--board`' },
  preset: THEME,
  path: { ...FOLDER, description: 'Its folder. Where folders nest, an item belongs to the deepest' },
  paths: { description: 'Folders for single types, such as `bugs`' },
} satisfies SettingKeys;

export const TYPE_PATH_KEYS = {
  features: { description: 'A folder for features, which is searched too' },
  bugs: { description: 'The same for bugs' },
  epics: { description: 'The same for epics' },
  tasks: { description: 'The same for tasks' },
} satisfies SettingKeys;

export const PATH_KEYS = {
  root: FOLDER,
  scan_paths: { description: 'Folders to search instead of the root. It may also stand beside `paths`' },
  ignore: IGNORE,
  ...TYPE_PATH_KEYS,
} satisfies SettingKeys;

export const SYNC_KEYS = {
  push: { default: false, description: 'Push every write that has no `--no-push` or `--no-commit`' },
  remote: { description: 'The remote that holds the board. Without it `origin`, else the only remote' },
  branch: {
    description: "The branch that holds a board with the code. It must exist. Without it, the remote's default",
  },
  id_branch: { description: 'A side branch on which IDs are reserved. It is made on first use' },
  own_branch: { description: "The board's own branch. On that branch, it is the mark that makes it the board" },
  hooks: { default: false, description: "Run the code's git hooks for commits on the board's own branch" },
  refresh: { default: 30, description: "The seconds between background fetches of the board's own branch, or `false`" },
} satisfies SettingKeys;

export const COMMIT_KEYS = {
  subject: { description: 'Shapes commit messages, as in `"chore(board): {message}"`. `--message` is taken as it is' },
  auto: { default: true, description: 'Commit each local edit. With `false`, only `--commit` or `--message` does' },
} satisfies SettingKeys;

export const GRAPH_KEYS = {
  include: { description: 'Globs of further Markdown and Turtle files. A folder means all below it; `!` leaves out' },
} satisfies SettingKeys;

const WIP_LIMIT = { description: 'The most items in this column alone. `wip_limits` overrides it' };
const CLOSED = { description: 'Its items are finished, though not done' };
const HEADING = { description: 'Its heading. Without it, the ID with capitals' };
const COLUMN_STATUS = {
  description: 'Its status. Without it the one that its ID names, else that of the column before',
};

export const COLUMN_KEYS = {
  id: { description: 'Letters, digits, `_` and `-`. A column of the theme gives the defaults for the other keys' },
  name: HEADING,
  status: COLUMN_STATUS,
  wip_limit: WIP_LIMIT,
  closed: CLOSED,
  was: { description: 'Its earlier IDs, which `column rename` records. History and old branches may still use them' },
} satisfies SettingKeys;

export const FIELD_KEYS = {
  kind: { description: `One of ${FIELD_KINDS.join(', ')}. Leave it out to add rules to a built-in field` },
  label: { description: 'Its heading' },
  description: { description: 'Its help, in forms and for agents' },
  values: { description: 'What a choice, or each entry of a list, may be. They sort in this order' },
  required: {
    description: '`create` needs it, `update` cannot clear it, and `validate` warns of open items without it',
  },
  default: { description: 'What `create` writes when neither you nor the template give a value' },
  types: { description: 'Only items of these types take it' },
} satisfies SettingKeys;

export const VIEW_KEYS = {
  where: { description: 'Conditions, as for `--where`' },
  open: { description: 'Only items that are not finished' },
  text: { description: 'Words to search for' },
  sort: { description: 'Fields to sort by' },
  group_by: { description: 'A field to group by' },
  fields: { description: 'The fields to show' },
  description: { description: 'A note for readers of the config' },
} satisfies SettingKeys;

export const GATE_KEYS = {
  id: { default: 'unnamed', description: 'Its name in messages' },
  check: { description: 'What must hold, such as `item.assignee`' },
  ask: { description: 'A SPARQL ASK that must be true, instead of a `check`' },
  message: { description: 'What a refusal says' },
  severity: { description: 'With `advisory` it only warns' },
} satisfies SettingKeys;

export const THEME_KEYS = {
  theme: { description: 'Its `name` may be a built-in theme, whose templates and agent skills this one borrows' },
  item_types: { description: 'The types by name' },
  columns: { description: 'The columns by ID. Without any, it has those of `software`' },
  status_mappings: { description: 'Names for statuses. In a project with several boards, every move writes them' },
  status_names: { description: 'The same, but written only to files that already use them' },
  transitions: TRANSITIONS,
} satisfies SettingKeys;

export const THEME_TYPE_KEYS = {
  id_prefix: { description: "What its IDs start with. Without it, the type's first four letters" },
  path: { description: 'The folder for its items' },
} satisfies SettingKeys;

export const THEME_COLUMN_KEYS = {
  name: HEADING,
  order: { description: 'Its place, lowest first' },
  status: COLUMN_STATUS,
  wip_limit: WIP_LIMIT,
  closed: CLOSED,
} satisfies SettingKeys;

export const HOOK_KEYS = {
  item_types: { description: 'Only for items of these types' },
  from: { description: 'Only for moves from this status or column' },
  to: { description: 'Only for moves to it' },
  actions: { description: 'The actions, each with a `type`. Its `secrets` lists those that it gets as variables' },
} satisfies SettingKeys;

const FILLED = '`{title}` and the like are filled in';

export const ACTION_KEYS = {
  log: {
    path: { default: '.kanban/hooks.log', description: `Gets the payload as a line of JSON. ${FILLED}` },
  },
  shell: {
    command: { description: `Runs in the project's root, and its output is dropped. ${FILLED}` },
    timeout: { default: 30, description: 'In seconds, up to a day' },
  },
  create_item: {
    item_type: { default: 'chore', description: `The type of an item that is made locally, uncommitted. ${FILLED}` },
    title: { default: 'Auto: {item_id}', description: FILLED },
    priority: { default: DEFAULT_PRIORITY, description: 'Its priority' },
    tags: { description: 'Its tags' },
  },
  nats_publish: {
    subject: {
      default: 'ship.kanban.{event}',
      description: `Gets the payload, on the server in \`NATS_URL\`. ${FILLED}`,
    },
  },
  notify: {
    channel: {
      default: 'bosun',
      description: `\`ship.channel.CHANNEL\` on NATS gets a \`channel_message\`. ${FILLED}`,
    },
    message: { default: '{item_id}: {title}', description: FILLED },
  },
  webhook: {
    url: { description: 'Gets the payload as a POST of JSON. No redirect is followed' },
    secret_env: { description: 'The variable that holds the signing key, instead of `YURTLE_WEBHOOK_SECRET`' },
    timeout: { default: 10, description: 'In seconds, up to a day' },
  },
} satisfies Record<Exclude<HookAction['type'], 'plugin'>, SettingKeys>;
