import { FLAG, objectWith, optional } from '@yurtle-kanban/board/catalogue';
import { offeredOnly } from '@yurtle-kanban/core/catalogue';
import { writeInput } from '../schemas.ts';
import { defineTool } from '../tool.ts';

const MOST_RESULTS = 100;

export const apply = defineTool({
  name: 'kanban_apply',
  title: 'Make many changes',
  description:
    'Make many changes in one commit, all or none. In an entry, `do` names the operation (create, move, update, comment…) and the rest is its input. `as` names the item for later ones; an entry with a `key` is saved once. Example: [{"do":"create","as":"a","type":"task","title":"T"},{"do":"move","id":"$a","status":"ready"}]',
  effect: 'changes',
  entry: 'apply',
  own: { dryRun: optional(FLAG, 'Write nothing'), ...writeInput },
  output: objectWith({ message: 'string', ids: 'object' }),
  async run({ service }, { plan, ...options }) {
    const { answer, json } = await service.run('apply', { plan }, { ...options, mayRun: offeredOnly('mcp') });
    const { results } = answer.data;
    return {
      ...((await json()) as object),
      // The IDs are what an agent needs of a long plan.
      results: results.length > MOST_RESULTS ? results.map(({ id }) => ({ id })) : results,
      pushed: answer.recorded === 'pushed',
    };
  },
});
