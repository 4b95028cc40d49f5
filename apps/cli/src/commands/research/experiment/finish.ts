import type { FinishRunInput } from '@yurtle-kanban/core';
import { type Command, InvalidArgumentError } from 'commander';
import type { Cli } from '../../../cli.ts';
import { writeCommand } from '../../../command.ts';
import { pairOf } from './pairs.ts';

type Pairs = [name: string, value: string][];

export default (cli: Cli): Command =>
  writeCommand(
    'finish',
    'Close a run and record what it measured',
    'experiment finish EXPR-130 --metric recall=87% --metric latency=120ms',
    'experiment finish EXPR-130 --failed --summary "Out of memory"',
  )
    .argument('<id>', 'The experiment')
    .option('--run <name>', 'The run, by its name or a start or end of it, or latest. By default the open one')
    .option('--metric <name=value...>', "A result, named like its measure or by the measure's ID", metrics)
    .option('--outcome <text>', 'A word for the result, such as VALIDATED')
    .option('--summary <text>', 'A sentence about it')
    .option('--failed', 'The run broke, so it is no evidence')
    .option('-f, --force', 'Replace what a finished run has recorded')
    .action(
      async (
        id: string,
        { run, metric = [], outcome, summary, failed, force }: FinishRunInput & { metric?: Pairs },
      ) => {
        const input = { id, run, metrics: Object.fromEntries(metric), outcome, summary, failed, force };
        const result = await (await cli.service()).research.finishRun(input, cli.writeOptions);
        await cli.answerWrite(result, { lines: [`Path: ${result.data.path}`], json: result.data });
      },
    );

/** A comma parts two pairs only if a name follows, so that `1,200` stays one value. */
function metrics(text: string, earlier: Pairs = []): Pairs {
  const all = [...earlier];
  for (const part of text.split(/,(?=[^,=]*=)/)) {
    const pair = pairOf(part);
    if (!pair) throw new InvalidArgumentError('It should be name=value, such as recall=0.87.');
    if (all.some(([name]) => name === pair[0]))
      throw new InvalidArgumentError(`${pair[0]} is given twice, but a run has one value of each metric.`);
    all.push(pair);
  }
  return all;
}
