import { constants } from 'node:os';
import { nameOf } from '@yurtle-kanban/board';
import { KanbanError } from '@yurtle-kanban/core';
import { type Command, Option } from 'commander';
import type { Cli } from '../../cli.ts';
import { parentCommand, withLastingRecording } from '../../command.ts';
import { editInEditor } from '../../editor.ts';

export default (cli: Cli): Command =>
  withLastingRecording(parentCommand('tui', 'Work on the board in the terminal', 'tui', 'tui research'))
    .argument('[board]', 'Which board, in a project with several')
    .addOption(new Option('--json').hideHelp())
    .action(async (boardName: string | undefined) => {
      await cli.requireCheckout('tui');
      requireTerminal(cli);
      const { runTui } = await import('@yurtle-kanban/tui');
      const { commit, push } = cli.writeOptions;
      const keptTexts: string[] = [];
      const signal = await runTui(cli.host.cwd, {
        open: cli.openOptions,
        hasColor: cli.colors.isColorSupported,
        note: (message) => cli.note(message),
        boardName,
        recording: { commit, push },
        edit: ({ id, path, text }, save) =>
          editInEditor(cli, { name: nameOf(path), text, command: `edit ${id}` }, save).catch((error) => {
            const kept = error.details?.kept;
            if (kept) keptTexts.push(`An edit was not saved. Go on with: yurtle-kanban edit ${id} --resume ${kept}`);
            throw error;
          }),
      });
      for (const note of keptTexts) cli.note(note);
      if (signal) cli.exitCode = 128 + constants.signals[signal];
    });

function requireTerminal({ host: { stdin, stdout, env }, wantsJson }: Cli): void {
  if (stdin.isTerminal && stdout.isTerminal && env.TERM !== 'dumb' && !wantsJson) return;
  throw new KanbanError('usage', wantsJson ? 'tui has no answer in JSON' : 'tui needs an interactive terminal', {
    hint: 'Print the board with `yurtle-kanban board` or `yurtle-kanban list`. Both take --json.',
  });
}
