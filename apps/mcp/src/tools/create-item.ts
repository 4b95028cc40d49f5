import { filledText } from '@yurtle-kanban/board/operations';
import * as z from 'zod/mini';
import { writeAnswer } from '../answers.ts';
import { item, optionalText, texts, writeInput, writeOutput } from '../schemas.ts';
import { defineTool, option } from '../tool.ts';
import { itemBrief } from './similar.ts';

export const createItem = defineTool({
  name: 'kanban_create_item',
  title: 'Create an item',
  description:
    'Create an item in the backlog. With `push` its ID is safe among all clones; without, the file is left uncommitted. If `likely_duplicates` has the same work, move the new item to done as a duplicate, or check first with kanban_similar.',
  effect: 'adds',
  input: {
    item_type: filledText,
    title: filledText,
    priority: optionalText,
    assignee: optionalText,
    description: option(z.string(), 'Markdown. Write acceptance criteria as "- [ ]" lines'),
    tags: z.optional(texts),
    depends_on: z.optional(texts),
    related: z.optional(texts),
    id: option(z.string(), 'Only one that kanban_next_id reserved'),
    board: optionalText,
    ...writeInput,
  },
  output: { ...writeOutput, likely_duplicates: z.array(item) },
  async run(service, { item_type: type, depends_on: dependsOn, agent, push, ...fields }) {
    const duplicates = await service.search.duplicates(fields);
    const result = await service.createItem({ ...fields, type, dependsOn }, { agent, push });
    return { ...writeAnswer(result), likely_duplicates: duplicates.map(itemBrief) };
  },
});
