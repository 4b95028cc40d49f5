import type { EntryName, Input, Outcome } from '@yurtle-kanban/core/catalogue';
import type { Command } from 'commander';
import type { Cli } from '../cli.ts';

/** One use of a command. `flags` holds those that its presenter added. */
export interface Request<Name extends EntryName, Flags> {
  cli: Cli;
  input: Input<Name>;
  flags: Flags;
  /** The command's arguments, as they were typed. */
  words: readonly string[];
}

export type Shown<Name extends EntryName, Flags = object> = Request<Name, Flags> & Outcome<Name>;

/** How an entry of the catalogue looks in a terminal. Without one, a write prints its message, and a view its JSON. */
export interface Presenter<Name extends EntryName = EntryName, Flags = object> {
  /** Adds the flags that only a terminal has a use for. */
  flags?(command: Command): unknown;
  /** The inputs that those flags stand in for. */
  replaces?: readonly string[];
  input?(request: Request<Name, Flags>): Input<Name> | Promise<Input<Name>>;
  /** It only reads, and prints nothing until it has its answer, so it can run twice. See `Cli.briefly`. */
  isBrief?: true | ((request: Request<Name, Flags>) => boolean);
  /** The label of its progress bar. */
  progress?: string;
  /** The whole answer for a person, already escaped. */
  text?(shown: Shown<Name, Flags>): string | Promise<string>;
  /** For a write: the lines below its message. */
  lines?(shown: Shown<Name, Flags>): string[] | Promise<string[]>;
  /** For a command whose `--json` is older than its entry's. */
  json?(shown: Shown<Name, Flags>): unknown;
  /** Notes and the exit code. */
  after?(shown: Shown<Name, Flags>): unknown;
  /** For a command that runs other entries too. `usual` runs and shows its own. */
  act?(request: Request<Name, Flags>, usual: () => Promise<void>): Promise<void>;
}

export function presenter<Name extends EntryName, Flags = object>(
  definition: Presenter<Name, Flags>,
): Presenter<Name, Flags> {
  return definition;
}
