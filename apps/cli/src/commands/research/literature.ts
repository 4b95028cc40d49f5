import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { parentCommand } from '../../command.ts';
import { answerCreated, type CreateFlags, createCommand } from './create.ts';

const EXAMPLE = 'literature create "Rerankers for short queries" --idea IDEA-R-001';

export default (cli: Cli): Command =>
  parentCommand('literature', 'Review what others have published', EXAMPLE).addCommand(
    createCommand('Add a literature review', EXAMPLE)
      .argument('<title>')
      .option('--idea <id>', 'The idea that it explores')
      .action((title: string, { idea, priority }: CreateFlags & { idea?: string }) =>
        answerCreated(cli, (research, options) => research.createLiterature({ title, idea, priority }, options)),
      ),
  );
