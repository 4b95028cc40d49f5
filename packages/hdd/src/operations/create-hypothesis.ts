import { KanbanError } from '@yurtle-kanban/board';
import { anyText, defineOperation, filledText, idText, nextId, textList } from '@yurtle-kanban/board/operations';
import * as z from 'zod/mini';
import { textFact } from '../study/facts.ts';
import { fullId } from '../study/mentions.ts';
import { readTarget } from '../verdict/target.ts';
import { TARGET_EXAMPLES } from '../verdict/verdict.ts';
import { linksTo, requireFreeId } from './ids.ts';
import { planNewItem } from './new-item.ts';

const input = z.strictObject({
  statement: filledText,
  /** The paper's number or ID. */
  paper: z.union([z.int(), filledText]),
  /** Instead of the paper's next, such as `H7.2`. */
  id: z.optional(idText),
  /** The result that would support it, such as `>=85%`. */
  target: z.optional(anyText),
  sourceIdea: z.optional(idText),
  measures: z.optional(textList),
  literature: z.optional(textList),
  priority: z.optional(filledText),
});

export type HypothesisInput = z.infer<typeof input>;

export const createHypothesis = defineOperation({
  input,
  plan(context, given) {
    const { board } = context;
    const number = paperNumber(given.paper);
    const paper = linksTo(board, 'paper', `PAPER-${number}`);
    const id = given.id ? requireFreeId(context, fullId('hypothesis', given.id)) : nextId(context, `H${number}.`);
    const target = given.target?.trim() ?? '';
    return planNewItem(context, {
      type: 'hypothesis',
      id,
      title: given.statement,
      priority: given.priority,
      fields: [
        ['paper', paper[0]?.id ?? ''],
        ['target', { quoted: target }],
      ],
      facts: [
        ...paper,
        ...textFact('hyp:target', target),
        ...linksTo(board, 'idea', given.sourceIdea),
        ...linksTo(board, 'literature', given.literature),
        ...linksTo(board, 'measure', given.measures),
      ],
      warnings:
        target && !readTarget(target) ? [`hdd verdict will not be able to read this target. ${TARGET_EXAMPLES}`] : [],
    });
  },
});

function paperNumber(paper: number | string): number {
  const digits = /^PAPER-(\d{1,15})$/.exec(fullId('paper', String(paper).trim()))?.[1];
  if (digits) return Number(digits);
  throw new KanbanError('invalid_input', `Not the number of a paper: ${paper}`, { hint: 'Write 7 or PAPER-7.' });
}
