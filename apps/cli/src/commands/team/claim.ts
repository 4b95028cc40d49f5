import { formatTime } from '@yurtle-kanban/board';
import { leaseEnd } from '@yurtle-kanban/board/team';
import { KanbanError } from '@yurtle-kanban/core';
import { type Command, Option } from 'commander';
import type { Cli } from '../../cli.ts';
import { writeCommand } from '../../command.ts';

interface Flags {
  next?: boolean;
  lease?: string;
  takeOver?: boolean;
}

export default (cli: Cli): Command =>
  writeCommand(
    'claim',
    'Start an item as yours. Of all who try at once, exactly one wins',
    'claim FEAT-001 --agent sam',
    'claim --next --agent sam --lease 2h',
  )
    .argument('[id]')
    .addOption(new Option('--next', 'Claim the first item that can be picked').conflicts('takeOver'))
    .option('--lease <duration>', 'Let others claim it after this long, such as 90m or 2h. Claiming again renews it')
    .option('--take-over', 'Take it from whoever holds it')
    .action(async (id: string | undefined, { next = false, lease, takeOver }: Flags) => {
      if (next === (id !== undefined))
        throw new KanbanError('usage', `Give an ID or --next${next ? ', not both' : ''}`);
      const { team } = await cli.service();
      const options = { lease, ...cli.writeOptions };
      const result = await (id === undefined ? team.claimNext(options) : team.claim(id, { takeOver, ...options }));
      const end = leaseEnd(result.item);
      const until = end === null ? null : formatTime(new Date(end));
      await cli.answerWrite(result, { lines: until ? [`Lease until ${until}`] : [], json: { lease_until: until } });
    });
