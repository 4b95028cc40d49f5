import { presenter } from '../../entries/presenter.ts';
import { fileLine } from '../../terminal/file-line.ts';
export default presenter<'create'>({
  lines: ({ answer, board }) => fileLine(board, answer.item?.path),
  /** Only a person is warned, so a script does not pay for the search. */
  async after({ cli, input: { title, description, tags }, answer }) {
    if (answer.data || cli.wantsJson || !cli.host.stdout.isTerminal) return;
    for (const { item, score } of (await cli.run('duplicates', { title, description, tags })).answer) {
      if (item.id !== answer.item?.id) cli.warn(`Possible duplicate of ${item.id}: ${item.title} (${score}% alike)`);
    }
  },
});
