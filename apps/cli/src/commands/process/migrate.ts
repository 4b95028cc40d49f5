import { KanbanError } from '@yurtle-kanban/core';
import { Option } from 'commander';
import { presenter } from '../../entries/presenter.ts';
import { escapeLines } from '../../terminal/escape.ts';

export default presenter<'migrate', { team?: boolean; branch?: string; withCode?: boolean }>({
  flags: (command) =>
    command
      .option('--team', 'Move the board to its own branch, with its history')
      .option('--branch <name>', 'With --team: that branch, instead of kanban')
      .addOption(new Option('--with-code', 'Move it from there back to the code').conflicts('team')),
  async act({ cli, flags: { team, branch, withCode } }, usual) {
    if (branch !== undefined && !team) throw new KanbanError('usage', '--branch needs --team');
    if (!team && !withCode) return usual();
    const { push, commit } = cli.writeOptions;
    if (push === false || commit === false)
      throw new KanbanError('usage', 'Moving the board has to push its branch', {
        hint: 'To see what it would do, add --dry-run.',
      });
    const { answer, json } = await (team ? cli.run('migrate.team', { branch }) : cli.run('migrate.with-code', {}));
    await cli.answer({ json, text: () => cli.describeWrite(answer, cli.writeOptions.dryRun ? answer.files : []) });
    if (answer.note) cli.note(answer.note);
  },
  text({ cli, answer }) {
    const steps = answer.data;
    if (!cli.writeOptions.dryRun || steps.length === 0)
      return cli.describeWrite(
        answer,
        steps.map(({ description }) => description),
      );
    const indented = (text: string): string =>
      text
        .replace(/\r\n?/g, '\n')
        .trimEnd()
        .replace(/^(?=.)/gm, '  ');
    const previews = steps.flatMap(({ name, description, files }) => [
      cli.colors.bold(`Would run ${name}: ${description}`),
      ...files.map(({ path, text }) => escapeLines(`${path}:\n${indented(text ?? '(removed)')}`)),
    ]);
    return previews.join('\n');
  },
});
