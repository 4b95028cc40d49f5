import type { CreateInput } from '@yurtle-kanban/core';
import { type Command, Option } from 'commander';
import type { Cli } from '../../cli.ts';
import { commaList, integer, withAlias, writeCommand } from '../../command.ts';
import { freeText } from '../../free-text.ts';

interface Flags extends Omit<CreateInput, 'type' | 'title'> {
  bodyFile?: string;
  ifNew?: boolean;
  threshold?: number;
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
    .option('--if-new', 'Answer with the existing item instead, if this one would be a duplicate')
    .addOption(
      new Option('--threshold <0-100>', 'How alike a duplicate is, for --if-new (default: 80)')
        .argParser(integer)
        .implies({ ifNew: true }),
    )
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
      await (flags.ifNew ? createIfNew(cli, input, flags.threshold) : createAndWarn(cli, input));
    });
  withAlias(create, '--assign <name>', 'assignee');
  return withAlias(create, '--body <text>', 'description');
};

async function createIfNew(cli: Cli, input: CreateInput, threshold: number | undefined): Promise<void> {
  const result = await (await cli.service()).search.createIfNew({ ...input, threshold }, cli.writeOptions);
  await cli.answerWrite(result, { lines: [`File: ${result.item.path}`], json: result.data });
}

/** Only a person is warned, so a script does not pay for the search. */
async function createAndWarn(cli: Cli, input: CreateInput): Promise<void> {
  const service = await cli.service();
  const result = await service.createItem(input, cli.writeOptions);
  await cli.answerWrite(result, { lines: [`File: ${result.item.path}`] });
  if (cli.wantsJson || !cli.host.stdout.isTerminal) return;
  for (const { item, score } of await service.search.duplicates(input)) {
    if (item.id !== result.item.id) cli.warn(`Possible duplicate of ${item.id}: ${item.title} (${score}% alike)`);
  }
}
