import { KanbanError } from '@yurtle-kanban/core';
import { repeated } from '../../../command.ts';
import { presenter } from '../../../entries/presenter.ts';
import { pairOf } from './pairs.ts';

export default presenter<'experiment.finish', { metric?: string[] }>({
  replaces: ['metrics'],
  flags: (command) =>
    command
      // A variadic --metric would also take an ID that follows it.
      .argument('[name=value...]', 'Further metrics')
      .option('--metric <name=value>', "A result, named like its measure or by the measure's ID", repeated),
  input({ input, words, flags: { metric = [] } }) {
    const id = onlyId(words);
    return { ...input, id, metrics: readMetrics([...metric, ...words.filter((word) => word !== id)]) };
  },
  lines: ({ answer }) => [`Path: ${answer.data.path}`],
});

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
