import { splitList } from '@yurtle-kanban/board';
import { Option } from 'commander';
import { repeated } from '../../../command.ts';
import { presenter } from '../../../entries/presenter.ts';
import { pairOf } from './pairs.ts';

export default presenter<'experiment.run', { params?: string[] }>({
  replaces: ['params'],
  flags: (command) =>
    command
      .option('--params <pairs>', 'Settings as name=value, separated by commas', repeated)
      .addOption(new Option('--run-by <name>').hideHelp().conflicts('agent'))
      .hook('preAction', () => void command.setOptionValue('agent', command.opts().agent ?? command.opts().runBy)),
  input({ cli, input, flags: { params = [] } }) {
    const pairs = params.flatMap(splitList).flatMap((part) => {
      const pair = pairOf(part);
      if (!pair) cli.warn(`Left out of the parameters, since it is not name=value: ${part}`);
      return pair ? [pair] : [];
    });
    return { ...input, params: Object.fromEntries(pairs) };
  },
  lines: ({ answer }) => [`Path: ${answer.data.path}`],
});
