import type { BoardStatus } from '@yurtle-kanban/core';
import { shortDuration } from '@yurtle-kanban/tui/text/duration';
import { presenter } from '../../entries/presenter.ts';
import { escapeLine } from '../../terminal/escape.ts';

export default presenter<'status'>({
  text({ cli, answer }) {
    const { unpublished, pending, refused, renumbered = [] } = answer;
    const { bold, dim } = cli.colors;
    const section = (heading: string, advice: string, lines: string[]): string[] =>
      lines.length > 0 ? ['', `${bold(heading)} ${dim(advice)}`, ...lines.map((line) => `  ${escapeLine(line)}`)] : [];
    const sections = [
      ...section(
        'Unpublished',
        '(yurtle-kanban sync --push)',
        unpublished.map(({ change, path }) => `${change.padEnd(7)} ${path}`),
      ),
      ...section(
        'Pending',
        '(yurtle-kanban sync)',
        pending.map(({ key, summary }) => `${key} ${summary}`),
      ),
      ...section(
        'Refused',
        '(yurtle-kanban sync --retry KEY, or --drop KEY)',
        refused.flatMap(({ key, summary, reason }) => [`${key} ${summary}`, `  ${reason}`]),
      ),
    ];
    return [
      escapeLine(placeOf(answer)),
      ...freshness(answer),
      ...(sections.length > 0 ? sections : ['Nothing is unpublished, pending or refused']),
      ...section(
        'Changed IDs',
        '(taken by others while the write waited)',
        renumbered.map(({ from, to, actor }) => `${actor}'s ${from} is now ${to}`),
      ),
    ].join('\n');
  },
});

function placeOf({ layout, remote, branch }: BoardStatus): string {
  if (layout === 'own-branch')
    return `The board lives on its own branch, ${remote ? `${remote}/${branch}` : `${branch}, with no remote`}`;
  const place = remote && branch ? `${remote}/${branch}` : undefined;
  if (!place) return 'The board lives with the code, in this checkout alone';
  return `The board lives with the code, and ${layout === 'shared' ? 'is shared through' : 'claims go to'} ${place}`;
}

function freshness({ remote, fetchedAt }: BoardStatus): string[] {
  if (!remote) return [];
  if (!fetchedAt) return ['It has not been fetched'];
  const seconds = (Date.now() - fetchedAt.getTime()) / 1000;
  return [seconds < 60 ? 'Fetched less than a minute ago' : `Fetched ${shortDuration(seconds)} ago`];
}
