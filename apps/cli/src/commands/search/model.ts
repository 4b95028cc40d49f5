import type { ModelStatus } from '@yurtle-kanban/core';
import type { Command } from 'commander';
import type { Cli } from '../../cli.ts';
import { command, parentCommand } from '../../command.ts';
import { progressLine } from '../../terminal/progress.ts';
import { fields } from '../../terminal/table.ts';
import { describeRanker } from './answers.ts';

export default (cli: Cli): Command =>
  parentCommand('model', 'Choose the embedding model that lets search match by meaning', 'model pull', 'model status')
    .addCommand(
      command(
        'pull',
        'Download all-MiniLM-L6-v2 from the Hugging Face hub or HF_ENDPOINT, and use it',
        'model pull',
      ).action(async () =>
        answer(cli, await (await cli.service()).search.pullModel(progressLine(cli, 'Downloading').show), true),
      ),
    )
    .addCommand(
      command('use', 'Use the ONNX sentence model in a folder', 'model use ~/models/all-MiniLM-L6-v2')
        .argument('<dir>', 'Holds tokenizer.json, and model.onnx or onnx/model.onnx')
        .action(async (folder: string) => answer(cli, await (await cli.service()).search.useModel(folder), true)),
    )
    .addCommand(
      command('off', "Search without a model. The model's files stay", 'model off').action(async () =>
        answer(cli, await (await cli.service()).search.useModel(null), true),
      ),
    )
    .addCommand(
      command('status', 'Show which ranker search uses, and why', 'model status').action(async () =>
        answer(cli, await (await cli.service()).search.modelStatus(), false),
      ),
    );

function answer(cli: Cli, status: ModelStatus, isChange: boolean): Promise<void> {
  const { ranker, model, runtime, problem } = status;
  return cli.answer({
    json: () => (isChange ? { success: true, ...status } : status),
    text: () =>
      fields(cli, [
        ['Ranker', describeRanker(ranker)],
        ['Model', model?.folder ?? 'none; get one with: yurtle-kanban model pull'],
        ['Dimensions', model?.dimensions?.toString()],
        ['Runtime', `onnxruntime-node is ${runtime ? 'installed' : 'not available'}`],
        ['Problem', problem, cli.colors.yellow],
      ]),
  });
}
