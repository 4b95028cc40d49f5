import type { ExperimentInput } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../../cli.ts';
import { commaList } from '../../../command.ts';
import { answerCreated, createCommand } from '../create.ts';

export default (cli: Cli): Command =>
  createCommand(
    'Add an experiment to a hypothesis',
    'experiment create 130 --hypothesis H130.1 --title "Rerank the top 50"',
  )
    .argument('[id]', 'Such as EXPR-130, 130 or 130.2. Without it, the next free number')
    .requiredOption('--hypothesis <id>', 'The hypothesis that it tests (required)')
    .requiredOption('--title <title>', 'What it does (required)')
    .option('--measures <ids>', 'The measures that it reports', commaList)
    .action((id: string | undefined, { hypothesis, title, measures, priority }: ExperimentInput) =>
      answerCreated(cli, (research, options) =>
        research.createExperiment({ id, hypothesis, title, measures, priority }, options),
      ),
    );
