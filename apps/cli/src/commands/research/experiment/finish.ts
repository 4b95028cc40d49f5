import { type FinishRunInput, KanbanError } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../../cli.ts';
import { repeated, writeCommand } from '../../../command.ts';
import { pairOf } from './pairs.ts';

type FinishFlags = Omit<FinishRunInput, 'id' | 'metrics'> & { metric?: string[] };

export default (cli: Cli): Command =>
  writeCommand(
    'finish',
    'Close a run and record what it measured',
    'experiment finish EXPR-130 --metric recall=87% latency=120ms',
    'experiment finish EXPR-130 --failed --summary "Out of memory"',
  )
    .argument('<id>', 'The experiment')
    // A variadic --metric would also take an ID that follows it.
    .argument('[name=value...]', 'Further metrics')
    .option('--run <name>', 'The run, by its name or a start or end of it, or latest. By default the open one')
    .option('--metric <name=value>', "A result, named like its measure or by the measure's ID", repeated)
    .option('--outcome <text>', 'A word for the result, such as VALIDATED')
    .option('--summary <text>', 'A sentence about it')
    .option('--failed', 'The run broke, so it is no evidence')
    .option('-f, --force', 'Replace what a finished run has recorded')
    .action(
      async (first: string, rest: string[], { run, metric = [], outcome, summary, failed, force }: FinishFlags) => {
        const words = [first, ...rest];
        const id = onlyId(words);
        const metrics = readMetrics([...metric, ...words.filter((word) => word !== id)]);
        const input = { id, run, metrics, outcome, summary, failed, force };
        const result = await (await cli.service()).research.finishRun(input, cli.writeOptions);
        await cli.answerWrite(result, { lines: [`Path: ${result.data.path}`], json: result.data });
      },
    );

function onlyId(words: readonly string[]): string {
  const [id, ...others] = words.filter((word) => !word.includes('='));
  if (id === undefined) throw new KanbanError('usage', "The experiment's ID is missing");
  if (others.length === 0) return id;
  throw new KanbanError(
    'usage',
    `Only one of ${[id, ...others].join(', ')} can be the ID. Write a metric as name=value`,
  );
}

/** A comma parts two pairs only if a name follows, so that `1,200` stays one value. */
function readMetrics(texts: readonly string[]): Record<string, string> {
  const metrics = new Map<string, string>();
  for (const part of texts.flatMap((text) => text.split(/,(?=[^,=]*=)/))) {
    const pair = pairOf(part);
    if (!pair) throw new KanbanError('usage', `A metric should be name=value, such as recall=0.87, not ${part}`);
    if (metrics.has(pair[0]))
      throw new KanbanError('usage', `${pair[0]} is given twice, but a run has one value of each metric`);
    metrics.set(...pair);
  }
  return Object.fromEntries(metrics);
}
