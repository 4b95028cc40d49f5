import { type Board, type Item, idKey, numericId } from '@yurtle-kanban/board';
import { closedDay, updatedDay } from './days.ts';
import type { Condition, DayField, Filter, Filters } from './filter.ts';

type Test = (item: Item) => boolean;

const DAY_OF: Record<DayField, (item: Item) => string | null> = {
  created: (item) => item.created,
  closed: closedDay,
  updated: updatedDay,
};

/** The items that `filtersAsSparql` selects, in scan order, without the cost of a SPARQL engine. */
export function matchingItems(board: Board, filters: Filters): Item[] {
  const groups = filters.map((group) => group.map((filter) => testOf(filter, board)));
  return board.items.filter((item) => groups.every((tests) => tests.some((test) => test(item))));
}

function testOf(filter: Filter, board: Board): Test {
  const test = conditionTest(filter, board);
  return filter.negated ? (item) => !test(item) : test;
}

function conditionTest(condition: Condition, board: Board): Test {
  switch (condition.field) {
    case 'finished':
      return (item) => item.finished;
    case 'assigned':
      return (item) => Boolean(item.assignee);
    case 'status':
      return (item) => item.status === condition.value;
    case 'type':
      return (item) => item.type === condition.value;
    case 'priority':
      return (item) => (item.priority?.toLowerCase() ?? 'medium') === condition.value;
    case 'holder':
      return (item) => holds(`, ${item.assignee ?? ''},`, `, ${condition.value},`);
    case 'assignee':
      return (item) => holds(item.assignee, condition.value);
    case 'tag':
      return (item) => item.tags.some((tag) => holds(tag, condition.value));
    case 'dependsOn': {
      const key = idKey(condition.value);
      return (item) => item.dependsOn.some((id) => idKey(id) === key);
    }
    case 'blocks': {
      const keys = new Set(board.withId(condition.value).flatMap((item) => item.dependsOn.map(idKey)));
      return (item) => keys.has(idKey(item.id));
    }
    case 'number':
      return (item) => isWithin(numericId(item.id), condition);
    default:
      return (item) => isWithin(DAY_OF[condition.field](item), condition);
  }
}

function holds(text: string | null, part: string): boolean {
  return text?.toLowerCase().includes(part) ?? false;
}

function isWithin<T extends number | string>(value: T | null, { from, to }: { from: T | null; to: T | null }): boolean {
  return value !== null && (from === null || value >= from) && (to === null || value <= to);
}
