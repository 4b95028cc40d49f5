import { FLAG, optional } from '@yurtle-kanban/board/catalogue';
import { offeredOnly } from '@yurtle-kanban/core/catalogue';
import { writeInput } from '../schemas.ts';
import { defineTool } from '../tool.ts';

const MOST_RESULTS = 100;

export const apply = defineTool({
  name: 'kanban_apply',
  title: 'Make many changes',
  description:
    'Make many changes in one commit, all or none. `do` is an operation of kanban_run, and the rest its input. An entry with a `key` is saved once. Plan: [{"do":"create","as":"a","type":"task","title":"T"},{"do":"move","id":"$a","status":"ready"}]',
  effect: 'changes',
  entry: 'apply',
  own: { dryRun: optional(FLAG, 'Write nothing'), ...writeInput },
  output: { type: 'object' },
  async run({ service }, { plan, ...options }) {
    const { answer, json } = await service.run('apply', { plan }, { ...options, mayRun: offeredOnly('mcp', service) });
    const { results } = answer.data;
    return {
      ...((await json()) as object),
      // The IDs are what an agent needs of a long plan.
      results: results.length > MOST_RESULTS ? results.map(({ id }) => ({ id })) : results,
      pushed: answer.recorded === 'pushed',
    };
  },
});
