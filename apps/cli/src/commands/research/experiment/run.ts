import type { Command } from 'commander';
import type { Cli } from '../../../cli.ts';
import { commaList, withAlias, writeCommand } from '../../../command.ts';
import { pairOf } from './pairs.ts';

export default (cli: Cli): Command => {
  const run = writeCommand('run', 'Open a run', 'experiment run EXPR-130 --being reranker-v1 --params seed=1,top=50')
    .argument('<id>', 'The experiment')
    .requiredOption('--being <name>', 'The model, build or system under test (required)')
    .option('--params <pairs>', 'Settings as name=value, separated by commas', commaList)
    .action(async (id: string, { being, params = [] }: { being: string; params?: string[] }) => {
      const pairs = params.flatMap((part) => {
        const pair = pairOf(part);
        if (!pair) cli.warn(`Left out of the parameters, since it is not name=value: ${part}`);
        return pair ? [pair] : [];
      });
      const { research } = await cli.service();
      const result = await research.startRun({ id, being, params: Object.fromEntries(pairs) }, cli.writeOptions);
      await cli.answerWrite(result, { lines: [`Path: ${result.data.path}`], json: result.data });
    });
  return withAlias(run, '--run-by <name>', 'agent');
};
