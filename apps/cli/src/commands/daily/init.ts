import { type InitInput, KanbanError, KanbanService } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { command } from '../../command.ts';

export default (cli: Cli): Command =>
  command('init', 'Set up a board in this folder. It is safe to repeat', 'init --theme software')
    .option('--theme <name>', 'software (the default), nautical, spec, hdd, or one in .kanban/themes/')
    .option('--path <folder>', "Where items are kept, instead of the theme's own folder")
    .option('--no-skills', 'Leave out the agent skills of .claude/skills/')
    .action(async ({ theme, path, skills: wantsSkills }: InitInput & { skills: boolean }) => {
      const result = await KanbanService.init(cli.host.cwd, { theme, path }, cli.openOptions);
      const service = await cli.service();
      const skills = wantsSkills ? await extra(cli, 'skills', service.agents.installSkills()) : undefined;
      const [board] = (await service.getConfig()).boards;
      const type = Object.keys(board.theme.types)[0] ?? 'task';
      await cli.answerWrite(result, {
        lines: [
          ...(skills?.files.length ? [skills.message] : []),
          `Next: yurtle-kanban create ${type} "A first ${type}"`,
        ],
        json: { files: [...result.files, ...(skills?.files ?? [])] },
      });
    });

/** The board works without its extras, so a failure of one is only a warning. */
async function extra<Result>(cli: Cli, name: string, installing: Promise<Result>): Promise<Result | undefined> {
  try {
    return await installing;
  } catch (error) {
    if (!(error instanceof KanbanError)) throw error;
    cli.warn(`Could not install the ${name}: ${error.message}`);
    return undefined;
  }
}
