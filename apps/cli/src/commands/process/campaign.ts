import { presenter, type Shown } from '../../entries/presenter.ts';
import { progressBar } from '../../terminal/charts.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { fileLine } from '../../terminal/file-line.ts';
import { itemTable } from '../../terminal/items.ts';

export const create = presenter<'epic.create'>({
  lines: ({ answer: { item, data }, board }) => [
    ...fileLine(board, item?.path),
    ...(data.length > 0 ? [`Linked: ${data.join(', ')}`] : []),
  ],
});

export const show = presenter<'epic.show'>({ text: describe });

function describe({ cli, board, answer: { item, members, done, research } }: Shown<'epic.show'>): string {
  const title = cli.colors.bold(escapeLine(`${item.id}: ${item.title}`));
  if (members.length === 0) return `${title}\nNo items belong to it yet.`;
  const progress = `${title}\n${progressBar(cli.colors, done, members.length)} ${done}/${members.length} done`;
  const links = research.flatMap(({ id, ...kinds }) => {
    const named = Object.entries(kinds).filter(([, ids]) => ids?.length);
    return named.length > 0
      ? escapeLine(`${id}  ${named.map(([kind, ids]) => `${kind}: ${[ids].flat().join(', ')}`).join('; ')}`)
      : [];
  });
  const interlinks = links.length > 0 ? [[cli.colors.bold('Research links'), ...links].join('\n')] : [];
  return [progress, itemTable({ cli, board }, members), ...interlinks].join('\n\n');
}
