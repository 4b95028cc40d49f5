import type { Params, Withheld } from './params.ts';

/** `admin` reaches beyond the board: this clone's settings, or files of this machine. */
export type Effect = 'read' | 'write' | 'admin';

/** What every operation and view says of itself. Commands, MCP tools and HTTP routes are made from this. */
export interface Described<All extends Params = Params> {
  /** One line, as help shows it. */
  readonly description: string;
  /** Each is what follows the program's name. */
  readonly examples?: readonly string[];
  readonly params: All;
  readonly effect: Effect;
  /** A route beside `/api/run/NAME`, such as `POST /api/items/:id/move`. */
  readonly route?: string;
  /** The command that reaches it by a flag, such as `validate --fix`. It then has none of its own. */
  readonly command?: string;
  readonly withheld?: Withheld;
  /** The name of the plugin that adds it. */
  readonly plugin?: string;
}

const REACHES_THE_MACHINE = "It reaches this machine's files or settings, which a client of the board may not";

export const COMMAND_LINE_ONLY: Withheld = { mcp: REACHES_THE_MACHINE, http: REACHES_THE_MACHINE };

export const NOT_FOR_AGENTS: Withheld = { mcp: "Passing over the board's rules is for a person to decide" };
