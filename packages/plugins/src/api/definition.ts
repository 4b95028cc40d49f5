import type { FieldDeclaration, ItemJson } from '@yurtle-kanban/board';
import type { Context, Service } from './services.ts';
import type { Declarations, Values } from './values.ts';

type Eventually<Value> = Value | Promise<Value>;

/** Text for a person, or JSON whose `message` is that text. `success: false` makes the command exit with 1. */
export type Answer = string | object | undefined;

/** An operation, a view or a task. `sync` of the plugin `github` is `github sync`, or `github.sync`. */
export interface Command<Given, Input> {
  readonly description: string;
  /** Each is what follows the program's name. */
  readonly examples?: readonly string[];
  /** By names in camelCase, which become `--kebab-case` flags. */
  readonly input?: Input;
  run(context: Given, input: Values<Input>): Eventually<Answer> | Eventually<void>;
}

/** What a hook's `type: PLUGIN.NAME` does. Its other keys are the input. */
export interface Action<Given, Input> {
  readonly input?: Input;
  run(context: Given, input: Values<Input>, event: HookEvent): unknown;
}

/** What a webhook is sent. */
export interface HookEvent {
  readonly event: string;
  readonly item_id: string;
  readonly [key: string]: unknown;
}

export interface Importer<Given> {
  readonly description: string;
  read(context: Given, text: string): Eventually<readonly ImportedItem[]>;
}

export interface ImportedItem {
  /** Its ID in the other tool. Importing it again makes no second item. */
  id?: string;
  title: string;
  description?: string;
  type?: string;
  status?: string;
  priority?: string;
  assignee?: string;
  tags?: readonly string[];
  /** IDs of the other tool. */
  parent?: string;
  dependsOn?: readonly string[];
  fields?: Readonly<Record<string, string>>;
}

type Commands<Given, Inputs> = { readonly [Name in keyof Inputs]: Command<Given, Inputs[Name]> };

export interface Definition<Uses extends Service, Settings, Operations, Views, Tasks, Actions, Given> {
  /** Lower-case letters, digits and dashes. Its commands, checks and actions start with it. */
  readonly name: string;
  readonly description?: string;
  readonly settings?: Settings;
  readonly uses?: readonly Uses[];
  readonly secrets?: readonly string[];
  /** The names of the plugins that load before it. */
  readonly needs?: readonly string[];
  /** The same, for those that it can do without. */
  readonly optional?: readonly string[];
  /** As `fields` in the config. */
  readonly fields?: Readonly<Record<string, Omit<FieldDeclaration, 'name'>>>;
  /** Each is one `board.change`. */
  readonly operations?: Commands<Given, Operations>;
  /** These only read. */
  readonly views?: Commands<Given, Views>;
  /** Long jobs that may make many changes. They act with this machine's access, so MCP and HTTP do not offer them. */
  readonly tasks?: Commands<Given, Tasks>;
  /** For a gate's `check: PLUGIN.NAME`. The item is as the move would leave it, and only `true` lets it pass. */
  readonly checks?: Readonly<Record<string, (context: Given, item: ItemJson) => Eventually<boolean>>>;
  readonly actions?: { readonly [Name in keyof Actions]: Action<Given, Actions[Name]> };
  /** For `import NAME FILE`. */
  readonly importers?: Readonly<Record<string, Importer<Given>>>;
  /** For `export --format NAME`. */
  readonly exporters?: Readonly<Record<string, (context: Given, items: ItemJson[]) => Eventually<string>>>;
  /** The text of each `SKILL.md` that `agents install` writes. */
  readonly skills?: Readonly<Record<string, string>>;
  /** Runs before its first use in a process. What it gives is what `context.plugin` gives to others. */
  load?(context: Given): unknown;
  /** Runs once all that load with it have loaded. */
  ready?(context: Given): unknown;
  unload?(context: Given): unknown;
}

type AnyInputs = Record<string, Declarations | undefined>;

/** Any plugin, as the host sees it. */
export type Plugin = Definition<Service, Declarations, AnyInputs, AnyInputs, AnyInputs, AnyInputs, Context>;

/** Gives a plugin its types. Make the result the module's default export. */
export function definePlugin<
  const Uses extends Service = never,
  const Settings extends Declarations = Record<never, never>,
  const Operations = object,
  const Views = object,
  const Tasks = object,
  const Actions = object,
>(definition: Definition<Uses, Settings, Operations, Views, Tasks, Actions, Context<Uses, Values<Settings>>>): Plugin {
  return definition as unknown as Plugin;
}
