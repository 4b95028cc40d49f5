import { FLAG, objectWith, optional } from '@yurtle-kanban/board/catalogue';
import { writeInput } from '../schemas.ts';
import { defineTool } from '../tool.ts';
export const nextId = defineTool({
  name: 'kanban_next_id',
  title: 'Reserve an ID',
  description: 'Reserve an ID among all clones, for kanban_create_item later. Seldom needed.',
  effect: 'adds',
  entry: 'next-id',
  own: { syncRemote: optional(FLAG, 'False reserves it in this clone only'), agent: writeInput.agent },
  output: objectWith({ success: 'boolean', id: 'string', prefix: 'string', number: 'number', message: 'string' }),
  async run({ service }, { syncRemote: push, agent, ...input }) {
    const { data, message, recorded } = (await service.run('next-id', input, { push, agent })).answer;
    return { success: true, ...data, message, recorded };
  },
});
