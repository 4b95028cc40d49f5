import { proseLines } from './outline.ts';

export interface WikiLink {
  target: string;
  label: string | null;
  line: number;
}

const CODE_OR_LINK = /``[^`]+``|`[^`]+`|(?<!\\)\[\[([^[\]|]+)(?:\|([^[\]]*))?\]\]/g;

/** Each `[[target]]` and `[[target|label]]` above the comments and outside code. */
export function readWikiLinks(text: string): WikiLink[] {
  const links: WikiLink[] = [];
  if (!text.includes('[[')) return links;
  for (const line of proseLines(text)) {
    for (const [, written, label] of line.text.matchAll(CODE_OR_LINK)) {
      // In a table cell the bar is written `\|`.
      const target = written?.replace(/\\$/, '').trim();
      if (target) links.push({ target, label: label?.trim() || null, line: line.number });
    }
  }
  return links;
}
