// Text from GitHub, in the form in which the board holds it. The board's own text is compared in the same form, so
// each of these gives the same again when it is applied twice.
import { asDescription, withoutWikiLinks } from '@yurtle-kanban/plugins';

export function asLine(text: string): string {
  return harmless(text).replace(/\s+/g, ' ').trim();
}

/** A title is also its item's heading, where a wiki link would count. */
export function asTitle(text: string): string {
  return withoutWikiLinks(`# ${asLine(text)}`).slice('# '.length);
}

/** A title for GitHub, which shows a backslash as it is. */
export function respelledTitle(title: string): string {
  const plain = title.replace(/\\(?=\[\[)/g, '');
  return asTitle(plain) === title ? plain : title;
}

export function asBody(text: string): string {
  return withoutWikiLinks(asDescription(harmless(text).trim()));
}

/** The board escapes whatever else could end a comment. */
export function asComment(text: string): string {
  return harmless(text).trim();
}

/** A body for GitHub, in which the lines that one side has keep their own spelling. */
export function respelled(body: string, ...originals: string[]): string {
  const spellings = new Map<string, string>();
  for (const original of originals) {
    const written = original.trim().split('\n');
    for (const [index, line] of asBody(original).split('\n').entries()) spellings.set(line, written[index] ?? line);
  }
  const restored = body.replace(/^.*$/gm, (line) => spellings.get(line) ?? line);
  return asBody(restored) === body ? restored : body;
}

/** A body for the board, in which the wiki links that the item has stay links. */
export function withOwnLinks(body: string, description: string): string {
  // One in code is no link, and a stranger could have put it there.
  const escapedLines = withoutWikiLinks(description).split('\n');
  const linking = description.split('\n').filter((line, index) => line !== escapedLines[index]);
  const own = new Set(linking.join('\n').match(/(?<!\\)\[\[[^[\]\n]+\]\]/g));
  return body.replace(/\\(\[\[[^[\]\n]+\]\])/g, (escaped, link) => (own.has(link) ? link : escaped));
}

function harmless(text: string): string {
  return text
    .toWellFormed()
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n\t]/gu, '\ufffd')
    .replace(/<(?=!--\s*yurtle-kanban)/gi, '&lt;');
}
