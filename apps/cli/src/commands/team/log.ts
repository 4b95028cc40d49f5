import { localMinute } from '@yurtle-kanban/board/reports';
import type { LogEntry } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';
import { describeCode } from '../../terminal/code-links.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { describeEdits } from './changes.ts';

export default presenter<'log'>({
  text({ cli, input, answer: log }) {
    const heading = cli.colors.bold(escapeLine(`${log.id}: ${log.title}`));
    const changes = log.entries.flatMap((entry) => describeEntry(cli, entry)).join('\n');
    return [heading, changes, describeCode(cli, log, input.limit)].filter(Boolean).join('\n\n');
  },
  after({ cli, answer: log }) {
    if (log.entries.length < log.total) cli.note(`Showing ${log.entries.length} of ${log.total}.`);
  },
});

function describeEntry(cli: Cli, entry: LogEntry): string[] {
  const { dim, yellow } = cli.colors;
  const { commit, author, at, subject, change } = entry;
  const minute = at && localMinute(new Date(at));
  const heading = commit
    ? `${yellow(commit.slice(0, 7))}  ${minute}  ${escapeLine(author ?? '')}  ${dim(escapeLine(subject ?? ''))}`
    : yellow('Not committed');
  return [heading, ...(change === 'changed' ? describeEdits(cli, entry) : [`    ${dim(change)}`])];
}
