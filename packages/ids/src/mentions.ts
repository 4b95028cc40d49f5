// IDs within other text, such as a commit's message or a branch's name.

const WORD = /[\p{L}\p{M}\p{N}]+(?:[-._][\p{L}\p{M}\p{N}]+)*/gu;
const MOST_PARTS = 6;

/** The words that may hold an ID: `feat-1-dark-mode`, but no plain word, number or commit hash. */
export function wordsWithIds(text: string): string[] {
  const words = text.normalize('NFC').match(WORD) ?? [];
  return words.filter((word) => /\d/.test(word) && /\p{L}/u.test(word) && !/^[\da-f]{7,}$/.test(word));
}

/**
 * The IDs in a text, in their order and as they are spelt there. They stand as whole words, so `FEAT-1` is in
 * `fix-feat-001-menu` but not in `FEAT-12`, `SUBFEAT-1` or `FEAT-1.2`. Of two that overlap, the longer counts.
 */
export function idsIn(text: string, isId: (word: string) => boolean): string[] {
  return wordsWithIds(text).flatMap((word) => {
    // Parts and separators take turns. A dot between digits separates nothing.
    const pieces = word.split(/([-_]|(?<!\d)\.|\.(?!\d))/);
    const found: string[] = [];
    for (let start = 0; start < pieces.length; start += 2) {
      for (let end = Math.min(pieces.length, start + 2 * MOST_PARTS - 1); end > start; end -= 2) {
        const candidate = pieces.slice(start, end).join('');
        if (!/\d/.test(candidate) || !isId(candidate)) continue;
        found.push(candidate);
        start = end - 1;
      }
    }
    return found;
  });
}

/** In capitals and without leading zeros. A text so folded holds the folded form of every ID that is in it. */
export function foldIds(text: string): string {
  return text
    .normalize('NFC')
    .toUpperCase()
    .replace(/(?<!\d)0+(?=\d)/g, '');
}
