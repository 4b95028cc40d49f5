// What an item's text, history and links say of it, as computed fields: whatever can be asked of a field can be asked of these.
import { dependants, type Item, idKey, itemsWithDetails, parseTime, unmetDependencies } from '@yurtle-kanban/board';
import { entriesOf, type Field, fieldValue, holdsMany, itemOfRow, type Value } from '@yurtle-kanban/board/fields';
import { childrenOf } from '@yurtle-kanban/board/structure';
import { commentsOf, finishesOf, movesOf } from './events.ts';
import type { Scope } from './scope.ts';

const DAY_SECONDS = 86_400;

export function computed(name: string, kind: Field['kind'], read: (item: Item) => Value | null): Field {
  const compute: Field['compute'] = (row) => {
    const value = read(itemOfRow(row));
    return Array.isArray(value) && value.length === 0 ? null : value;
  };
  return { name, kind, compute };
}

/** How many entries a list has. A number stands for itself. */
export function amountOf(field: Field, { board }: Scope): Field | undefined {
  if (field.kind === 'number') return field;
  if (!holdsMany(field)) return undefined;
  return computed(`number of ${field.name}`, 'number', (item) => entriesOf(fieldValue(board, field, item)).length);
}

export const ASPECTS = {
  description: ({ board }) =>
    computed('description', 'text', (item) => itemsWithDetails(board, [item])[0]?.description || null),
  comments: (scope) =>
    computed('comments', 'list', (item) => commentsOf(scope, item).map(({ by, text }) => `${by}: ${text}`)),
  commenter: (scope) => computed('commenter', 'list', (item) => commentsOf(scope, item).map(({ by }) => by ?? '')),
  criteria: (scope) => criteria(scope, 'criteria', [true, false]),
  unchecked: (scope) => criteria(scope, 'unchecked criteria', [false]),
  checked: (scope) => criteria(scope, 'checked criteria', [true]),
  children: ({ board }) => computed('children', 'list', (item) => idsOf(childrenOf(board, item))),
  openChildren: ({ board }) =>
    computed('open children', 'list', (item) => idsOf(childrenOf(board, item).filter(isOpen))),
  progress: ({ board }) =>
    computed('progress', 'text', (item) => {
      const children = childrenOf(board, item);
      const done = children.filter(({ finished }) => finished).length;
      return children.length > 0 ? `${done} of ${children.length} children finished` : item.column;
    }),
  waitsOn: ({ board }) =>
    computed('waits_on', 'list', (item) => (item.finished ? [] : idsOf(unmetDependencies(board, item)))),
  dependants({ board }) {
    const needed = new Set(board.items.flatMap(({ dependsOn }) => dependsOn.map(idKey)));
    return computed('dependants', 'list', (item) =>
      item.finished || !needed.has(idKey(item.id)) ? [] : idsOf(dependants(board, item).filter(isOpen)),
    );
  },
  age: ({ now }) =>
    computed('age in days', 'number', ({ created }) => {
      const time = parseTime(created);
      return time === null ? null : Math.floor((now.getTime() - time) / 1000 / DAY_SECONDS);
    }),
  stay(scope) {
    let page: ReturnType<Scope['aged']> | undefined;
    return computed('days in column', 'number', (item) => {
      page ??= scope.aged({ staleAfter: '24h' });
      const { seconds } = page.ageOf(item);
      return seconds === null ? null : Number((seconds / DAY_SECONDS).toFixed(3));
    });
  },
  history(scope) {
    const moves = movesOf(scope);
    return computed('history', 'list', (item) =>
      moves(item).map(({ text, day, by }) => `${text} on ${day}${by ? ` by ${by}` : ''}`),
    );
  },
  closer(scope) {
    const finishes = finishesOf(scope);
    return computed('closed_by', 'person', (item) => (item.finished ? (finishes(item).at(-1)?.by ?? null) : null));
  },
} satisfies Record<string, (scope: Scope) => Field>;

function criteria({ board }: Scope, name: string, states: readonly boolean[]): Field {
  return computed(name, 'list', (item) =>
    (itemsWithDetails(board, [item])[0]?.criteria ?? [])
      .filter(({ checked }) => states.includes(checked))
      .map(({ checked, text }) => `[${checked ? 'x' : ' '}] ${text}`),
  );
}

function idsOf(items: readonly { id: string }[]): string[] {
  return items.map(({ id }) => id);
}

function isOpen({ finished }: Item): boolean {
  return !finished;
}
