import { type Board, type Item, itemsWithDetails } from '@yurtle-kanban/board';

const NEWEST_COMMENTS = 10;

/** The item, with its comments, since those say why an earlier attempt failed or a reviewer sent it back. */
export function promptFor(board: Board, item: Item, branch: string): string {
  const [details] = itemsWithDetails(board, [item]);
  const { description, comments = [] } = details ?? {};
  const shown = comments.slice(-NEWEST_COMMENTS);
  const parts = [
    `# ${item.id}: ${item.title}`,
    description?.trim(),
    shown.length > 0 &&
      (shown.length < comments.length ? `## The last ${shown.length} of ${comments.length} comments` : '## Comments'),
    ...shown.map(({ author, content }) => `### ${author}\n\n${content}`),
    '## How to hand it in',
    [
      `This ${item.type} is claimed for you, and this folder is a worktree on its branch, ${branch}.`,
      'It may hold the work of an earlier attempt.',
      `Commit your work on this branch, with ${item.id} in the message. When you end, the item goes to review.`,
      'If you cannot do it, commit nothing and say why.',
    ].join('\n'),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
