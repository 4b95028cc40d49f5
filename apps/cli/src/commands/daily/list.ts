import { type AgingOptions, KanbanError } from '@yurtle-kanban/core';
import { type Command, Option } from 'commander';
import type { Cli } from '../../cli.ts';
import { commaList, readCommand } from '../../command.ts';
import { answerItems, type ListFlags, listOptionsOf, unlessNoBoard, withFilters, withPaging } from '../../lists.ts';
import { itemTable } from '../../terminal/items.ts';

interface Flags extends ListFlags, Pick<AgingOptions, 'olderThan' | 'stale' | 'staleAfter'> {
  pickable?: boolean;
  explain?: boolean;
  agent?: string;
}

const NOT_WITH_PICKABLE = ['status', 'assignee', 'archived', 'olderThan', 'stale', 'staleAfter'];

export default (cli: Cli): Command =>
  withPaging(
    withFilters(
      readCommand(
        'list',
        'List items, highest priority first',
        'list --status ready --priority critical,high',
        'list --tag ui --limit 20',
        'list --pickable --explain --agent sam',
      ),
    ),
  )
    .option('-s, --status <statuses>', 'Only these statuses', commaList)
    .option('--resolution <resolutions>', 'Only items finished in this way', commaList)
    .option('--archived', 'List archived items instead')
    .addOption(new Option('--pickable', 'Only what can be claimed now, in pick order').conflicts(NOT_WITH_PICKABLE))
    .option('--explain', 'With --pickable: say why the other ready items cannot be picked')
    .option('--agent <name>', 'With --pickable: who is asking, instead of YURTLE_AGENT or the git user')
    .option('--older-than <duration>', 'Only unfinished items that have had their status this long, such as 3d')
    .option('--stale', 'Only items that have been in progress too long')
    .option('--stale-after <duration>', 'How long is too long (24h by default)')
    .action(async (flags: Flags) => {
      const { pickable, explain, agent, olderThan, stale, staleAfter } = flags;
      const options = listOptionsOf(flags);
      if (pickable) return (await import('../team/pickable-list.ts')).answerPickable(cli, options, explain);
      if (explain || agent !== undefined) {
        throw new KanbanError('usage', `${explain ? '--explain' : '--agent'} needs --pickable`, {
          hint: explain ? undefined : "For one person's items use --assignee.",
        });
      }
      if (cli.wantsJson || (olderThan ?? stale ?? staleAfter) !== undefined) {
        return (await import('../team/aged-list.ts')).answerAged(cli, { ...options, olderThan, stale, staleAfter });
      }
      const page = await (await cli.service()).listItems(options);
      await answerItems(cli, page, (items) =>
        items.length > 0 ? itemTable(cli, items) : unlessNoBoard(cli, 'No items found.'),
      );
    });
