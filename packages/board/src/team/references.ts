import { decode, type FieldValue, parseDocument, scanLines, setField, setList } from '@yurtle-kanban/yurtle';
import { fieldList } from '../items/fields.ts';
import { escapeForPattern, idPattern, sameId } from '../items/ids.ts';
import { linkedId, writtenLinks } from '../items/wiki-links.ts';

/** An item's ID, and its file's name without `.md`, before and after. */
export interface Renaming {
  from: string;
  to: string;
  stemFrom: string;
  stemTo: string;
}

/** Whether a file names an ID anywhere, in any spelling. */
export function mentions(bytes: Uint8Array, id: string): boolean {
  return new RegExp(`(?<![\\p{L}\\p{N}])${idPattern(id)}(?!\\.?\\d)`, 'iu').test(decode(bytes).text);
}

/**
 * Points a document's references at the new ID: frontmatter values, wiki links, links to the file, and names in
 * Turtle and Yurtle blocks. Sentences, comments and quoted text stay as their authors wrote them.
 */
export function retarget(text: string, renaming: Renaming): string {
  const { from, to } = renaming;
  const id = idPattern(from);
  const inLink = new RegExp(`(?<=\\[\\[ ?)${id}(?= ?(?:\\]\\]|\\\\?\\||#))`, 'giu');
  // Strings are matched first, and kept.
  const inData = new RegExp(`"(?:[^"\\\\]|\\\\.)*"?|(?<=[:#|,[] ?)${id}(?![\\p{L}\\p{N}_-]|\\.[\\p{L}\\p{N}])`, 'giu');
  const fields = Object.entries(parseDocument(text, '').fields);
  const edited = fields.reduce((current, [key, value]) => retargetField(current, key, value, renaming), text);
  return editLines(relinkFile(edited, renaming), (line, isData) =>
    line.replace(isData ? inData : inLink, (match) => (match.startsWith('"') ? match : to)),
  );
}

/** Points only the links to the file at its new name. */
export function relinkFile(text: string, { from, stemFrom, stemTo }: Renaming): string {
  const stem = escapeForPattern(stemFrom);
  const inWikiLink = sameId(stemFrom, from) ? '' : `|(?<=\\[\\[)${stem}(?=\\]\\]|\\\\?\\||#)`;
  const link = new RegExp(`(?<=[(</])${stem}(?=\\.md[)>#\\s])${inWikiLink}`, 'gu');
  return editLines(text, (line) => line.replace(link, () => stemTo));
}

/** Edits every line but those of code blocks. */
function editLines(text: string, edit: (line: string, isData: boolean) => string): string {
  const lines = Array.from(scanLines(text), ({ start, end, fence }) => {
    const line = text.slice(start, end);
    return fence && !/^(turtle|yurtle)/.test(fence.info) ? line : edit(line, fence !== undefined);
  });
  return lines.join('');
}

function retargetField(text: string, key: string, value: FieldValue, { from, to }: Renaming): string {
  const entries = writtenLinks(value) ?? fieldList(value);
  const names = (entry: string): boolean => sameId(linkedId(entry), from);
  if (key === 'id' || key === 'title' || !entries.some(names)) return text;
  const renamed = entries.map((entry) => (names(entry) ? entry.replace(linkedId(entry), () => to) : entry));
  if (Array.isArray(value) && value.some(Array.isArray)) return setField(text, key, renamed);
  return Array.isArray(value) ? setList(text, key, renamed) : setField(text, key, renamed.join(', '));
}
