import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { command } from '../../command.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { count } from '../../terminal/table.ts';
import { describeChanges } from './changes.ts';

export default (cli: Cli): Command =>
  command('sync', "Fetch origin's board, fast-forward when that is safe, and list what changed", 'sync').action(
    async () => {
      const result = await (await cli.service()).team.sync();
      const { branch, changes, note } = result;
      const news = changes.length > 0 ? `${count(changes.length, 'item')} changed` : 'no item changed';
      const message = branch ? `Fetched origin/${branch}: ${news}` : 'Nothing to fetch';
      await cli.answer({
        json: () => ({ success: true, message, ...result }),
        text: () => [escapeLine(message), describeChanges(cli, changes)].filter(Boolean).join('\n'),
      });
      if (note) cli.note(note);
    },
  );
