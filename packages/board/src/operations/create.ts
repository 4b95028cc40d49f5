import * as z from 'zod/mini';
import { boardForType } from '../config/boards.ts';
import { itemEvent } from '../events.ts';
import { fieldList, fieldText } from '../items/fields.ts';
import { requirePriority } from '../items/priority.ts';
import { requireType } from '../items/types.ts';
import { formatDay } from '../time.ts';
import { nextId, prefixFor, recordAllocations, requireUnusedId } from './allocate.ts';
import { anyText, cleanList, cleanText, filledText, flag, idText, textList } from './input.ts';
import { checkNewDependencies, spellLinks } from './links.ts';
import { type Fields, newItemFile } from './new-item.ts';
import { defineOperation } from './operation.ts';
import { fillTemplate, findTemplate, templateFields } from './templates.ts';

const input = z.strictObject({
  type: filledText,
  title: filledText,
  priority: z.optional(anyText),
  assignee: z.optional(anyText),
  description: z.optional(anyText),
  tags: z.optional(textList),
  dependsOn: z.optional(textList),
  related: z.optional(textList),
  /** Accept dependencies that are on no board. */
  allowUnknown: flag,
  /** A reserved ID, instead of the next free one. */
  id: z.optional(idText),
  /** Start from the type's template, or from the one of this name. */
  template: z.optional(z.union([z.boolean(), filledText])),
  board: z.optional(filledText),
});

export type CreateInput = z.infer<typeof input>;

export const createItem = defineOperation({
  input,
  plan(context, given) {
    const { board, now } = context;
    const type = requireType(given.type, board.config);
    const settings = boardForType(board.config, type, given.board);
    const id = given.id ? requireUnusedId(context, given.id) : nextId(context, prefixFor(board, settings, type));
    const title = given.title.trim();
    const template = given.template
      ? findTemplate(board, settings, given.template === true ? type : given.template)
      : undefined;
    const fill = (text: string): string => fillTemplate(text, { id, title }, now);
    const defaults = template?.fields ?? {};

    const assignee = given.assignee?.trim() || fieldText(defaults.assignee) || null;
    const tags = cleanList([...fieldList(defaults.tags), ...(given.tags ?? [])]);
    const dependsOn = spellLinks(board, cleanList(given.dependsOn));
    const related = spellLinks(board, cleanList(given.related));
    checkNewDependencies(board, id, undefined, dependsOn, given.allowUnknown);

    const fields: Fields = [
      ['status', 'backlog'],
      ['priority', requirePriority(given.priority ?? fieldText(defaults.priority) ?? 'medium')],
    ];
    if (assignee) fields.push(['assignee', assignee]);
    fields.push(['created', { date: formatDay(now) }]);
    if (tags.length > 0) fields.push(['tags', tags]);
    fields.push(['depends_on', dependsOn]);
    if (related.length > 0) fields.push(['related', related]);
    if (template) fields.push(...templateFields(template, fill));

    const body = [cleanText(given.description ?? ''), fill(template?.body ?? '')].filter(Boolean).join('\n\n');
    const file = newItemFile(board, settings, { id, title, type, fields, body });
    return {
      files: [file, ...(context.pushed ? recordAllocations(context, [id]) : [])],
      message: `Create ${id}: ${title}`,
      summary: `Created ${id}: ${title}`,
      uncommitted: true,
      itemId: id,
      events: [itemEvent('item.created', { id, type, title, status: 'backlog', assignee })],
      warnings: template?.warnings ?? [],
    };
  },
});
