import { Composer, type CST, Lexer, LineCounter, type ParsedNode, Parser } from 'yaml';
import { YurtleError } from '../text/faults.ts';

export const MAX_DEPTH = 64;
export const MAX_VALUES = 10_000;
export const TOO_DEEP: string = `YAML may nest at most ${MAX_DEPTH} levels deep.`;
const TOO_MANY = 'YAML may hold at most';
// Far more than any document within the limits has. It stops the parser before a huge one fills the memory.
const TOKENS_PER_VALUE = 20;
const MOST_TOKENS = 1_700_000;

export interface YamlTree {
  root: ParsedNode | null;
  /** The first syntax error. */
  error: YurtleError | undefined;
  lineAt(offset: number): number;
}

/** Parses LF text, leaving every scalar as a string. `firstLine` is the line of the file that the text starts on. */
export function parseTree(source: string, firstLine = 1, mostValues = MAX_VALUES): YamlTree {
  const lines = new LineCounter();
  const lineAt = (offset: number): number => lines.linePos(offset).line + firstLine - 1;
  const refused = (message: string, offset: number, root: ParsedNode | null = null): YamlTree => ({
    root,
    error: new YurtleError(message, { line: lineAt(Math.min(offset, source.length - 1)) }),
    lineAt,
  });

  lines.addNewLine(0);
  const parser = new Parser(lines.addNewLine);
  const tokens: CST.Token[] = [];
  let count = 0;
  for (const lexeme of new Lexer().lex(source)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    // Besides the open collections, the stack holds the document and a scalar.
    if (parser.stack.length > MAX_DEPTH + 2) return refused(TOO_DEEP, parser.offset);
    if (++count > Math.min(mostValues * TOKENS_PER_VALUE, MOST_TOKENS))
      return refused(tooMany(mostValues), parser.offset);
  }
  for (const token of parser.end()) tokens.push(token);

  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
  const [document, second] = composer.compose(tokens, true, source.length);
  const root = document?.contents ?? null;
  // An unknown tag would swallow the first word of `!important fix`.
  const error = document?.errors[0] ?? document?.warnings.find(({ message }) => /^Unresolved tag: !/.test(message));
  if (error) return refused(`The YAML is not valid: ${error.message.slice(0, 200)}.`, error.pos[0], root);
  if (second?.contents && second.contents.range[1] > second.contents.range[0]) {
    return refused('A second YAML document starts here. Remove the separator.', second.range[0]);
  }
  return { root, error: undefined, lineAt };
}

export function tooMany(limit: number): string {
  return `${TOO_MANY} ${String(limit).replace(/\B(?=(\d{3})+$)/g, ',')} values, counting those that aliases repeat.`;
}

export function isOverLimit(message: string | undefined): boolean {
  return message === TOO_DEEP || message?.startsWith(TOO_MANY) === true;
}
