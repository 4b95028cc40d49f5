// Obsidian writes a link in the frontmatter as "[[TASK-001-Title]]".
import type { FieldValue } from '@yurtle-kanban/yurtle/text';

const LINK = /^\[\[([^[\]|#]*)(?:[|#][^[\]]*)?\]\]$/;
const LINK_OR_WORDS = /(?:\[\[[^[\]]*\]\]|[^,])+/g;
/** The ID that a file's name starts with, such as IDEA-R-001, S3-001 or H7.1. */
const LEADING_ID = /^(?:\p{Lu}+(?:-\p{Lu}+)*-\d+|\p{Lu}[\p{Lu}\d]*-\d{3,}|\p{Lu}+\d+)(?:\.\d+)*(?=$|[-_ ])/u;

/** The name of the file that a link leads to, without its folder or `.md`. */
export function linkedName(text: string): string | undefined {
  const target = text.includes('[[') ? LINK.exec(text.trim())?.[1] : undefined;
  return target?.trim().split('/').at(-1)?.replace(/\.md$/i, '');
}

/** The ID in a link. Any other text stays, and so does a link that only the board can follow. */
export function linkedId(text: string): string {
  const name = linkedName(text);
  return (name && LEADING_ID.exec(name)?.[0]) || text;
}

/** The entries of a value that holds links, as they were meant. Undefined if it has none. */
export function writtenLinks(value: FieldValue | undefined): string[] | undefined {
  if (typeof value === 'string')
    return value.includes('[[')
      ? value
          .match(LINK_OR_WORDS)
          ?.map((each) => each.trim())
          .filter(Boolean)
      : undefined;
  if (!Array.isArray(value)) return undefined;
  const whole = unquotedLink(value);
  const entries = whole
    ? [whole]
    : value.map((entry) => unquotedLink(entry) ?? entry).filter((entry) => entry !== null);
  const isText = entries.every((entry) => typeof entry === 'string');
  return isText && entries.some(linkedName) ? entries : undefined;
}

/** The value of a link field, with IDs in place of its links. */
export function withoutLinks<Value extends FieldValue | undefined>(value: Value): Value | string[] {
  return writtenLinks(value)?.map(linkedId) ?? value;
}

/** Without quotes, YAML reads a link as a list in a list, and cuts it at commas. */
function unquotedLink(value: FieldValue): string | undefined {
  const inner = Array.isArray(value) && value.length === 1 ? value[0] : undefined;
  const isLink = Array.isArray(inner) && inner.length > 0 && inner.every((part) => typeof part === 'string');
  return isLink ? `[[${inner.join(', ')}]]` : undefined;
}
