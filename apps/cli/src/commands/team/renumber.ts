import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { realPath } from '@yurtle-kanban/system';
import { presenter } from '../../entries/presenter.ts';
import { fileLine } from '../../terminal/file-line.ts';

export default presenter<'renumber'>({
  input: async ({ cli, input }) => ({
    ...input,
    file: input.file && !cli.server ? fromRoot((await cli.service()).root, cli.host.cwd, input.file) : input.file,
  }),
  lines: ({
    board,
    answer: {
      data: { from, to, path, updated, mentioned },
    },
  }) => [
    ...fileLine(board, path),
    ...updated.map((each) => `Refers to ${to}: ${each}`),
    ...mentioned.map((each) => `Names ${from} in its text, which stays: ${each}`),
  ],
  after({ cli, answer }) {
    const { from, to, undecided } = answer.data;
    const wayOut = cli.writeOptions.dryRun ? 'Add --referrers to decide' : `Edit it if it means ${to}`;
    for (const each of undecided) cli.warn(`${each} could mean either item by ${from}, and stays. ${wayOut}`);
  },
});

/** A path that exists from the current folder is taken from there. Any other is left for the board to match. */
function fromRoot(root: string, cwd: string, file: string): string {
  const absolute = resolve(realPath(cwd), file);
  return existsSync(absolute) ? relative(root, absolute).replaceAll(sep, '/') : file;
}
