import type { SearchOptions } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { commaList, positiveInteger } from '../../command.ts';
import { filterOf, type ListFlags, withFilters } from '../../lists.ts';
import { progressLine } from '../../terminal/progress.ts';

export interface SearchFlags extends ListFlags {
  top?: number;
}

export function withSearchOptions(command: Command): Command {
  return withFilters(
    command
      .option('-n, --top <n>', 'Show at most this many (default: 20)', positiveInteger)
      .option('-s, --status <statuses>', 'Only these statuses', commaList),
  );
}

export function searchOptionsOf(cli: Cli, flags: SearchFlags): SearchOptions {
  return { top: flags.top, filter: filterOf(flags), onProgress: progressLine(cli, 'Embedding items').show };
}
