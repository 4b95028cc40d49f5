import type { Item } from '@yurtle-kanban/board';
import { runsIn } from '@yurtle-kanban/worklog/summary';
import {
  type Comment,
  type Fault,
  iriPath,
  parseDocument,
  readBody,
  readWikiLinks,
  turtleString,
} from '@yurtle-kanban/yurtle';
import { BLANK_NAMESPACE } from '../rdf/namespaces.ts';
import { readTurtle } from '../rdf/read.ts';
import { encodeQuad, kb, type Term, type Triple, typed } from '../rdf/term.ts';
import { fileIri, itemIri, itemTerm } from './names.ts';
import { COMMENT, DESCRIPTION, type FileTriples, FRONTMATTER, LINKS_TO, packTriples } from './packed.ts';
import { worklogTriples } from './worklog.ts';

export { readTurtle };

/** What an item's file says beyond its fields. It depends on the text, the ID and the path alone, so it can be cached. */
export function readItemTriples({ id, path }: Pick<Item, 'id' | 'path'>, text: string): FileTriples {
  const self = itemTerm(id);
  const { derived, written } = readYurtle(path, text, itemIri(id), `<urn:${iriPath(id)}>`);
  return packTriples([...derived, ...proseTriples(self, path, text)], written);
}

/** The triples of a Yurtle document or Turtle file that is no item, and what could not be read of it. */
export function readDocumentTriples(path: string, text: string): { triples: FileTriples; faults: Fault[] } {
  const base = fileIri(path);
  if (!/\.(?:ttl|nt|trig|nq)$/i.test(path)) {
    const { derived, written, faults } = readYurtle(path, text, base, `<${base}>`);
    return { triples: packTriples([[`<${base}>`, kb('file'), turtleString(path)], ...derived], written), faults };
  }
  try {
    return { triples: packTriples([], readTurtle(text, base, iriPath(path))), faults: [] };
  } catch (error) {
    const { message, context } = error as Error & { context?: { line: number } };
    const fault = {
      file: path,
      line: context?.line ?? 1,
      code: 'bad_turtle',
      message: `${message} The file is left out.`,
    };
    return { triples: packTriples([], []), faults: [{ ...fault, severity: 'warning' }] };
  }
}

/** Without an `id` key all files would share the subject `<urn:unknown>`, so `keysNode` takes its place. */
function readYurtle(
  path: string,
  text: string,
  self: string,
  keysNode: Term,
): { derived: Triple[]; written: Triple[]; faults: Fault[] } {
  const document = parseDocument(text, path);
  const options = { base: fileIri(path), self };
  const head = document.frontmatterQuads(options).map(encodeQuad);
  const links = readWikiLinks(text).map(({ target }): Triple => [`<${self}>`, LINKS_TO, turtleString(target)]);
  const written = [...document.blockQuads(options).map(encodeQuad), ...links];
  if (document.dialect !== 'yaml') return { derived: [], written: [...head, ...written], faults: document.faults };

  const derived = head.map(([subject, ...rest]): Triple => [subject === '<urn:unknown>' ? keysNode : subject, ...rest]);
  if (derived[0]) derived.push([`<${self}>`, FRONTMATTER, derived[0][0]]);
  return { derived, written, faults: document.faults };
}

function proseTriples(self: Term, path: string, text: string): Triple[] {
  const { description, comments } = readBody(text);
  // Queries written for the Python tool expect to find the comments in the description.
  const prose = [description, ...comments.map((comment) => comment.content)].filter(Boolean).join('\n\n');
  const nodeOf = (name: string): Term => `<${BLANK_NAMESPACE}${iriPath(path)}/${name}>`;
  const triples = [
    ...comments.flatMap((comment, i) => commentTriples(self, nodeOf(`comment${i}`), comment)),
    ...worklogTriples(self, runsIn(comments), (i) => nodeOf(`run${i}`)),
  ];
  return prose ? [[self, DESCRIPTION, turtleString(prose)], ...triples] : triples;
}

function commentTriples(self: Term, node: Term, { author, createdAt, content }: Comment): Triple[] {
  const triples: Triple[] = [
    [self, COMMENT, node],
    [node, kb('text'), turtleString(content)],
  ];
  if (author) triples.push([node, kb('author'), turtleString(author)]);
  if (createdAt) triples.push([node, kb('at'), typed(createdAt, 'dateTime')]);
  return triples;
}
