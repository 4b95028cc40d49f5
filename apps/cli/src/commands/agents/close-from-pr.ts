import { type Closing, KanbanError } from '@yurtle-kanban/core';
import { presenter } from '../../entries/presenter.ts';
import { readUserFile } from '../../free-text.ts';

export default presenter<'close-from-pr', { bodyFile?: string }>({
  // A request's description may be empty, which no other text from a file may.
  replaces: ['body'],
  flags: (command) => command.option('--body-file <path>', "The request's description, or - for stdin"),
  async input({ cli, input, flags: { bodyFile } }) {
    if (bodyFile !== undefined) return { ...input, body: await readUserFile(cli, bodyFile) };
    if (input.branch !== undefined) return input;
    throw new KanbanError('usage', 'Give --body-file or --branch');
  },
  lines: ({ answer }) => answer.data.map(({ id, message }) => `${id}: ${message}`),
  json: async ({ answer, json }) => ({ ...((await json()) as object), ...refusalOf(answer.data)?.toJSON() }),
  after({ cli, answer }) {
    cli.exitCode = refusalOf(answer.data)?.exitCode ?? 0;
  },
});

function refusalOf(closings: readonly Closing[]): KanbanError | undefined {
  const refused = closings.filter(({ outcome }) => outcome === 'refused').map(({ id }) => id);
  return refused.length > 0 ? new KanbanError('refused', `Not closed: ${refused.join(', ')}`) : undefined;
}
