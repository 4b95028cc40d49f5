import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { readCommand } from '../../command.ts';
import { describeChanges } from './changes.ts';

export default (cli: Cli): Command =>
  readCommand('diff', 'Show what changed on the board between two revisions', 'diff HEAD~5', 'diff v1.0 origin/main')
    .argument('<rev1>', 'A commit, branch or tag, or a day as YYYY-MM-DD')
    .argument('[rev2]', 'By default the working tree')
    .action(async (first: string, second: string | undefined) => {
      // Git users will type a range.
      const [, from = first, to = second] = (second === undefined && /^(.*[^.])\.\.([^.].*)$/.exec(first)) || [];
      const diff = await (await cli.service()).team.diff(from, to);
      await cli.answer({
        json: () => diff,
        text: () => describeChanges(cli, diff.changes) || 'No changes on the board.',
      });
    });
