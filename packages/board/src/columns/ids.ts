import { foldName } from '../items/status.ts';

export const COLUMN_ID_RULE = 'Use letters, digits, _ and -, such as qa';

export function isColumnId(text: string): boolean {
  return /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]{0,63}$/u.test(text);
}

/** Someone may type a heading where an ID belongs: `User testing` is the column `user_testing`. */
export function idFromWords(words: string): string {
  const text = words.trim();
  return /\s/.test(text) ? foldName(text) : text.toLowerCase();
}
