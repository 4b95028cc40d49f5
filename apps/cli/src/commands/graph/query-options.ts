import type { QueryOptions } from '@yurtle-kanban/core';
import { type Command, InvalidArgumentError } from 'commander';
import { repeated } from '../../command.ts';

export interface EngineFlags {
  timeout?: number;
  source?: string[];
  allowRemote?: boolean;
}

/** The options that `query` and `repl` share. */
export function withEngineOptions(command: Command): Command {
  return command
    .option('--timeout <seconds>', 'Stop a query after this long (default: 30)', seconds)
    .option('--source <place>', "Also query another project's folder, an RDF file or a SPARQL endpoint", repeated)
    .option('--allow-remote', 'Let SERVICE call other machines');
}

export function engineOptions({ timeout, source, allowRemote }: EngineFlags): QueryOptions {
  return { timeout, sources: source, allowRemote };
}

function seconds(text: string): number {
  const value = Number(text.replace(/s$/, ''));
  if (value > 0) return value;
  throw new InvalidArgumentError('It should be a number of seconds above 0.');
}
