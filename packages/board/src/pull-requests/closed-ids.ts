import { type ProseBlock, proseBlocks } from './prose.ts';

interface PullRequestText {
  readonly body?: string | undefined;
  readonly branch?: string | undefined;
}

type IsId = (word: string) => boolean;

/** A whole word, and not after "not". */
const KEYWORD =
  /(?<![\p{L}\p{N}_-]|(?:\b(?:can)?not|n['’]t)\s)(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)(?:\s*:\s*|\s+|$)/giu;
const WORD = /#?([\p{L}\p{N}]+(?:-[\p{L}\p{N}]+|\.\d+){0,16})(?![\p{L}\p{N}]|\.\d)/uy;
/** A list goes on to the next line only after a comma or an "and". */
const SEPARATOR = /[^\S\n]*(?:[,&+]\s*(?:and\s+)?|and\s+)|[^\S\n]+/iy;
const CHECKBOX = /^\[x\]\s+/i;
/** GitHub's name for the branch that undoes a pull request holds the name of the original branch. */
const REVERT_BRANCH = /^revert-\d+-/;

/** The IDs that a pull request closes, as written: those after closing keywords in its body, else its branch's. */
export function findClosedIds({ body = '', branch = '' }: PullRequestText, isId: IsId): string[] {
  const inBody = idsInBody(proseBlocks(body), isId);
  return inBody.length > 0 ? inBody : idsInBranch(branch, isId);
}

function idsInBody(blocks: readonly ProseBlock[], isId: IsId): string[] {
  const lists: string[][] = [];
  // After a block that ends in a keyword, such as "Closes:", each entry of the list below it may start with IDs.
  let entryDepth = Number.POSITIVE_INFINITY;
  for (const { text, depth, startsEntry } of blocks) {
    if (depth < entryDepth) entryDepth = Number.POSITIVE_INFINITY;
    if (startsEntry && depth === entryDepth) lists.push(idsAt(text.replace(CHECKBOX, ''), 0, isId));
    for (const keyword of text.matchAll(KEYWORD)) {
      const end = keyword.index + keyword[0].length;
      if (end < text.length) lists.push(idsAt(text, end, isId));
      else entryDepth = Math.min(entryDepth, depth + 1);
    }
  }
  return lists.flat();
}

function idsAt(text: string, start: number, isId: IsId): string[] {
  const ids: string[] = [];
  WORD.lastIndex = start;
  for (let word = WORD.exec(text)?.[1]; word && isId(word); word = WORD.exec(text)?.[1]) {
    ids.push(word);
    SEPARATOR.lastIndex = WORD.lastIndex;
    if (!SEPARATOR.test(text)) break;
    WORD.lastIndex = SEPARATOR.lastIndex;
  }
  return ids;
}

/** The first ID that starts a part of the name: `feat-9-dark-mode`, `sam/feat-9`. */
function idsInBranch(branch: string, isId: IsId): string[] {
  if (REVERT_BRANCH.test(branch)) return [];
  for (const part of branch.split('/')) {
    WORD.lastIndex = 0;
    const pieces = WORD.exec(part)?.[1]?.split('-') ?? [];
    const id = pieces.map((_, last) => pieces.slice(0, last + 1).join('-')).findLast(isId);
    if (id) return [id];
  }
  return [];
}
