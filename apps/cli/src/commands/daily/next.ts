import { KanbanError } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { readCommand, withAlias } from '../../command.ts';
import { unlessNoBoard } from '../../lists.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { noteOldFetch } from '../team/old-fetch.ts';

const NOTHING = new KanbanError('nothing_pickable', 'No ready items to work on.');

export default (cli: Cli): Command => {
  const next = readCommand(
    'next',
    'Suggest what to work on: your work in progress, else the first item to pick',
    'next --agent sam',
  )
    .option('--agent <name>', 'Who is asking, instead of YURTLE_AGENT or the git user (also --assignee)')
    .action(async (flags: { agent?: string }) => {
      const service = await cli.service();
      const suggestion = await service.suggestNext(flags.agent);
      noteOldFetch(cli, await service.team.getControl());
      if (!suggestion) {
        if (cli.wantsJson) cli.exitCode = NOTHING.exitCode;
        return cli.answer({ json: () => null, text: () => unlessNoBoard(cli, NOTHING.message) });
      }
      const { item, kind, reason } = suggestion;
      const { bold, dim } = cli.colors;
      await cli.answer({
        json: () => ({ id: item.id, kind, reason, title: item.title }),
        text: () =>
          `${kind === 'resume' ? 'Resume' : 'Pick'} ${bold(escapeLine(item.id))}: ${escapeLine(item.title)}\n${dim(`  ${escapeLine(reason)}`)}`,
      });
    });
  return withAlias(next, '-a, --assignee <name>', 'agent');
};
