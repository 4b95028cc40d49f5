import type { Command } from 'commander';
import type { Cli } from '../../../cli.ts';
import { parentCommand } from '../../../command.ts';
import create from './create.ts';
import finish from './finish.ts';
import run from './run.ts';
import status from './status.ts';

export default (cli: Cli): Command =>
  parentCommand(
    'experiment',
    'Test a hypothesis, and record the runs and their results',
    'experiment run EXPR-130 --being reranker-v1',
    'experiment finish EXPR-130 --metric recall=87%',
  )
    .addCommand(create(cli))
    .addCommand(run(cli))
    .addCommand(finish(cli))
    .addCommand(status(cli));
