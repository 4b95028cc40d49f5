import type { CreateInput } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { commaList, withAlias, writeCommand } from '../../command.ts';
import { freeText } from '../../free-text.ts';

interface Flags extends Omit<CreateInput, 'type' | 'title'> {
  bodyFile?: string;
}

export default (cli: Cli): Command => {
  const create = writeCommand(
    'create',
    'Add an item to the backlog',
    'create feature "Add dark mode" --priority high',
    'create bug "Login times out" --template --tags auth,web',
  )
    .argument('<type>', "One of the theme's types, such as feature, bug or task")
    .argument('<title>')
    .option('-p, --priority <priority>', 'critical, high, medium (the default) or low')
    .option('-a, --assignee <name>', 'Who will do it')
    .option('-d, --description <text>', 'Its body, in Markdown')
    .option('--body-file <path>', 'Read the body from a file, or from stdin with -')
    .option('--tags <tags>', 'Tags, separated by commas', commaList)
    .option('--depends-on <ids>', 'Items that must be done first', commaList)
    .option('--related <ids>', 'Related items, such as its epic', commaList)
    .option('--allow-unknown', 'Accept dependencies that are on no board')
    .option('--id <id>', 'Use an ID that next-id reserved')
    .option('--template [name]', "Start from the type's template, or from a named one")
    .option('-b, --board <name>', 'The board to put it on')
    .action(async (type: string, title: string, flags: Flags) => {
      const { priority, assignee, tags, dependsOn, related, allowUnknown, id, template, board } = flags;
      const description = await freeText(cli, 'body', flags.description, flags.bodyFile);
      const input = {
        type,
        title,
        priority,
        assignee,
        description,
        tags,
        dependsOn,
        related,
        allowUnknown,
        id,
        template,
        board,
      };
      const result = await (await cli.service()).createItem(input, cli.writeOptions);
      await cli.answerWrite(result, { lines: [`File: ${result.item.path}`] });
    });
  withAlias(create, '--assign <name>', 'assignee');
  return withAlias(create, '--body <text>', 'description');
};
