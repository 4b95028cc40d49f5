import { type InitInput, KanbanError, KanbanService, type WriteResult } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { command } from '../../command.ts';
import { tryInstallDriver } from '../merge/install.ts';

export default (cli: Cli): Command =>
  command('init', 'Set up a board in this folder. It is safe to repeat', 'init --theme software')
    .option('--theme <name>', 'software (the default), nautical, spec, hdd, or one in .kanban/themes/')
    .option('--path <folder>', "Where items are kept, instead of the theme's own folder")
    .option('--no-skills', 'Leave out the agent skills of .claude/skills/')
    .action(async ({ theme, path, skills: wantsSkills }: InitInput & { skills: boolean }) => {
      const result = await KanbanService.init(cli.host.cwd, { theme, path }, cli.openOptions);
      const skills = wantsSkills ? await tryInstallSkills(cli) : undefined;
      const [board] = (await (await cli.service()).getConfig()).boards;
      const type = Object.keys(board.theme.types)[0] ?? 'task';
      await cli.answerWrite(result, {
        lines: [
          ...(skills?.files.length ? [skills.message] : []),
          ...(await tryInstallDriver(cli)),
          `Next: yurtle-kanban create ${type} "A first ${type}"`,
        ],
        json: { files: [...result.files, ...(skills?.files ?? [])] },
      });
    });

/** The board is of use without its skills too, so a failure is only a warning. */
async function tryInstallSkills(cli: Cli): Promise<WriteResult | undefined> {
  try {
    return await (await cli.service()).agents.installSkills();
  } catch (error) {
    if (!(error instanceof KanbanError)) throw error;
    cli.warn(`Could not install the skills: ${error.message}`);
    return undefined;
  }
}
