import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { commaList, integer, parentCommand } from '../../command.ts';
import { answerCreated, type CreateFlags, createCommand } from './create.ts';

const EXAMPLE = 'paper create 130 "Better search for small boards"';

export default (cli: Cli): Command =>
  parentCommand('paper', 'Gather hypotheses in a paper', EXAMPLE).addCommand(
    createCommand('Add a paper', EXAMPLE)
      .argument('<number>', 'Its ID becomes PAPER-<number>', integer)
      .argument('<title>')
      .option('--authors <names>', 'Names, separated by commas', commaList)
      .action((number: number, title: string, { authors, priority }: CreateFlags & { authors?: string[] }) =>
        answerCreated(cli, (research, options) => research.createPaper({ number, title, authors, priority }, options)),
      ),
  );
