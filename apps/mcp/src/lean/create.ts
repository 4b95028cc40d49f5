import { boardForType, requireType } from '@yurtle-kanban/board';
import { arrayOf, objectWith, optional, repeated } from '@yurtle-kanban/board/catalogue';
import { subtaskType } from '@yurtle-kanban/board/structure';
import { KanbanError } from '@yurtle-kanban/core';
import { offeredOnly } from '@yurtle-kanban/core/catalogue';
import type { Arguments } from '../arguments.ts';
import { OBJECT, writeInput } from '../schemas.ts';
import { allBut, defineTool } from '../tool.ts';
import { whatChanged, withoutEmpty } from './answers.ts';

const SUBTASK = objectWith({
  title: 'string',
  'description?': 'string',
  'status?': 'string',
  'criteria?': arrayOf('string'),
  'after?': { ...arrayOf('integer'), description: 'Earlier subtasks that it waits for, counted from 1' },
});

export const createItem = defineTool({
  name: 'kanban_create_item',
  title: 'Create items',
  description:
    'Create an item, and its subtasks with it. Each starts in the backlog unless it has a `status`; only what is ready can be claimed.',
  effect: 'adds',
  entry: 'create',
  spellings: { type: 'item_type' },
  unlisted: allBut('type', 'title', 'status', 'priority', 'assignee', 'description', 'criteria', 'dependsOn', 'parent'),
  own: {
    subtasks: optional(repeated({ ...OBJECT, schema: SUBTASK }), 'Its children'),
    ...writeInput,
  },
  async run({ service }, { agent, push, subtasks = [], ...input }) {
    const { title, description, tags } = input;
    const { answer: alike, board } = await service.run('duplicates', { title, description, tags });
    const duplicates = withoutEmpty({ likely_duplicates: alike.map(({ item }) => `${item.id} ${item.title}`) });
    if (subtasks.length === 0) {
      const { json } = await service.run('create', input, { agent, push });
      return { ...whatChanged((await json()) as Arguments), ...duplicates };
    }
    const type = requireType(input.type, board.config);
    const { name } = boardForType(board.config, type, input.board);
    const shared = { type: subtaskType(board, { type, board: name }), board: input.board };
    const plan = [{ ...input, do: 'create', as: 'item' }, ...subtasks.map((each, at) => entryOf(each, at + 1, shared))];
    const { answer, json } = await service.run('apply', { plan }, { agent, push, mayRun: offeredOnly('mcp') });
    const [id, ...ids] = answer.data.results.map((result) => result.id);
    const rest = whatChanged({ ...((await json()) as Arguments), ids: null, results: null });
    return { id, subtasks: ids, ...rest, message: `Created ${id} and its subtasks`, ...duplicates };
  },
});

function entryOf({ after = [], item_type: type, ...given }: Arguments, number: number, shared: Arguments): Arguments {
  const isEarlier = (other: unknown): boolean => Number.isInteger(other) && Number(other) > 0 && Number(other) < number;
  if (!Array.isArray(after) || !after.every(isEarlier)) {
    throw new KanbanError('invalid_input', `In subtask ${number}, \`after\` should hold numbers of earlier subtasks`, {
      hint: 'They count from 1. Nothing was created.',
    });
  }
  const waits = [given.depends_on ?? [], after.map((other) => `$subtask${other}`)].flat();
  const own = { ...shared, ...withoutEmpty({ ...given, type, depends_on: waits }) };
  return { ...own, do: 'create', as: `subtask${number}`, parent: '$item' };
}
