import type { Quad } from '@rdfjs/types';
import { isTurtleBlock, readBlocks } from '../rdf/blocks.ts';
import { TurtleReader } from '../rdf/turtle-reader.ts';
import { splice } from '../text/lines.ts';
import { outline } from '../text/outline.ts';
import { iriPath, localName, turtleString } from '../text/turtle-encoder.ts';

/** IRIs and comments are matched only so that a quote in them starts no string. */
const STRINGS =
  /<[^\s<>]*>|#.*|("""(?:[^\\]|\\.)*?"""(?!")|'''(?:[^\\]|\\.)*?'''(?!')|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')/g;
const NAMING = /[#/](label|prefLabel|title|name)$/;
const PLACEHOLDER = '\u{10FFFD}';

/** Rewrites the labels and titles that a document's Turtle gives to `<>` or `<#about>`, where they say `from`. */
export function replaceLabels(text: string, about: string, from: string, to: string): string {
  const { blocks, history } = outline(text);
  const strings = blocks
    .filter((block) => !history.includes(block))
    .flatMap(({ info, content: { start, end } }) => {
      const content = text.slice(start, end);
      const tokens = isTurtleBlock(content, info) ? [...content.matchAll(STRINGS)] : [];
      return tokens.flatMap(({ 1: token, index }) =>
        token && textOf(token) === from ? { start: start + index, end: start + index + token.length } : [],
      );
    });
  if (strings.length === 0) return text;

  // The parser gives no places, so each string is numbered, and the triples tell which of them are labels.
  const marked = splice(
    text,
    strings.map((span, index) => ({ ...span, insert: `"${PLACEHOLDER}${index}"` })),
  );
  const isLabel = ({ subject, predicate }: Quad): boolean =>
    NAMING.test(predicate.value) &&
    (subject.value === '' || localName(subject.value).toUpperCase() === iriPath(about).toUpperCase());
  const { quads } = readBlocks(marked, outline(marked), new TurtleReader({ base: '' }));
  const labels = new Set(quads.filter(isLabel).map(({ object }) => object.value));
  const changed = strings.filter((_, index) => labels.has(`${PLACEHOLDER}${index}`));
  return splice(
    text,
    changed.map((span) => ({ ...span, insert: turtleString(to) })),
  );
}

function textOf(token: string): string | undefined {
  if (!token.includes('\\')) return /^("""|''')/.test(token) ? token.slice(3, -3) : token.slice(1, -1);
  try {
    return new TurtleReader({ base: '' }).read(`<a> <b> ${token} .`)[0]?.object.value;
  } catch {
    // A block with such a string is reported where it is read, and has no labels.
    return undefined;
  }
}
