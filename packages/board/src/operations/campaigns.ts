import type { Board } from '../board.ts';
import {
  arrayOf,
  FIELD_PARAMS,
  ID,
  IDS,
  type InputOf,
  ITEM,
  optional,
  priorityParam,
  required,
  TEXT,
} from '../catalogue/index.ts';
import { KanbanError } from '../errors.ts';
import { itemEvent } from '../events.ts';
import { sameId } from '../items/ids.ts';
import type { Item } from '../items/item.ts';
import { requirePriority } from '../items/priority.ts';
import { statusName } from '../items/status.ts';
import { isCampaign } from '../items/types.ts';
import { campaignHome } from '../process/campaigns.ts';
import { refuseParentLoop } from '../structure/family.ts';
import { formatDay } from '../time.ts';
import { nextId, prefixFor, recordAllocations } from './allocate.ts';
import { cleanList } from './clean.ts';
import { editFile } from './edit.ts';
import { describeDays, initialSettings, writtenSettings } from './field-edits.ts';
import { givenFields } from './given-fields.ts';
import { type Fields, newItemFile } from './new-item.ts';
import type { FileChange } from './operation.ts';
import { setLinks } from './set-links.ts';
import { fillTemplate, findTemplate } from './templates.ts';
import { defineWrite } from './write.ts';

const params = {
  title: required(TEXT, 'What it is to achieve', { argument: true }),
  priority: priorityParam('high'),
  items: optional(IDS, 'The items that belong to it'),
  ...FIELD_PARAMS,
};

export type CreateCampaignInput = InputOf<typeof params>;

/** `data` holds the IDs that were linked. */
export const createCampaign = defineWrite({
  description: 'Start an epic or a voyage, with its first items',
  examples: ['epic create "First release" --items FEAT-001'],
  params,
  output: { linked: arrayOf('string') },
  plan(context, input) {
    const { board, now } = context;
    const { input: given, values } = givenFields(board, input, params);
    const { settings, type } = campaignHome(board.config);
    const id = nextId(context, prefixFor(board, settings, type));
    const title = given.title.trim();
    const [leader, members] = type === 'epic' ? ['assignee', 'children'] : ['captain', 'expeditions'];
    const own = initialSettings(context, { id, type }, values, {});
    const fields: Fields = [
      ['status', type === 'voyage' ? statusName('backlog', settings.theme) : 'backlog'],
      ['priority', requirePriority(given.priority ?? 'high')],
      [leader, null],
      ['created', { date: formatDay(now) }],
      ['tags', []],
      [members, []],
      ...writtenSettings(own),
    ];
    const template = findTemplate(board, settings, type);
    const body = fillTemplate(template.body, { id, title }, now);
    const named = cleanList(given.items);
    const known = named.filter((member) => board.find(member));
    const unknown = named.filter((member) => !board.find(member));
    const linked = [...new Set(known.map((member) => board.requireWritable(member)))];
    return {
      files: [
        newItemFile(board, settings, { id, title, type, fields, body }),
        ...linked.flatMap((member) => link(board, member, id)),
        ...(context.pushed ? recordAllocations(context, [id]) : []),
      ],
      message: `Create ${id}: ${title}`,
      summary: `Created ${id}: ${title}${describeDays(own)}`,
      uncommitted: true,
      itemId: id,
      events: [
        itemEvent('item.created', { id, type, title, status: 'backlog', assignee: null }),
        ...linked.map((member) => itemEvent('item.updated', member)),
      ],
      warnings: [...template.warnings, ...unknown.map((member) => `Item not found, so not linked: ${member}`)],
      data: linked.map((member) => member.id),
    };
  },
  json: ({ data }) => ({ linked: data }),
});

export const addToCampaign = defineWrite({
  description: 'Put an item in an epic or a voyage',
  examples: ['epic add EPIC-001 FEAT-001'],
  params: { campaign: required(ID, 'The epic or voyage', { argument: 'epic-id' }), id: ITEM },
  plan({ board }, given) {
    const campaign = board.requireWritable(given.campaign);
    const item = board.requireWritable(given.id);
    if (item === campaign) throw new KanbanError('refused', `${item.id} cannot belong to itself`);
    const files = link(board, item, campaign.id);
    if (files.length > 0 && isCampaign(campaign)) refuseParentLoop(board, item.id, campaign.id);
    return {
      files,
      message: `Link ${item.id} → ${campaign.id}`,
      summary:
        files.length > 0 ? `Linked ${item.id} to ${campaign.id}` : `${item.id} already belongs to ${campaign.id}`,
      itemId: item.id,
      events: files.length > 0 ? [itemEvent('item.updated', item)] : [],
      warnings: isCampaign(campaign) ? [] : [`${campaign.id} is not an epic or a voyage: its type is ${campaign.type}`],
    };
  },
});

function link(board: Board, item: Item, campaignId: string): FileChange[] {
  if (item.related.some((id) => sameId(id, campaignId))) return [];
  return editFile(board, item, (text) => setLinks(text, 'related', [...item.related, campaignId]));
}
