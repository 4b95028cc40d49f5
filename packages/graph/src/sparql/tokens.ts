/** Names, brackets, IRIs, strings and comments: enough to tell syntax from text in a query that may be unfinished. */
export const TOKENS =
  /<[^\s<>]*>|"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|#.*|[\p{L}\p{N}_.-]+:?|[:()[\]{}]/gu;

/** 1 for a bracket that opens, -1 for one that closes, else 0. */
export function depthChange(token: string): number {
  return Number('([{'.includes(token)) - Number(')]}'.includes(token));
}

/** Whether text could be a whole query: it is more than prefixes and a SELECT clause, and leaves no bracket open. */
export function looksWhole(text: string): boolean {
  const tokens: string[] = text.match(TOKENS) ?? [];
  const hasBody = tokens.includes('}') || tokens.slice(0, -1).some((token) => token.toUpperCase() === 'DESCRIBE');
  return hasBody && tokens.reduce((depth, token) => depth + depthChange(token), 0) <= 0;
}

/** A guess, made without the parser, that a query has nothing but triple patterns. */
export function looksBasic(text: string): boolean {
  const syntax = text.replace(/<[^\s<>]*>|"(?:[^"\\\n]|\\.)*"|#.*|[?$:]\w+|\b(?:ASC|DESC)\s*\(|SELECT\s*\*/gi, ' ');
  return !/[(*+|!]|\{[^{]*\{|\b(?:CONSTRUCT|DESCRIBE|GROUP)\b/i.test(syntax);
}

/** The same query on one line and without comments. */
export function onOneLine(text: string): string {
  const lines = text
    .replace(TOKENS, (token) => (token.startsWith('#') ? '' : token.replaceAll('\n', '\\n')))
    .split('\n');
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}
