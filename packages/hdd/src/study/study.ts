import { type Board, fieldText, groupBy, type Item, KanbanError, listOrder, sortItems } from '@yurtle-kanban/board';
import { type Mention, type Mentions, mentionOf, readMentions, type Statements } from './mentions.ts';
import {
  isResearchType,
  nameIn,
  PROPERTIES,
  type Property,
  type Relation,
  type ResearchType,
  relationBetween,
} from './vocabulary.ts';

const NO_MENTIONS: Mentions = { inFrontmatter: [], inTurtle: [], counted: [], disagree: false };

/** The items that a Study needs the statements of. Archived ones keep their links, and their runs stay evidence. */
export function researchItems(board: Board): Item[] {
  const handles = board.handles.concat(board.archivedHandles);
  return handles.filter(({ type }) => isResearchType(type)).map(({ item }) => item);
}

/** The research items of a board with their links, whether those stand in frontmatter or in Turtle. */
export class Study {
  readonly board: Board;
  readonly statementsOf: (item: Item) => Statements;
  readonly #byType: Map<string, Item[]>;
  readonly #archived: Set<Item>;
  readonly #backlinks = new Map<Relation, Map<Item | undefined, Item[]>>();

  constructor(board: Board, statementsOf: (item: Item) => Statements) {
    this.board = board;
    this.statementsOf = statementsOf;
    this.#byType = groupBy(sortItems(researchItems(board), listOrder(board.config)), ({ type }) => type);
    this.#archived = new Set(board.archived);
  }

  /** In list order, without the archived ones. */
  ofType(type: ResearchType): Item[] {
    return (this.#byType.get(type) ?? []).filter((item) => !this.#archived.has(item));
  }

  require(type: ResearchType, id: string): Item {
    const mention = mentionOf(this.board, type, id);
    const item = mention.item ?? this.board.find(id) ?? this.board.require(mention.id);
    if (item.type === type) return item;
    throw wrongType(item, type);
  }

  /** What the item's own file says. */
  mentions(item: Item, type: ResearchType): Mentions {
    const relation = relationBetween(item.type, type);
    return relation ? readMentions(this.board, item, this.statementsOf(item), relation) : NO_MENTIONS;
  }

  /** An item's links to one type. A child says who its parent is; only one that is silent belongs to who lists it. */
  links(item: Item, type: ResearchType): Mention[] {
    const role = relationBetween(item.type, type)?.role;
    if (role === 'child') return this.linkedFrom(type, item).map(asMention);
    const { counted } = this.mentions(item, type);
    return role === 'parent' && counted.length === 0 ? this.linkedFrom(type, item).map(asMention) : counted;
  }

  /** Those of `links` that exist. */
  linked(item: Item, type: ResearchType): Item[] {
    return this.links(item, type).flatMap((link) => (link.item?.type === type ? link.item : []));
  }

  /** The items of a type that link to this one, in list order. A parent's links are taken as written. */
  linkedFrom(type: ResearchType, item: Item): Item[] {
    const relation = relationBetween(type, item.type);
    if (!relation) return [];
    const backlinks = this.#backlinks.get(relation) ?? this.#collectBacklinks(relation);
    this.#backlinks.set(relation, backlinks);
    return backlinks.get(item) ?? [];
  }

  /** A target, unit or category: the frontmatter's, else the Turtle's. */
  text(item: Item, property: Property): string | undefined {
    return fieldText(item.metadata[property]) ?? this.statedText(item, property);
  }

  /** The Turtle's alone. */
  statedText(item: Item, property: Property): string | undefined {
    return fieldText(this.statementsOf(item)[nameIn(PROPERTIES[property], property)]);
  }

  #collectBacklinks({ from, to, role }: Relation): Map<Item | undefined, Item[]> {
    const pairs = (this.#byType.get(from) ?? []).flatMap((source) => {
      const links = role === 'child' ? this.mentions(source, to).counted : this.links(source, to);
      return links.map(({ item }) => ({ source, item }));
    });
    const groups = groupBy(pairs, ({ item }) => item);
    return new Map(Array.from(groups, ([item, group]) => [item, group.map(({ source }) => source)]));
  }
}

export function wrongType(item: Item, wanted: ResearchType): KanbanError {
  return new KanbanError('invalid_input', `${item.id} is of type ${item.type}, not ${wanted}`, {
    hint: `See them with: yurtle-kanban list --type ${wanted}`,
  });
}

function asMention(item: Item): Mention {
  return { id: item.id, item };
}
