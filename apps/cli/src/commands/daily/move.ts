import { KanbanError, writeJson } from '@yurtle-kanban/core';
import { presenter } from '../../entries/presenter.ts';
import { lineForEach, missingArgument } from '../changes/several.ts';

export default presenter<'move', { exportBoard?: string }>({
  replaces: ['id', 'status'],
  // With --where the only word is the status.
  input({ input, words }) {
    const [id, status] = input.where && words.length < 2 ? [undefined, words[0]] : words;
    if (status === undefined) throw missingArgument('move', id || input.where ? 'status' : 'id');
    if (id !== undefined && input.where) throw new KanbanError('usage', 'Give <id> or --where, not both');
    return { ...input, id, status };
  },
  lines: lineForEach,
  flags: (command) =>
    command
      .usage('[options] <id> <status>')
      .argument('[id]', 'Such as FEAT-012, or several with commas')
      .argument('[status]', "backlog, ready, in_progress, review, done, blocked, or one of the board's columns")
      .option('-e, --export-board <file>', 'Then write the expedition-index export to this file'),
  async act({ cli, input, flags: { exportBoard: output } }, usual) {
    if (output === undefined) return usual();
    await cli.requireCheckout('--export-board');
    if (cli.writeOptions.dryRun) throw new KanbanError('invalid_input', '--export-board cannot go with --dry-run');
    // The export shows the working tree, which a pushed move may leave as it was.
    const isOwnBranch = (await cli.run('config.show', {})).answer.sync.ownBranch !== null;
    if (cli.writeOptions.push && !isOwnBranch)
      throw new KanbanError('invalid_input', '--export-board cannot go with --push');
    const { answer: moved } = await cli.run('move', input, isOwnBranch ? {} : { push: false });
    const { answer } = await cli.run('export.file', { output, format: 'expedition-index' }).catch((cause) => {
      throw cause instanceof KanbanError
        ? new KanbanError(cause.code, `${moved.message}, but the export failed. ${cause.message}`, { cause })
        : cause;
    });
    await cli.answer({
      json: () => ({ ...writeJson(moved), exported: answer.file }),
      text: () => cli.describeWrite(moved, [`Exported to ${output}`]),
    });
  },
});
