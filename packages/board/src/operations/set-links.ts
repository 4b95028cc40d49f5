import { parseDocument, setField, setList } from '@yurtle-kanban/yurtle';
import { sameId } from '../items/ids.ts';
import { linkedId, writtenLinks } from '../items/wiki-links.ts';

/** As `setList`, but an ID that the file has as a wiki link stays one. */
export function setLinks(text: string, key: string, ids: readonly string[]): string {
  const value = text.includes('[[') ? parseDocument(text, '').fields[key] : undefined;
  const links = writtenLinks(value);
  if (!links) return setList(text, key, ids);
  const entries = ids.map((id) => links.find((link) => sameId(linkedId(link), id)) ?? id);
  const isUnquoted = Array.isArray(value) && value.some(Array.isArray);
  return (isUnquoted ? setField : setList)(text, key, entries);
}
