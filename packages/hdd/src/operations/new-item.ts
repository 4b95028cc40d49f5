import {
  type Board,
  boardForType,
  DEFAULT_PRIORITY,
  fieldList,
  fieldText,
  formatDay,
  type Item,
  itemEvent,
  KanbanError,
  requirePriority,
} from '@yurtle-kanban/board';
import type { GivenValue } from '@yurtle-kanban/board/catalogue';
import {
  type Change,
  type Context,
  editFile,
  type Fields,
  type FileChange,
  fillTemplate,
  findTemplate,
  givenFields,
  initialSettings,
  newItemFile,
  recordAllocations,
  templateFields,
  writtenSettings,
} from '@yurtle-kanban/board/operations';
import type { Fact } from '../study/facts.ts';
import { classOf, nameIn, type Relation, type ResearchType, relationBetween } from '../study/vocabulary.ts';
import type { Link } from './ids.ts';
import { addFacts, turtleBlock } from './turtle.ts';
import { unlessRefused } from './unless-refused.ts';

export interface NewResearchItem {
  type: ResearchType;
  id: string;
  title: string;
  priority: string | undefined;
  /** Values for the board's own fields. */
  set?: Readonly<Record<string, GivenValue>> | undefined;
  /** The frontmatter of its type. */
  fields?: Fields;
  /** What its Turtle says after its class and label, in this order. */
  facts?: (Fact | Link)[];
  warnings?: string[];
}

/** A new research item, and in the same change the link to it from its parent. */
export function planNewItem(context: Context, draft: NewResearchItem): Change {
  const { board, pushed } = context;
  const { type, id, facts = [] } = draft;
  const title = draft.title.trim();
  const warnings = [...(draft.warnings ?? [])];
  const parents: FileChange[] = [];
  for (const link of facts.filter((fact): fact is Link => 'id' in fact)) {
    const isParent = relationBetween(type, link.type)?.role === 'parent';
    if (!link.item && isParent && pushed && !board.config.sync.ownBranch) throw parentNotPushed(link.id);
    if (!link.item) warnings.push(`${id} links to ${link.id}, which is not on the board`);
    else if (isParent) parents.push(...linkFromParent(board, link.item, draft, warnings));
  }
  return {
    files: [
      itemFile(context, { ...draft, title }, warnings),
      ...parents,
      ...(pushed ? recordAllocations(context, [id]) : []),
    ],
    message: `Create ${id}: ${title}`,
    summary: `Created ${id}: ${title}`,
    uncommitted: true,
    itemId: id,
    events: [
      itemEvent('item.created', {
        id,
        type,
        title,
        status: type === 'measure' ? 'in_progress' : 'backlog',
        assignee: null,
      }),
    ],
    warnings,
  };
}

function itemFile(
  { board, now }: Context,
  { type, id, title, priority, set, fields: ofType = [], facts = [] }: NewResearchItem,
  warnings: string[],
): FileChange {
  // A software board has ideas too, but a study stays together.
  const settings = boardForType(board.config, 'hypothesis');
  const template = findTemplate(board, settings, type);
  warnings.push(...template.warnings);
  const fill = (text: string): string => fillTemplate(text, { id, title }, now);
  const { values } = givenFields(board, { set }, {});
  const twice = [...values.keys()].find(({ name }) => ofType.some(([key]) => key === name));
  if (twice) throw new KanbanError('invalid_input', `${twice.name} has an option of its own here`);
  // What the command writes itself answers a declared field of that name.
  const answered = { ...template.fields, ...Object.fromEntries(ofType) } as typeof template.fields;
  const settingsOfOwn = initialSettings({ board, now }, { id, type }, values, answered);
  const fields = [...ofType, ...writtenSettings(settingsOfOwn).filter(([key]) => !ofType.some(([own]) => own === key))];
  const asFact = (fact: Fact | Link): Fact =>
    'id' in fact
      ? [(relationBetween(type, fact.type) as Relation).predicate, { name: nameIn(fact.type, fact.id) }]
      : fact;
  const turtle = turtleBlock(id, [
    ['rdf:type', { name: classOf(type) }],
    ['rdfs:label', { text: title }],
    ...facts.map(asFact),
  ]);
  return newItemFile(board, settings, {
    id,
    title,
    type,
    fields: [
      ['status', type === 'measure' ? 'active' : 'draft'],
      ['created', { date: formatDay(now) }],
      ['priority', requirePriority(priority ?? fieldText(template.fields.priority) ?? DEFAULT_PRIORITY)],
      ...fields,
      ['tags', fieldList(template.fields.tags)],
      ...templateFields(template, fill).filter(([key]) => !fields.some(([own]) => own === key)),
    ],
    body: `${turtle}\n\n${fill(template.body)}`.trimEnd(),
  });
}

/** A parent whose Turtle is broken only warns: the child's own link is enough, and `backfill` adds the other later. */
function linkFromParent(board: Board, parent: Item, { type, id }: NewResearchItem, warnings: string[]): FileChange[] {
  if (board.find(parent.id)) board.requireWritable(parent.id);
  const { predicate } = relationBetween(parent.type, type) as Relation;
  return unlessRefused(
    () => editFile(board, parent, (text) => addFacts(text, parent.id, [[predicate, { name: nameIn(type, id) }]])),
    (reason) =>
      warnings.push(`${parent.id} does not link back to ${id}. ${reason} Then run: yurtle-kanban hdd backfill`),
  );
}

function parentNotPushed(id: string): KanbanError {
  return new KanbanError('not_found', `${id} is not on the remote's board`, {
    hint: 'Push it first, or create it with --push.',
  });
}
