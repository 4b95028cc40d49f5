import { KanbanError } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import { Option } from 'commander';
import type { Cli } from '../../cli.ts';
import { writeCommand } from '../../command.ts';
import { freeText } from '../../free-text.ts';

export default (cli: Cli): Command =>
  writeCommand('comment', 'Add a comment to an item', 'comment FEAT-001 "The contrast is too low"')
    .argument('<id>')
    .argument('[text]')
    .option('--body <text>', 'The same as giving the text')
    .option('--body-file <path>', 'Read the text from a file, or from stdin with -')
    .addOption(new Option('-a, --author <name>', 'Who says it, instead of the actor').conflicts('agent'))
    .action(
      async (id: string, given: string | undefined, flags: { body?: string; bodyFile?: string; author?: string }) => {
        if (given !== undefined && flags.body !== undefined)
          throw new KanbanError('usage', 'Give the text or --body, not both');
        const text = await freeText(cli, 'body', given ?? flags.body, flags.bodyFile);
        if (text === undefined)
          throw new KanbanError('usage', 'The comment has no text', {
            hint: `Try: yurtle-kanban comment ${id} "text"`,
          });
        await cli.answerWrite(
          await (await cli.service()).addComment(id, text, { author: flags.author, ...cli.writeOptions }),
        );
      },
    );
