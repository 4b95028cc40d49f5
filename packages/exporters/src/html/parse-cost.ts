const MAX_LENGTH = 200_000;
const MAX_NESTING_WIDTH = 120;
/** The sum, over blocks, of the square of a block's inline marks. */
const MAX_PAIRINGS = 2_000 ** 2;

/**
 * remark takes quadratic time on long runs of emphasis, brackets and table cells, and recurses on nested lists and
 * quotes. No text that a person wrote comes near these limits.
 */
export function isCostlyToParse(markdown: string): boolean {
  if (markdown.length > MAX_LENGTH) return true;
  let pairings = 0;
  let marks = 0;
  for (const line of markdown.split(/\r\n?|\n/)) {
    const containers = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t])*/.exec(line)?.[0] ?? '';
    if (containers.trimEnd().length > MAX_NESTING_WIDTH) return true;
    if (/^[ \t]*$/.test(line)) {
      pairings += marks ** 2;
      marks = 0;
    }
    marks += 1 + (line.match(/[*_~[\]|<@]/g)?.length ?? 0);
  }
  return pairings + marks ** 2 > MAX_PAIRINGS;
}
