import type { Command } from 'commander';
import { Argument } from 'commander';
import type { Cli } from '../../cli.ts';
import { command } from '../../command.ts';
import { completeWords } from '../../completion/complete.ts';
import { COMPLETION_SCRIPTS } from '../../completion/scripts.ts';

type Shell = keyof typeof COMPLETION_SCRIPTS;

export default (cli: Cli): Command =>
  command(
    'completion',
    'Print the script that completes commands, IDs and statuses in a shell',
    'completion bash >> ~/.bashrc',
    'completion zsh >> ~/.zshrc',
    'completion fish > ~/.config/fish/conf.d/yurtle-kanban.fish',
  )
    .addArgument(new Argument('<shell>').choices(Object.keys(COMPLETION_SCRIPTS)))
    .argument('[words...]', 'The script passes the words typed so far, and gets their completions')
    .action(async (shell: Shell, words: string[]) => {
      if (words.length > 0) return cli.print((await completeWords(cli, words)).join('\n'));
      await cli.answer({
        json: () => ({ shell, script: COMPLETION_SCRIPTS[shell] }),
        text: () => COMPLETION_SCRIPTS[shell],
      });
    });
