import { type Board, fieldList, findTarget, type Item, idKey } from '@yurtle-kanban/board';
import { isResearchType, type Name, type Relation, type ResearchType } from './vocabulary.ts';

/** What the Turtle of a file says about the item itself, by predicate: texts, and the local names of IRIs. */
export type Statements = Partial<Record<Name, string[]>>;

/** A link as an item's file states it. */
export interface Mention {
  /** As the board spells it, if the board has it. */
  id: string;
  /** The research item of that ID, which may be archived or of another type than the link asks for. */
  item: Item | undefined;
}

export interface Mentions {
  inFrontmatter: Mention[];
  inTurtle: Mention[];
  /** Both, without repeats. Where they name different parents, only the frontmatter's. */
  counted: Mention[];
  disagree: boolean;
}

export function readMentions(board: Board, item: Item, statements: Statements, relation: Relation): Mentions {
  const resolve = (ids: string[]): Mention[] => distinct(ids.map((id) => mentionOf(board, relation.to, id)));
  const inFrontmatter = resolve(relation.keys.flatMap((key) => fieldList(item.metadata[key])));
  const inTurtle = resolve(statements[relation.predicate] ?? []);
  const all = distinct(inFrontmatter.concat(inTurtle));
  const disagree =
    relation.role === 'parent' &&
    inFrontmatter.length > 0 &&
    inTurtle.length > 0 &&
    all.length === inFrontmatter.length + inTurtle.length;
  return { inFrontmatter, inTurtle, counted: disagree ? inFrontmatter : all, disagree };
}

/** Resolves an ID, which may leave out its type's prefix: `7` and `Paper7` are `PAPER-7`, `7.2` is `EXPR-7.2`. */
export function mentionOf(board: Board, type: ResearchType, typed: string): Mention {
  const id = fullId(type, typed.trim());
  const items = [typed, id].map((each) => findTarget(board, each)).filter((each) => each && isResearchType(each.type));
  const item = items.find((each) => each?.type === type) ?? items[0];
  return { id: item?.id ?? id, item };
}

export function fullId(type: ResearchType, id: string): string {
  if (type === 'paper') return `PAPER-${id.replace(/^paper(?:[\s-]+|(?=\d))/i, '')}`;
  if (type === 'experiment') return `EXPR-${id.replace(/^expr-/i, '')}`;
  return type === 'hypothesis' && /^\d/.test(id) ? `H${id}` : id;
}

/** `130` for `H130.2`. */
export function paperInId(hypothesisId = ''): string | undefined {
  return /^H(\d+)\./i.exec(hypothesisId)?.[1];
}

export function distinct<Each extends Mention>(mentions: Each[]): Each[] {
  return [...new Map(mentions.map((mention) => [idKey(mention.id), mention])).values()];
}
