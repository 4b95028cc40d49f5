import { parseDocument } from '../document.ts';
import { HISTORY_OPENING } from '../rdf/standard-history.ts';
import { YurtleError } from '../text/faults.ts';
import { missingLineEnd, type Replacement, splice, toLf } from '../text/lines.ts';
import { refuseOpenFence } from '../text/open-fences.ts';
import { outline } from '../text/outline.ts';
import type { Fence } from '../text/scan.ts';
import { iriPath, isLocalName, PREFIXES, turtleIri, turtleString } from '../text/turtle-encoder.ts';

/** A string, the boolean true, an IRI, a name in the `kb:` namespace, or a time. */
export type HistoryObject = string | true | { iri: string } | { name: string } | { dateTime: string };

/** Adds an entry, with at least `status` and `at`, to the status history, which starts at the end of the file if there is none. */
export function appendHistory(
  text: string,
  properties: readonly (readonly [localName: string, object: HistoryObject])[],
): string {
  const entry = properties.map(([name, object]) => `    ${kbName(name)} ${historyTerm(object)} ;\n`).join('');
  const { fences, history } = outline(text);
  const block = history.at(-1);
  if (!block) {
    refuseOpenFence(text, fences);
    return splice(text, [{ start: text.trimEnd().length, end: text.length, insert: `\n\n${historyBlock([entry])}` }]);
  }
  const before = parseDocument(text, '');
  for (const addition of waysToExtend(text, block, entry)) {
    const result = splice(text, [addition]);
    const { history, faults } = parseDocument(result, '');
    if (history.length === before.history.length + 1 && faults.length <= before.faults.length) return result;
  }
  throw new YurtleError('The status history is damaged, and a new entry would not be read. Correct the block.', {
    line: block.line,
  });
}

/** Best first. A block that was changed by hand may take only a statement of its own, or only a block after it. */
function waysToExtend(text: string, { content, end }: Fence, entry: string): Replacement[] {
  const at = (offset: number, insert: string): Replacement => ({ start: offset, end: offset, insert });
  const afterEntry = text.lastIndexOf(']', content.end) + 1;
  return [
    ...(afterEntry > content.start ? [at(afterEntry, `,\n  [\n${entry}  ]`)] : []),
    at(content.end, `\n<> kb:statusChange [\n${entry}  ] .\n`),
    at(end, `${missingLineEnd(text, end)}\n${historyBlock([entry])}`),
  ];
}

export function historyBlock(entries: string[]): string {
  const nodes = entries.map((entry) => `[\n${entry}  ]`).join(',\n  ');
  return `\`\`\`yurtle\n${HISTORY_OPENING}${nodes} .\n\`\`\`\n`;
}

function historyTerm(object: HistoryObject): string {
  if (object === true) return '"true"^^xsd:boolean';
  if (typeof object === 'string') return turtleString(object);
  if ('name' in object) return kbName(object.name);
  if ('dateTime' in object) return `${turtleString(object.dateTime)}^^xsd:dateTime`;
  if (object.iri === '') throw new YurtleError('An IRI cannot be empty.');
  return turtleIri(object.iri);
}

function kbName(name: string): string {
  return isLocalName(name) ? `kb:${name}` : turtleIri(PREFIXES.kb + iriPath(name));
}

/** The text with the status history of another version in place of its own. */
export function withHistoryOf(text: string, model: string): string {
  const blocksOf = (source: string): string =>
    outline(source)
      .history.map(({ start, end }) => `${toLf(source.slice(start, end)).trimEnd()}\n`)
      .join('\n');
  const wanted = blocksOf(model);
  if (wanted === blocksOf(text)) return text;
  const own = outline(text).history.map(({ start, end }, index) => ({ start, end, insert: index === 0 ? wanted : '' }));
  return splice(
    text,
    own.length > 0 ? own : [{ start: text.trimEnd().length, end: text.length, insert: `\n\n${wanted}` }],
  );
}
