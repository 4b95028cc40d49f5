import { formatTime } from '@yurtle-kanban/board';
import type { LogEntry } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { positiveInteger, readCommand } from '../../command.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { describeEdits } from './changes.ts';

export default (cli: Cli): Command =>
  readCommand('log', "Show an item's changes from git, newest first", 'log FEAT-001')
    .argument('<id>')
    .option('--limit <n>', 'Show at most this many', positiveInteger)
    .action(async (id: string, { limit }: { limit?: number }) => {
      const log = await (await cli.service()).team.log(id, { limit });
      const heading = cli.colors.bold(escapeLine(`${log.id}: ${log.title}`));
      await cli.answer({
        json: () => log,
        text: () => [heading, '', ...log.entries.flatMap((entry) => describeEntry(cli, entry))].join('\n'),
      });
      if (log.entries.length < log.total) cli.note(`Showing ${log.entries.length} of ${log.total}.`);
    });

function describeEntry(cli: Cli, entry: LogEntry): string[] {
  const { dim, yellow } = cli.colors;
  const { commit, author, at, subject, change } = entry;
  const minute = at && formatTime(new Date(at)).slice(0, 16).replace('T', ' ');
  const heading = commit
    ? `${yellow(commit.slice(0, 7))}  ${minute}  ${escapeLine(author ?? '')}  ${dim(escapeLine(subject ?? ''))}`
    : yellow('Not committed');
  return [heading, ...(change === 'changed' ? describeEdits(cli, entry) : [`    ${dim(change)}`])];
}
