import { KanbanError, KanbanService, type WriteResult, writeJson } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';
import { tryInstallDriver } from '../merge/install.ts';

export default presenter<'init', { skills: boolean; team?: boolean; branch?: string }>({
  flags: (command) =>
    command
      .option('--team', 'Put it on its own branch and push that, for one board in every clone and branch')
      .option('--branch <name>', 'With --team: that branch, instead of kanban')
      .option('--no-skills', 'Leave out the agent skills of .claude/skills/'),
  async act({ cli, input, flags }) {
    const { team, branch } = flags;
    if (branch !== undefined && !team) throw new KanbanError('usage', '--branch needs --team');
    const result = await KanbanService.init(cli.host.cwd, team ? { ...input, team, branch } : input, cli.openOptions);
    const skills = flags.skills ? await tryInstallSkills(cli) : undefined;
    const [board] = (await cli.run('boards', {})).answer;
    const type = Object.keys(board.theme.types)[0] ?? 'task';
    const lines = [
      ...(skills?.files.length ? [skills.message] : []),
      ...(await tryInstallDriver(cli)),
      `Next: yurtle-kanban create ${type} "A first ${type}"`,
    ];
    await cli.answer({
      json: () => ({ ...writeJson(result), files: [...result.files, ...(skills?.files ?? [])] }),
      text: () => cli.describeWrite(result, lines),
    });
    if (result.note) cli.note(result.note);
  },
});

/** The board is of use without its skills too, so a failure is only a warning. */
async function tryInstallSkills(cli: Cli): Promise<WriteResult | undefined> {
  try {
    return (await cli.run('agents.skills', {})).answer;
  } catch (error) {
    if (!(error instanceof KanbanError)) throw error;
    cli.warn(`Could not install the skills: ${error.message}`);
    return undefined;
  }
}
