import { setChecked } from '@yurtle-kanban/yurtle';
import { EXPECTED_HASH, FLAG, ITEM, optional } from '../catalogue/index.ts';
import { itemEvent } from '../events.ts';
import { readCriteria } from '../items/details.ts';
import { CRITERION_NUMBER, CRITERION_WAS, requireCriterion } from './criteria.ts';
import { editFile, requireUnchanged } from './edit.ts';
import { pinned } from './numbered.ts';
import { defineWrite } from './write.ts';

const params = {
  id: ITEM,
  number: CRITERION_NUMBER,
  checked: optional(FLAG, 'False unticks it', { withheld: { cli: '`uncheck` says that' } }),
  was: CRITERION_WAS,
  expectedHash: EXPECTED_HASH,
};

export const checkCriterion = defineWrite({
  description: 'Tick an acceptance criterion',
  examples: ['check FEAT-001 2'],
  params,
  route: 'PUT /api/items/:id/criteria/:number',
  countsAsShown: true,
  plan({ board }, given) {
    const { id, checked = true, expectedHash } = given;
    const item = requireUnchanged(board.requireWritable(id), expectedHash);
    const criteria = readCriteria(board.readText(item));
    const criterion = requireCriterion(item, criteria, given.number, given.was);
    const { number } = criterion;
    const files =
      criterion.checked === checked ? [] : editFile(board, item, (text) => setChecked(text, criterion.line, checked));
    const ticked = criteria.filter((each) => (each === criterion ? checked : each.checked)).length;
    const verb = checked ? 'Check' : 'Uncheck';
    return {
      files,
      message: `${verb} criterion ${number} of ${item.id}`,
      summary: `${verb}ed ${item.id} #${number}: ${criterion.text} (${ticked}/${criteria.length})`,
      itemId: item.id,
      pinnedInput: pinned(given, criterion.text),
      events: files.length > 0 ? [itemEvent('item.updated', item)] : [],
    };
  },
});

export const uncheckCriterion = defineWrite({
  description: 'Untick an acceptance criterion',
  examples: ['uncheck FEAT-001 2'],
  params: { id: params.id, number: params.number, was: params.was, expectedHash: params.expectedHash },
  countsAsShown: true,
  async plan(context, given) {
    const change = await checkCriterion.plan(context, { ...given, checked: false });
    const { checked: _, ...own } = (change.pinnedInput ?? given) as { checked?: boolean };
    return { ...change, pinnedInput: own };
  },
});
