import { KanbanError } from '@yurtle-kanban/board';
import { depthChange, TOKENS } from './tokens.ts';

/** What the generated parser attaches to its errors. `loc` is the last token that it accepted. */
interface ParserDetails {
  readonly text: string;
  readonly token: string;
  readonly expected?: readonly string[];
  readonly loc?: { readonly last_line: number; readonly last_column: number };
}

const TOKEN_NAMES: Readonly<Record<string, string>> = {
  EOF: 'the end of the query',
  IRIREF: 'an IRI',
  PNAME_LN: 'a prefixed name',
  PNAME_NS: 'a prefix',
  VAR: 'a variable',
  NIL: '()',
  INTEGER: 'a whole number',
};
const MOST_CHOICES_WORTH_LISTING = 8;
const EXCERPT_WIDTH = 60;
const DEEPEST_BRACKETS = 100;

/** The parser's time grows with the square of the depth, and no timeout can stop it. */
export function refuseDeepBrackets(query: string): void {
  let depth = 0;
  for (const { 0: token, index } of query.matchAll(TOKENS)) {
    depth += depthChange(token);
    if (depth > DEEPEST_BRACKETS) throw pointAt(query, index, `brackets may be at most ${DEEPEST_BRACKETS} deep`);
  }
}

/** Turns a parser's error into one that gives the line and column, and whose hint has a caret under the fault. */
export function syntaxError(query: string, error: Error & { hash?: ParserDetails }): KanbanError {
  const prefix = /^Unknown prefix: (.*)/.exec(error.message)?.[1];
  if (prefix !== undefined) {
    return pointAt(
      query,
      findPrefix(query, prefix),
      `unknown prefix "${prefix}:". Declare it: PREFIX ${prefix}: <IRI>`,
    );
  }
  if (!error.hash?.loc) return new KanbanError('invalid_input', `The SPARQL query is not valid: ${error.message}`);
  const offset = nextToken(query, error.hash.loc);
  // Of a word that it does not know, the parser reports only the first letter.
  const word = error.hash.token === 'INVALID' ? /^\w+/.exec(query.slice(offset))?.[0] : undefined;
  return pointAt(query, offset, complaint({ ...error.hash, text: word ?? error.hash.text }));
}

function complaint({ text, token, expected = [] }: ParserDetails): string {
  if (token === 'INVALID' && /^["']/.test(text)) return 'this string is not closed, or holds an unknown escape';
  const found = token === 'EOF' ? 'the query ends too early' : `unexpected "${text.slice(0, EXCERPT_WIDTH)}"`;
  const choices = expected.map((quoted) => TOKEN_NAMES[quoted.slice(1, -1)] ?? quoted.slice(1, -1));
  if (choices.length > 0 && choices.length <= MOST_CHOICES_WORTH_LISTING) {
    return `${found}; expected ${choices.join(' or ')}`;
  }
  return token === 'EOF' && choices.includes('}') ? `${found}; is a } missing?` : found;
}

function nextToken(query: string, after: NonNullable<ParserDetails['loc']>): number {
  const earlierLines = query.split('\n', after.last_line - 1);
  const start = earlierLines.reduce((offset, line) => offset + line.length + 1, after.last_column);
  const blank = /\s+|#.*/y;
  let offset = start;
  for (blank.lastIndex = start; blank.test(query); ) offset = blank.lastIndex;
  return offset < query.length ? offset : start;
}

function findPrefix(query: string, prefix: string): number {
  for (const token of query.matchAll(TOKENS)) if (token[0] === `${prefix}:`) return token.index;
  return Math.max(0, query.indexOf(`${prefix}:`));
}

function pointAt(query: string, offset: number, fault: string): KanbanError {
  const lines = query.slice(0, offset).split('\n');
  const before = lines.at(-1) ?? '';
  const shownBefore = before.slice(-EXCERPT_WIDTH).replaceAll('\t', ' ');
  const shownAfter = query.slice(offset, offset + EXCERPT_WIDTH).replace(/[\r\n].*/s, '');
  const [line, column] = [lines.length, before.length + 1];
  const excerpt = `  ${shownBefore}${shownAfter.replaceAll('\t', ' ')}\n  ${' '.repeat(shownBefore.length)}^`;
  return new KanbanError('invalid_input', `SPARQL syntax error at line ${line}, column ${column}: ${fault}`, {
    hint: excerpt,
    details: { line, column },
  });
}
