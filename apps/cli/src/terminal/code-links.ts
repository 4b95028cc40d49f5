import { localMinute } from '@yurtle-kanban/board/reports';
import type { CodeLinks } from '@yurtle-kanban/core';
import type { Cli } from '../cli.ts';
import { escapeLine } from './escape.ts';

/** The branches and the newest commits that name an item. Empty if there are none. */
export function describeCode(cli: Cli, { branches, commits }: CodeLinks, most = commits.length): string {
  const { dim, yellow } = cli.colors;
  const lines = commits
    .slice(0, most)
    .map(
      ({ commit, at, author, subject }) =>
        `  ${yellow(commit.slice(0, 7))}  ${localMinute(new Date(at))}  ${escapeLine(author)}  ${escapeLine(subject)}`,
    );
  const count = lines.length < commits.length ? `${lines.length} of ${commits.length}` : commits.length;
  return [
    ...(branches.length > 0 ? [dim('Branches'), ...branches.map((branch) => `  ${escapeLine(branch)}`)] : []),
    ...(commits.length > 0 ? [dim(`Commits (${count})`), ...lines] : []),
  ].join('\n');
}
