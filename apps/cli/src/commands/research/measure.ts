import type { MeasureInput } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { parentCommand } from '../../command.ts';
import { answerCreated, createCommand } from './create.ts';

const EXAMPLE = 'measure create "Recall" --unit percent --category accuracy';

export default (cli: Cli): Command =>
  parentCommand('measure', 'Define what experiments count', EXAMPLE).addCommand(
    createCommand('Add a measure', EXAMPLE)
      .argument('<title>')
      .requiredOption('--unit <unit>', 'Such as percent, ms or count (required)')
      .requiredOption('--category <category>', 'Such as accuracy, speed or cost (required)')
      .option('--id <id>', 'Instead of the next free one')
      .action((title: string, { unit, category, id, priority }: MeasureInput) =>
        answerCreated(cli, (research, options) =>
          research.createMeasure({ title, unit, category, id, priority }, options),
        ),
      ),
  );
