import { KanbanError } from '@yurtle-kanban/board';
import {
  ANY_TEXT,
  either,
  FIELD_PARAMS,
  IDS,
  type InputOf,
  NEW_ID,
  optional,
  priorityParam,
  required,
  shownAs,
  TEXT,
  UnreadableValue,
  type ValueType,
  wholeNumber,
} from '@yurtle-kanban/board/catalogue';
import { defineWrite, nextId } from '@yurtle-kanban/board/operations';
import { textFact } from '../study/facts.ts';
import { fullId, paperInId } from '../study/mentions.ts';
import { readTarget } from '../verdict/target.ts';
import { TARGET_EXAMPLES } from '../verdict/verdict.ts';
import { linksTo, requireFreeId } from './ids.ts';
import { planNewItem } from './new-item.ts';

const PAPER: ValueType<number | string> = {
  ...either(wholeNumber(), TEXT),
  placeholder: 'number',
  read(text) {
    if (/^(paper-)?[+-]?\d{1,15}$/i.test(text.trim())) return Number(text.replace(/paper-/i, ''));
    throw new UnreadableValue('should be a whole number');
  },
};

const params = {
  statement: required(TEXT, 'What it claims', { argument: true }),
  paper: optional(PAPER, 'Its paper, as 130 or PAPER-130. An ID such as H130.2 names it too'),
  id: optional(NEW_ID, "Instead of the paper's next, such as H130.2"),
  target: optional(shownAs('target', ANY_TEXT), 'The result that would support it, such as ">=85%"'),
  sourceIdea: optional(NEW_ID, 'The idea that it came from'),
  measures: optional(IDS, 'The measures that decide it'),
  literature: optional(IDS, 'The reviews that it draws on'),
  priority: priorityParam('medium'),
  set: FIELD_PARAMS.set,
};

export type HypothesisInput = InputOf<typeof params>;

export const createHypothesis = defineWrite({
  description: 'Add a hypothesis, to a paper or on its own',
  examples: ['hypothesis create "Reranking lifts recall" --paper 130 --target ">=85%" --measures M-001'],
  params,
  plan(context, given) {
    const { board } = context;
    const chosen = given.id ? requireFreeId(context, fullId('hypothesis', given.id)) : undefined;
    const named = given.paper ?? paperInId(chosen);
    const number = named === undefined ? undefined : paperNumber(named);
    const paper = number === undefined ? [] : linksTo(board, 'paper', `PAPER-${number}`);
    const id = chosen ?? nextId(context, number === undefined ? 'H' : `H${number}.`);
    const target = given.target?.trim() ?? '';
    return planNewItem(context, {
      set: given.set,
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
