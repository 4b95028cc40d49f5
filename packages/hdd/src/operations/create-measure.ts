import { defineOperation, filledText, idText, nextId, oneLine } from '@yurtle-kanban/board/operations';
import * as z from 'zod/mini';
import { textFact } from '../study/facts.ts';
import { requireFreeId } from './ids.ts';
import { planNewItem } from './new-item.ts';

const input = z.strictObject({
  title: filledText,
  unit: oneLine,
  category: oneLine,
  /** Instead of the next free one. */
  id: z.optional(idText),
  priority: z.optional(filledText),
});

export type MeasureInput = z.infer<typeof input>;

export const createMeasure = defineOperation({
  input,
  plan(context, given) {
    const [unit, category] = [given.unit.trim(), given.category.trim()];
    return planNewItem(context, {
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
