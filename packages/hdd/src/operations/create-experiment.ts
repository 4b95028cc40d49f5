import { KanbanError } from '@yurtle-kanban/board';
import {
  FIELD_PARAMS,
  IDS,
  type InputOf,
  NEW_ID,
  optional,
  priorityParam,
  required,
  shownAs,
  TEXT,
} from '@yurtle-kanban/board/catalogue';
import { defineWrite, nextId } from '@yurtle-kanban/board/operations';
import { readStudy } from '../read/statements.ts';
import { fullId, paperInId } from '../study/mentions.ts';
import { isPlainId } from '../study/plain-id.ts';
import { linksTo, requireFreeId } from './ids.ts';
import { planNewItem } from './new-item.ts';

const params = {
  id: optional(NEW_ID, 'Such as EXPR-130, 130 or 130.2. Without it, the next free number', { argument: true }),
  title: required(shownAs('title', TEXT), 'What it does'),
  hypothesis: optional(NEW_ID, 'The hypothesis that it tests'),
  measures: optional(IDS, 'The measures that it reports'),
  priority: priorityParam('medium'),
  set: FIELD_PARAMS.set,
};

export type ExperimentInput = InputOf<typeof params>;

export const createExperiment = defineWrite({
  description: 'Add an experiment, to a hypothesis or on its own',
  examples: ['experiment create 130 --hypothesis H130.1 --title "Rerank the top 50"'],
  params,
  plan(context, given) {
    const { board } = context;
    const id = given.id ? requireFreeId(context, experimentId(given.id)) : nextId(context, 'EXPR');
    const hypothesis = linksTo(board, 'hypothesis', given.hypothesis);
    const tested = hypothesis[0];
    // A hypothesis that is not written yet still names its paper, by its ID.
    const paperId = tested?.item ? readStudy(board).links(tested.item, 'paper')[0]?.id : paperInId(tested?.id);
    const paper = linksTo(board, 'paper', paperId && isPlainId(paperId) ? paperId : []);
    return planNewItem(context, {
      set: given.set,
      type: 'experiment',
      id,
      title: given.title,
      priority: given.priority,
      fields: [
        ['paper', paper[0]?.id ?? ''],
        ['hypothesis', tested?.id ?? ''],
        ['being', ''],
        ['run_date', ''],
        ['run_by', ''],
      ],
      facts: [...paper, ...hypothesis, ...linksTo(board, 'measure', given.measures)],
    });
  },
});

function experimentId(given: string): string {
  const id = fullId('experiment', given.trim());
  if (/^EXPR-[a-z\d]+(?:\.[a-z\d]+)*$/i.test(id)) return id;
  throw new KanbanError('invalid_input', `Not an experiment's ID: ${given}`, {
    hint: 'Write letters and digits with dots between the parts, such as EXPR-7, 7.1 or 13.b.',
  });
}
