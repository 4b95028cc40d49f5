// Where an item's file names other items, and the file without those that a key does not see.
import { type Config, type FileFacts, fieldList } from '@yurtle-kanban/board';
import { fieldTable } from '@yurtle-kanban/board/fields';
import { linkedId, writtenLinks } from '@yurtle-kanban/board/links';
import { type FieldValue, findFrontmatter, parseDocument, scanLines, setList, yamlValue } from '@yurtle-kanban/yurtle';

/** `isLink`: it surely means an item. Otherwise it does only if it looks like one of the project's IDs. */
export type IsOutside = (name: string, isLink: boolean) => boolean;

export interface FieldLink {
  key: string;
  id: string;
}

export interface BodyLink {
  text: string;
  id: string;
}

/** Numbers, dates and truth values, which quotes would make text in the graph. */
const TYPED = /^(?:-?\d[\d.T+Z-]*|true|false)$/;
const IN_PROSE = /\[\[[^[\]\r\n]{1,500}\]\]|\[[^[\]\r\n]{0,500}\]\(<?[^()\s]{1,500}\.md(?:#[^()\s]*)?>?\)/g;
const IN_DATA = /(?<=[:#"'/|,<[-] ?)\p{Lu}[\p{Lu}\d]{0,30}(?:-\p{Lu}{1,30}){0,3}-?\d+(?:\.\d+)*(?:-[\p{L}\p{N}-]+)?/gu;
/** The ID that it had in another tracker. */
const NO_LINK = 'source_id';

export function fieldLinksOutside(facts: FileFacts, config: Config, isOutside: IsOutside): FieldLink[] {
  const { dependsOn, related, supersededBy, metadata = {} } = facts;
  const values = { depends_on: dependsOn, related, superseded_by: supersededBy };
  return [...Object.entries(values), ...Object.entries(metadata)].flatMap(([key, value]) => {
    const field = fieldTable(config).get(key);
    if (value === undefined || key === NO_LINK || (field && field.kind !== 'item')) return [];
    const ids = entriesOf(value).map(linkedId);
    return ids.filter((id) => isOutside(id, id.startsWith('[['))).map((id) => ({ key, id }));
  });
}

/** Wiki links, links to Markdown files, and names in Turtle and Yurtle blocks. Sentences are their authors' own. */
export function bodyLinksIn(text: string): BodyLink[] {
  const links: BodyLink[] = [];
  editBodyLinks(text, (link) => {
    links.push(link);
    return link.text;
  });
  return links;
}

export function withoutLinks(text: string, fields: readonly FieldLink[], body: readonly BodyLink[]): string {
  const masked = editBodyLinks(text, (link) => (body.some(({ id }) => id === link.id) ? 'hidden' : link.text));
  if (fields.length === 0) return masked;
  // Written anew, since an anchor cannot be edited in place, and a YAML comment may speak of the link.
  const lines = Object.entries(parseDocument(text, '').fields).flatMap(([key, value]) => {
    const hidden = fields.filter((link) => link.key === key).map(({ id }) => id);
    const kept = hidden.length > 0 ? entriesOf(value).filter((entry) => !hidden.includes(linkedId(entry))) : undefined;
    return kept?.length === 0 ? [] : `${yamlValue(key)}: ${asYaml(kept ?? value)}\n`;
  });
  return `---\n${lines.join('')}---\n${masked.slice(bodyStart(masked))}`;
}

/** Puts back into lists the links that `before` had, as it spelt them. */
export function withLinks(text: string, before: string, links: readonly FieldLink[]): string {
  return links.reduce((current, { key, id }) => {
    const written = entriesIn(before, key).find((entry) => linkedId(entry) === id) ?? id;
    return setList(current, key, [...entriesIn(current, key), written]);
  }, text);
}

function asYaml(value: FieldValue): string {
  return typeof value === 'string' && TYPED.test(value) ? value : JSON.stringify(value);
}

function bodyStart(text: string): number {
  const span = findFrontmatter(text);
  return span && !span.closed ? text.length : (span?.bodyStart ?? 0);
}

function entriesIn(text: string, key: string): string[] {
  return entriesOf(parseDocument(text, '').fields[key]);
}

function entriesOf(value: FieldValue | undefined): string[] {
  return writtenLinks(value) ?? fieldList(value);
}

function editBodyLinks(text: string, edit: (link: BodyLink) => string): string {
  const head = text.slice(0, bodyStart(text));
  const body = text.slice(head.length);
  const lines = Array.from(scanLines(body), ({ start, end, fence }) => {
    const isData = /^(?:turtle|yurtle)/.test(fence?.info ?? '');
    return body.slice(start, end).replace(isData ? IN_DATA : IN_PROSE, (match) => {
      const name = match.startsWith('[[') ? match : `[[${/\]\(<?([^#>)]*)/.exec(match)?.[1] ?? match}]]`;
      return edit({ text: match, id: linkedId(name) });
    });
  });
  return head + lines.join('');
}
