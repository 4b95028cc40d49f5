import {
  addChecklistItem,
  readChecklist,
  removeChecklistItem,
  setChecklistText,
  startChecklist,
} from '@yurtle-kanban/yurtle';
import type { Board } from '../board.ts';
import { EXPECTED_HASH, ITEM, LINE, optional, required, TEXT, wholeNumber } from '../catalogue/index.ts';
import { KanbanError } from '../errors.ts';
import { itemEvent } from '../events.ts';
import { CRITERIA_HEADING, type Criterion, readCriteria } from '../items/details.ts';
import type { Item } from '../items/item.ts';
import { editFile, requireUnchanged } from './edit.ts';
import { currentNumber, pinned } from './numbered.ts';
import type { Change } from './operation.ts';
import { defineWrite } from './write.ts';

export const CRITERION_NUMBER = required(wholeNumber(), 'Which criterion, counting from 1', { argument: true });
const READS_FIRST = 'The number is taken to count on the board as it is shown';
export const CRITERION_WAS = optional(TEXT, 'What the criterion said. It is found by that if it has moved', {
  withheld: { cli: READS_FIRST, mcp: READS_FIRST },
});
const WORDING = required(LINE, 'What must be true, in one line', { argument: true });

export const addCriterion = defineWrite({
  description: 'Add an acceptance criterion after the others',
  examples: ['criterion add FEAT-001 "Works offline"'],
  params: { id: ITEM, text: WORDING, expectedHash: EXPECTED_HASH },
  plan({ board }, { id, text: wording, expectedHash }) {
    const item = requireUnchanged(board.requireWritable(id), expectedHash);
    const number = readCriteria(board.readText(item)).length + 1;
    return changeOf(board, item, ['Add', 'Added'], { number, text: wording }, (text) => withCriterion(text, wording));
  },
});

export const editCriterion = defineWrite({
  description: 'Reword an acceptance criterion. Its tick stays',
  examples: ['criterion edit FEAT-001 2 "Works offline for a day"'],
  params: { id: ITEM, number: CRITERION_NUMBER, text: WORDING, was: CRITERION_WAS, expectedHash: EXPECTED_HASH },
  countsAsShown: true,
  plan({ board }, given) {
    const { id, text: wording, expectedHash } = given;
    const item = requireUnchanged(board.requireWritable(id), expectedHash);
    const {
      line,
      number,
      text: was,
    } = requireCriterion(item, readCriteria(board.readText(item)), given.number, given.was);
    const edit = (text: string): string => setChecklistText(text, line, wording.trim());
    return {
      ...changeOf(board, item, ['Edit', 'Edited'], { number, text: wording }, edit),
      pinnedInput: pinned(given, was),
    };
  },
});

export const removeCriterion = defineWrite({
  description: 'Remove an acceptance criterion. Those after it move up',
  examples: ['criterion remove FEAT-001 2'],
  params: { id: ITEM, number: CRITERION_NUMBER, was: CRITERION_WAS, expectedHash: EXPECTED_HASH },
  countsAsShown: true,
  plan({ board }, given) {
    const { id, number, was, expectedHash } = given;
    const item = requireUnchanged(board.requireWritable(id), expectedHash);
    const original = board.readText(item);
    const criteria = readCriteria(original);
    const criterion = requireCriterion(item, criteria, number, was);
    const othersTakeOver = criteria.length === 1 && readChecklist(original).length > 1;
    return {
      ...changeOf(board, item, ['Remove', 'Removed'], criterion, (text) => removeChecklistItem(text, criterion.line)),
      pinnedInput: pinned(given, criterion.text),
      warnings: othersTakeOver
        ? [`That was its last one, so the other checkboxes of ${item.id} now count as criteria`]
        : [],
    };
  },
});

export function requireCriterion(
  { id }: Item,
  criteria: readonly Criterion[],
  number: number,
  was?: string,
): Criterion {
  const texts = criteria.map(({ text }) => text);
  const criterion = criteria[currentNumber(texts, number, was, `Criterion ${number} of ${id}`) - 1];
  if (criterion) return criterion;
  throw new KanbanError('not_found', `${id} has no criterion ${number}`, {
    hint:
      criteria.map((each) => `${each.number}. ${each.text}`).join('\n') ||
      `Add one with: yurtle-kanban criterion add ${id} TEXT`,
  });
}

/** A document with one more criterion, after those that it has. */
export function withCriterion(text: string, wording: string): string {
  const criteria = readCriteria(text);
  const last = criteria.at(-1);
  if (!last) return startChecklist(text, CRITERIA_HEADING, 'Acceptance Criteria', wording.trim());
  const lines = text.split(/\r\n?|\n/);
  const indentOf = ({ line }: Criterion): number => lines[line - 1]?.search(/\S/) ?? 0;
  const outermost = criteria.reduce((model, each) => (indentOf(each) <= indentOf(model) ? each : model));
  return addChecklistItem(text, last.line, outermost.line, wording.trim());
}

function changeOf(
  board: Board,
  item: Item,
  [verb, past]: [string, string],
  { number, text }: Pick<Criterion, 'number' | 'text'>,
  edit: (text: string) => string,
): Change {
  const files = editFile(board, item, edit);
  return {
    files,
    message: `${verb} criterion ${number} of ${item.id}`,
    summary: `${past} ${item.id} #${number}: ${text.trim()}`,
    itemId: item.id,
    events: files.length > 0 ? [itemEvent('item.updated', item)] : [],
  };
}
