import type { InputOf, JsonSchema, Params } from '@yurtle-kanban/board/catalogue';
import type { EntryName, Input, KanbanService, RunOptions } from '@yurtle-kanban/core';

/** A tool of its own for an entry of the catalogue. Its arguments are the entry's inputs. */
export interface Tool<Name extends EntryName = EntryName, Own extends Params = Params> {
  name: string;
  title: string;
  /** Written for an agent, which has nothing else to go by. */
  description: string;
  /** None for a tool that chooses among entries. */
  entry?: Name;
  /** The other entries that it runs. */
  alsoRuns?: readonly EntryName[];
  /** `adds` never removes or replaces anything, and `changes` may. */
  effect: 'reads' | 'adds' | 'changes';
  /** For a write: making the same call again has no further effect. */
  idempotent?: true;
  /** Agents often share one git user, so that name cannot tell them apart. */
  needsAgent?: true;
  /** The inputs whose arguments have an older name. Their own names work too. */
  spellings?: Readonly<Record<string, string>>;
  /** Inputs that it takes but does not list, since each one listed costs every agent context. */
  unlisted?(key: string): boolean;
  /** Arguments of the tool itself. One replaces an input of the same name. */
  own: Own;
  /** Without one, the answer travels only as text. */
  output?: JsonSchema;
  /** Its answer has a size to keep to, so warnings are counted and not shown. */
  countsWarnings?: true;
  run(call: ToolCall, args: Omit<Given<Name>, keyof Own> & InputOf<Own>): Promise<object>;
}

type Given<Name extends EntryName> = EntryName extends Name ? object : Input<Name>;

export interface ToolCall {
  service: KanbanService;
  /** Whether a call that names no agent still has a name of its own. */
  hasAgent: boolean;
  signal: NonNullable<RunOptions['signal']>;
}

/** For `unlisted`. */
export function allBut(...listed: string[]): (key: string) => boolean {
  return (key) => !listed.includes(key);
}

export function defineTool<Own extends Params, Name extends EntryName = EntryName>(tool: Tool<Name, Own>): Tool {
  return tool as unknown as Tool;
}
