import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { readCommand } from '../../command.ts';
import { answerHits } from './answers.ts';
import { type SearchFlags, searchOptionsOf, withSearchOptions } from './options.ts';

export default (cli: Cli): Command =>
  withSearchOptions(readCommand('similar', 'Find the items that are most like one item', 'similar BUG-001 --top 5'))
    .argument('<id>')
    .action(async (id: string, flags: SearchFlags) => {
      await answerHits(cli, await (await cli.service()).search.similar(id, searchOptionsOf(cli, flags)));
    });
