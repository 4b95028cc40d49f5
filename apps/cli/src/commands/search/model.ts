import { presenter } from '../../entries/presenter.ts';
import { fields } from '../../terminal/table.ts';
import { describeRanker } from './answers.ts';

/** Serves every subcommand of `model`. */
export default presenter<'model.status'>({
  progress: 'Downloading',
  text: ({ cli, answer: { ranker, model, runtime, problem } }) =>
    fields(cli, [
      ['Ranker', describeRanker(ranker)],
      ['Model', model?.folder ?? 'none; get one with: yurtle-kanban model pull'],
      ['Dimensions', model?.dimensions?.toString()],
      ['Runtime', `onnxruntime-node is ${runtime ? 'installed' : 'not available'}`],
      ['Problem', problem, cli.colors.yellow],
    ]),
});
