import {
  FIELD_PARAMS,
  type InputOf,
  LINE,
  NEW_ID,
  optional,
  priorityParam,
  required,
  shownAs,
  TEXT,
} from '@yurtle-kanban/board/catalogue';
import { defineWrite, nextId } from '@yurtle-kanban/board/operations';
import { textFact } from '../study/facts.ts';
import { requireFreeId } from './ids.ts';
import { planNewItem } from './new-item.ts';

const params = {
  title: required(TEXT, 'One line', { argument: true }),
  unit: required(shownAs('unit', LINE), 'Such as percent, ms or count'),
  category: required(shownAs('category', LINE), 'Such as accuracy, speed or cost'),
  id: optional(NEW_ID, 'Instead of the next free one'),
  priority: priorityParam('medium'),
  set: FIELD_PARAMS.set,
};

export type MeasureInput = InputOf<typeof params>;

export const createMeasure = defineWrite({
  description: 'Add a measure',
  examples: ['measure create "Recall" --unit percent --category accuracy'],
  params,
  plan(context, given) {
    const [unit, category] = [given.unit.trim(), given.category.trim()];
    return planNewItem(context, {
      set: given.set,
      type: 'measure',
      id: given.id ? requireFreeId(context, given.id) : nextId(context, 'M'),
      title: given.title,
      priority: given.priority,
      fields: [
        ['unit', { quoted: unit }],
        ['category', { quoted: category }],
      ],
      facts: [...textFact('measure:unit', unit), ...textFact('measure:category', category)],
    });
  },
});
