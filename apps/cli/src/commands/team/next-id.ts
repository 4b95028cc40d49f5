import { KanbanError } from '@yurtle-kanban/core';
import { type Command, Option } from 'commander';
import type { Cli } from '../../cli.ts';
import { command } from '../../command.ts';

export default (cli: Cli): Command =>
  command('next-id', 'Reserve the next ID of a prefix, to use with create --id', 'next-id FEAT')
    .argument('<prefix>', 'Such as FEAT, IDEA-R or H130.')
    .option('--no-sync', 'Commit the reservation locally, with no fetch or push')
    .option('--no-commit', 'Only say which ID is next, and reserve nothing')
    .option('--agent <name>', 'Act as this agent, instead of YURTLE_AGENT or the git user')
    .addOption(new Option('--no-push').hideHelp())
    .action(async (prefix: string, { sync, push, commit }: { sync: boolean; push: boolean; commit: boolean }) => {
      const { team } = await cli.service();
      const result = await team.nextId(prefix, { push: sync && push && commit, commit }).catch((cause) => {
        if (!(cause instanceof KanbanError)) throw cause;
        const details = { ...cause.details, id: null, prefix, number: null, message: cause.message };
        throw new KanbanError(cause.code, cause.message, { hint: cause.hint, details, cause });
      });
      await cli.answerWrite(result, { json: result.data, lines: commit ? [] : ['Not reserved'] });
    });
