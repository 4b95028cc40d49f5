import { FLAG, isObject, optional, TEXT } from '@yurtle-kanban/board/catalogue';
import { KanbanError } from '@yurtle-kanban/core';
import { describeEntry, loadEntries, loadOffered, offeredOnly, refuseWithheld } from '@yurtle-kanban/core/catalogue';
import { DEFAULT_LIMIT, OBJECT, writeInput } from '../schemas.ts';
import { defineTool } from '../tool.ts';

/** More would crowd out the agent's own work. */
const MOST_BYTES = 100_000;

export const run = defineTool({
  name: 'kanban_run',
  title: 'Run any other operation',
  description:
    "Run any operation or view by name, such as check, rank, archive, deps or metrics. Without `name` it lists them; with `help` it gives that one's input.",
  effect: 'changes',
  own: {
    name: optional(TEXT, 'Such as check or epic.add'),
    input: optional(OBJECT, 'Such as {"id":"FEAT-012","number":1}'),
    help: optional(FLAG, 'Describe it instead'),
    dryRun: optional(FLAG, 'Write nothing'),
    ...writeInput,
  },
  output: { type: 'object' },
  async run({ service, signal }, { name: given, input = {}, help, ...options }) {
    if (given === undefined) {
      const entries = await loadEntries('mcp', service);
      return { operations: Object.fromEntries(entries.map(([name, { description }]) => [name, description])) };
    }
    const [name, entry] = await loadOffered('mcp', given, service);
    if (help) return describeEntry(name, entry, (await service.run('config.show', {})).answer, 'mcp');
    refuseWithheld('mcp', entry, input);
    const paged = 'limit' in entry.params ? { limit: DEFAULT_LIMIT, ...input } : input;
    const json = await (
      await service.run(name, paged, { ...options, signal, mayRun: offeredOnly('mcp', service) })
    ).json();
    if (entry.effect === 'read' && JSON.stringify(json ?? null).length > MOST_BYTES) {
      throw new KanbanError('limit_exceeded', `The answer is larger than the limit of ${MOST_BYTES / 1000} KB`, {
        hint: 'Narrow it with a filter or a lower limit.',
      });
    }
    return isObject(json) ? json : { result: json };
  },
});
