import type { DocumentText } from '../corpus.ts';
import { termsOfWord, wordPattern } from './terms.ts';

/** One line of a document, with the `[start, end)` offsets of the words that matched. */
export interface Snippet {
  readonly text: string;
  readonly marks: readonly (readonly [number, number])[];
}

interface Match {
  readonly start: number;
  readonly end: number;
  readonly term: string;
}

type TermFinder = (word: string) => string | undefined;

/** Marks of headings, lists and checkboxes, which mean nothing once the lines are joined. */
const LINE_MARKER = /^ {0,8}(?:#{1,6}|[-*+](?: \[[ xX]\])?) /gm;
const WIDTH = 120;
const LEAD_IN = 24;

/** Of each document, the passage of its body, comments or tags that holds most of the terms, or else its start. */
export function snippetsOf(documents: readonly DocumentText[], terms: ReadonlySet<string>): Snippet[] {
  const known = new Map<string, string | undefined>();
  const termOf = (word: string): string | undefined => {
    if (!known.has(word))
      known.set(
        word,
        termsOfWord(word).find((term) => terms.has(term)),
      );
    return known.get(word);
  };
  return documents.map((document) => snippetOf(document, termOf));
}

function snippetOf(document: DocumentText, termOf: TermFinder): Snippet {
  const tags = document.tags.length > 0 ? `tags: ${document.tags.join(', ')}` : '';
  const passages = [document.body, ...document.comments, tags].map(oneLine);
  const text = passages.filter(Boolean).join(' · ');
  const matches = matchesIn(text, termOf);
  const first = richestStart(matches);
  const start = first <= LEAD_IN || text.length <= WIDTH ? 0 : wordStart(text, first - LEAD_IN, first);
  const end = start + WIDTH >= text.length ? text.length : wordEnd(text, start + WIDTH);
  const opening = start > 0 ? '…' : '';
  const shift = opening.length - start;
  return {
    text: `${opening}${text.slice(start, end).toWellFormed()}${end < text.length ? '…' : ''}`,
    marks: matches.filter((m) => m.start >= start && m.end <= end).map((m) => [m.start + shift, m.end + shift]),
  };
}

function oneLine(markdown: string): string {
  return markdown
    .replace(LINE_MARKER, '')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}

function matchesIn(text: string, termOf: TermFinder): Match[] {
  const matches: Match[] = [];
  for (const { 0: word, index } of text.matchAll(wordPattern(text))) {
    const term = termOf(word);
    if (term !== undefined) matches.push({ start: index, end: index + word.length, term });
  }
  return matches;
}

/** Where the first stretch with the most different terms starts. */
function richestStart(matches: readonly Match[]): number {
  let best = { start: 0, variety: 0 };
  matches.forEach(({ start }, first) => {
    const near = new Set<string>();
    for (let at = first; at < matches.length && (matches[at] as Match).end <= start + WIDTH - LEAD_IN; at++) {
      near.add((matches[at] as Match).term);
    }
    if (near.size > best.variety) best = { start, variety: near.size };
  });
  return best.start;
}

function wordStart(text: string, from: number, latest: number): number {
  const space = text.slice(from, latest).indexOf(' ');
  return space < 0 ? latest : from + space + 1;
}

function wordEnd(text: string, latest: number): number {
  const space = text.lastIndexOf(' ', latest);
  return space > latest - LEAD_IN ? space : latest;
}
