import { proseLines } from './outline.ts';
import { scanLines } from './scan.ts';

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

/** Markdown that looks the same when it is rendered, and in which no wiki link is found. */
export function withoutWikiLinks(markdown: string): string {
  if (!markdown.includes('[[')) return markdown;
  const escaped = (line: string): string =>
    line.replace(CODE_OR_LINK, (found, target) => (target ? `\\${found}` : found));
  return Array.from(scanLines(markdown), ({ text, fence }) => {
    const once = fence ? text : escaped(text);
    // A backtick in a link that was escaped may now start a span of code, and so bring other links to light.
    return fence || escaped(once) === once ? once : once.replace(/(?<!\\)(?=\[\[)/g, '\\');
  }).join('\n');
}
