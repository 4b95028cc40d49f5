// How a question names an item.
import { type Board, type Item, looksLikeId } from '@yurtle-kanban/board';
import type { Scope } from './scope.ts';
import type { Cursor, Word } from './words.ts';

const LONGEST_TITLE = 6;

/** An ID of the board, or one with a prefix of the board. `log4j` and `UTF-8` are words. */
export function idOf(word: Word | undefined, board: Board): string | undefined {
  const text = word?.text.replace(/['’]s$/, '') ?? '';
  if (!looksLikeId(text)) return undefined;
  const id = text.toUpperCase();
  const types = board.config.boards.flatMap(({ theme }) => Object.values(theme.types));
  return board.find(text)?.id ?? (types.some(({ prefix }) => id.startsWith(`${prefix}-`)) ? id : undefined);
}

export function readId(cursor: Cursor, { board }: Scope): string | undefined {
  return cursor.attempt(() => idOf(cursor.next(), board));
}

/** By its ID, or as "the" and words of its title. */
export function readItem(cursor: Cursor, scope: Scope): Item | undefined {
  return cursor.attempt(() => {
    const hasArticle = cursor.take('the') !== undefined;
    const byId = cursor.attempt(() => {
      cursor.takeName(scope.vocabulary.types);
      return readId(cursor, scope);
    });
    if (byId) return scope.board.find(byId);
    return hasArticle || cursor.peek() === '' ? readTitle(cursor, scope) : undefined;
  });
}

/** The title that the words cover best. A tie names nothing. */
function readTitle(cursor: Cursor, { board, vocabulary }: Scope): Item | undefined {
  const titles = board.items.map((item) => ({ item, words: wordsOf(item.title) }));
  for (let length = Math.min(LONGEST_TITLE, cursor.words.length - cursor.at); length > 0; length--) {
    const asked = cursor.words.slice(cursor.at, cursor.at + length).flatMap(({ text }) => wordsOf(text));
    const type = vocabulary.types.get(cursor.peek(length) ?? '');
    const [best, second] = titles
      .filter(({ item, words }) => asked.every((word) => words.includes(word)) && (!type || item.type === type))
      .sort((a, b) => a.words.length - b.words.length);
    if (!best || asked.length === 0) continue;
    if (second?.words.length === best.words.length) return undefined;
    cursor.at += length + (type ? 1 : 0);
    return best.item;
  }
  return undefined;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+(?:\.\p{N}+)*/gu) ?? [];
}
