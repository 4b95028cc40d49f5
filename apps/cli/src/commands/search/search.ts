import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { readCommand } from '../../command.ts';
import { runSearch } from './answers.ts';
import { type SearchFlags, withSearchOptions } from './options.ts';

export default (cli: Cli): Command =>
  withSearchOptions(
    readCommand(
      'search',
      'Find items by their titles, bodies, tags and comments',
      'search "timer stops on the lock screen"',
      'search login --type bug --top 5',
    ),
  )
    .argument('<text...>')
    .action((words: string[], flags: SearchFlags) => runSearch(cli, words.join(' '), flags));
