import { arrayOf, ITEM_SCHEMA, objectWith } from '@yurtle-kanban/board/catalogue';
import { itemBrief, writeAnswer } from '../answers.ts';
import { writeInput, writeOutput } from '../schemas.ts';
import { defineTool } from '../tool.ts';

export const createItem = defineTool({
  name: 'kanban_create_item',
  title: 'Create an item',
  description:
    'Create an item in the backlog. With `push` its ID is safe among all clones; without, it stays uncommitted. If `likely_duplicates` has the same work, move the new item to done as a duplicate.',
  effect: 'adds',
  entry: 'create',
  alsoRuns: ['duplicates'],
  spellings: { type: 'item_type' },
  unlisted: (key) => ['defer', 'allowUnknown', 'template', 'ifNew', 'threshold'].includes(key),
  own: writeInput,
  output: objectWith({ ...writeOutput, likely_duplicates: arrayOf(ITEM_SCHEMA) }),
  async run({ service }, { agent, push, ...input }) {
    const { title, description, tags } = input;
    const duplicates = await service.run('duplicates', { title, description, tags });
    const created = await writeAnswer(await service.run('create', input, { agent, push }));
    return { ...created, likely_duplicates: duplicates.answer.map(itemBrief) };
  },
});
