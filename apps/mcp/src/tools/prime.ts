import { agent } from '../schemas.ts';
import { defineTool } from '../tool.ts';

export const prime = defineTool({
  name: 'kanban_prime',
  title: 'See where you stand',
  description: 'Call first in a new context: what you hold, its open criteria and hand-off, what is next, the rules.',
  effect: 'reads',
  entry: 'prime',
  own: { agent },
  output: { type: 'object' },
  countsWarnings: true,
  run: async ({ service }, input) => (await service.run('prime', input)).answer ?? {},
});
