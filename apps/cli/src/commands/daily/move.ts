import { KanbanError, writeJson } from '@yurtle-kanban/core';
import { presenter } from '../../entries/presenter.ts';

export default presenter<'move', { exportBoard?: string }>({
  flags: (command) =>
    command.option('-e, --export-board <file>', 'Then write the expedition-index export to this file'),
  async act({ cli, input, flags: { exportBoard: output } }, usual) {
    if (output === undefined) return usual();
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
