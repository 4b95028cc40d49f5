import { filledText } from '@yurtle-kanban/board/operations';
import * as z from 'zod/mini';
import { agent } from '../schemas.ts';
import { defineTool, described, option } from '../tool.ts';

export const nextId = defineTool({
  name: 'kanban_next_id',
  title: 'Reserve an ID',
  description:
    'Reserve the next ID of a prefix, safely among all clones, to give to kanban_create_item later. Only needed when you must know the ID before the item exists.',
  effect: 'adds',
  input: {
    prefix: described(filledText, 'Such as FEAT or IDEA-R'),
    sync_remote: option(z.boolean(), 'False reserves it in this clone only'),
    agent,
  },
  output: { success: z.boolean(), id: z.string(), prefix: z.string(), number: z.number(), message: z.string() },
  async run({ team }, { prefix, sync_remote: push, agent }) {
    const { data, message, recorded } = await team.nextId(prefix, { push, agent });
    return { success: true, ...data, message, recorded };
  },
});
