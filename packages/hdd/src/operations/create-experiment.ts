import { KanbanError } from '@yurtle-kanban/board';
import { defineOperation, filledText, idText, nextId, textList } from '@yurtle-kanban/board/operations';
import * as z from 'zod/mini';
import { readStudy } from '../read/statements.ts';
import { fullId } from '../study/mentions.ts';
import { isPlainId } from '../study/plain-id.ts';
import { linksTo, requireFreeId } from './ids.ts';
import { planNewItem } from './new-item.ts';

const input = z.strictObject({
  /** `EXPR-7.1` or `7.1`. Without it, the next free number. */
  id: z.optional(idText),
  title: filledText,
  hypothesis: idText,
  measures: z.optional(textList),
  priority: z.optional(filledText),
});

export type ExperimentInput = z.infer<typeof input>;

export const createExperiment = defineOperation({
  input,
  plan(context, given) {
    const { board } = context;
    const id = given.id ? requireFreeId(context, experimentId(given.id)) : nextId(context, 'EXPR');
    const hypothesis = linksTo(board, 'hypothesis', given.hypothesis);
    const tested = hypothesis[0];
    // A hypothesis that is not written yet still names its paper, by its ID.
    const paperId = tested?.item
      ? readStudy(board).links(tested.item, 'paper')[0]?.id
      : /^H(\d+)\./i.exec(tested?.id ?? '')?.[1];
    const paper = linksTo(board, 'paper', paperId && isPlainId(paperId) ? paperId : []);
    return planNewItem(context, {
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
