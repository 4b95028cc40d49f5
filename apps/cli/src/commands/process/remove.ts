import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { writeCommand } from '../../command.ts';

export default (cli: Cli): Command =>
  writeCommand('remove', 'Delete an item and save its triples. Its ID stays taken', 'remove TASK-004')
    .argument('<id>')
    .option('-f, --force', 'Remove it although others refer to it, and take it out of their lists')
    .action(async (id: string, { force }: { force?: boolean }) => {
      const result = await (await cli.service()).process.remove(id, { force, ...cli.writeOptions });
      const { id: removed, savedTo, unlinked } = result.data;
      await cli.answerWrite(result, {
        lines: unlinked.length > 0 ? [`Unlinked from: ${unlinked.join(', ')}`] : [],
        json: { id: removed, saved_to: savedTo, unlinked },
      });
    });
