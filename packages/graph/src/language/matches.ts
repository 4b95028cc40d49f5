import { type Board, type Item, itemsOf } from '@yurtle-kanban/board';
import { BUILT_IN, type Comparison, comparisonTest, type Field, itemOfRow } from '@yurtle-kanban/board/fields';
import { type Condition, type Filter, type Filters, namesStatus, type Rule } from './filter.ts';

type Test = ReturnType<typeof comparisonTest>;

/** The items that `filtersAsSparql` selects, in scan order, without the cost of a SPARQL engine. */
export function matchingItems(board: Board, filters: Filters): Item[] {
  // A rule may read the item's file, so it sees only what passed the rest.
  const isCostly = (group: Filters[number]): number => Number(group.some(({ field }) => field === 'rule'));
  const groups = filters
    .toSorted((a, b) => isCostly(a) - isCostly(b))
    .map((group) => group.map((filter) => testOf(filter, board)));
  return itemsOf(board.handles.filter((each) => groups.every((tests) => tests.some((test) => test(each)))));
}

function testOf(filter: Filter, board: Board): Test {
  if (filter.field === 'rule') return (row) => filter.holds(itemOfRow(row)) !== Boolean(filter.negated);
  const tests = comparisonsOf(filter, board)?.map((comparison) => comparisonTest(board, comparison));
  return (row) => (tests?.every((test) => test(row)) ?? false) !== Boolean(filter.negated);
}

/** All of them must hold. Undefined when nothing can pass. */
function comparisonsOf(condition: Exclude<Condition, Rule>, board: Board): Comparison[] | undefined {
  switch (condition.field) {
    case 'finished':
      return [{ field: BUILT_IN.finished, operator: '=', values: [true] }];
    case 'assigned':
      return [isFilled(BUILT_IN.assignee)];
    case 'status':
      return [
        {
          field: BUILT_IN[namesStatus(condition.value) ? 'status' : 'column'],
          operator: '=',
          values: [condition.value],
        },
      ];
    case 'type':
    case 'priority':
      return [{ field: BUILT_IN[condition.field], operator: '=', values: [condition.value] }];
    case 'holder':
      return [{ field: BUILT_IN.assignee, operator: '=', values: [condition.value] }];
    case 'assignee':
    case 'tag': {
      const field = condition.field === 'tag' ? BUILT_IN.tags : BUILT_IN.assignee;
      return [{ field, operator: condition.exact ? '=' : '~', values: [condition.value] }];
    }
    case 'dependsOn':
      return [{ field: BUILT_IN.depends_on, operator: '=', values: [condition.value] }];
    case 'blocks': {
      const values = board.withId(condition.value).flatMap((item) => item.dependsOn);
      return values.length > 0 ? [{ field: BUILT_IN.id, operator: '=', values }] : undefined;
    }
    default: {
      const { from, to } = condition;
      const field = BUILT_IN[condition.field];
      const within: Comparison[] = [];
      if (from !== null) within.push({ field, operator: '>=', values: [from] });
      if (to !== null) within.push({ field, operator: '<=', values: [to] });
      return within.length > 0 ? within : [isFilled(field)];
    }
  }
}

function isFilled(field: Field): Comparison {
  return { field, operator: '=', values: [], negated: true };
}
