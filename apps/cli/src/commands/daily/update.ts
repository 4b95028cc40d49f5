import { KanbanError, type UpdateInput } from '@yurtle-kanban/core';
import { type Command, Option } from 'commander';
import type { Cli } from '../../cli.ts';
import { commaList, repeated, withAlias, writeCommand } from '../../command.ts';
import { freeText } from '../../free-text.ts';

interface Flags
  extends Pick<UpdateInput, 'title' | 'priority' | 'assignee' | 'tags' | 'dependsOn' | 'related' | 'allowUnknown'> {
  body?: string;
  bodyFile?: string;
  clearBody?: boolean;
  tag?: string[];
  untag?: string[];
  addDep?: string[];
  rmDep?: string[];
}

export default (cli: Cli): Command => {
  const update = writeCommand(
    'update',
    "Change an item's fields. An empty value clears one",
    'update FEAT-001 --priority high --tag ui --add-dep TASK-002',
  )
    .argument('<id>')
    .option('--title <title>', 'A new title, for the heading too')
    .option('-p, --priority <priority>', 'critical, high, medium or low')
    .option('-a, --assignee <name>', 'Who will do it')
    .option('--body <text>', 'A new body. Turtle blocks, history and comments stay')
    .option('--body-file <path>', 'Read the body from a file, or from stdin with -')
    .addOption(new Option('--clear-body', 'Remove the body').conflicts(['body', 'bodyFile']))
    .option('--tag <tag>', 'Add a tag; repeatable', repeated)
    .option('--untag <tag>', 'Remove a tag; repeatable', repeated)
    .option('--tags <tags>', 'Replace all tags', commaList)
    .option('--add-dep <id>', 'Add a dependency; repeatable', commaList)
    .option('--rm-dep <id>', 'Remove a dependency; repeatable', commaList)
    .option('--depends-on <ids>', 'Replace all dependencies', commaList)
    .option('--related <ids>', 'Replace the related items', commaList)
    .option('--allow-unknown', 'Accept dependencies that are on no board')
    .action(async (id: string, flags: Flags) => {
      const { title, priority, assignee, tags, dependsOn, related, allowUnknown } = flags;
      // A shell variable that was never set must not wipe the text.
      if (flags.body?.trim() === '')
        throw new KanbanError('invalid_input', 'The body is blank', { hint: 'To remove it, use --clear-body.' });
      const description = flags.clearBody ? '' : await freeText(cli, 'body', flags.body, flags.bodyFile);
      const lists = {
        tags,
        addTags: flags.tag,
        removeTags: flags.untag,
        dependsOn,
        addDependencies: flags.addDep,
        removeDependencies: flags.rmDep,
        related,
      };
      const service = await cli.service();
      await cli.answerWrite(
        await service.updateItem(
          id,
          { title, priority, assignee, description, allowUnknown, ...lists },
          cli.writeOptions,
        ),
      );
    });
  withAlias(update, '--assign <name>', 'assignee');
  return withAlias(update, '-d, --description <text>', 'body');
};
