import { HISTORY_OPENING } from '../rdf/standard-history.ts';
import { YurtleError } from '../text/faults.ts';
import { splice } from '../text/lines.ts';
import { refuseOpenFence } from '../text/open-fences.ts';
import { outline } from '../text/outline.ts';
import { iriPath, isLocalName, PREFIXES, turtleIri, turtleString } from '../text/turtle-encoder.ts';

/** A string, the boolean true, an IRI, a name in the `kb:` namespace, or a time. */
export type HistoryObject = string | true | { iri: string } | { name: string } | { dateTime: string };

/** Adds an entry to the status history, which starts at the end of the file if there is none. */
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
  const { start, end } = block.content;
  const content = text.slice(start, end).trimEnd();
  if (!endsWithEntry(content)) {
    return splice(text, [{ start: end, end, insert: `\n<> kb:statusChange [\n${entry}  ] .\n` }]);
  }
  const afterEntry = start + content.lastIndexOf(']') + 1;
  return splice(text, [{ start: afterEntry, end: afterEntry, insert: `,\n  [\n${entry}  ]` }]);
}

export function historyBlock(entries: string[]): string {
  const nodes = entries.map((entry) => `[\n${entry}  ]`).join(',\n  ');
  return `\`\`\`yurtle\n${HISTORY_OPENING}${nodes} .\n\`\`\`\n`;
}

/** Whether the block's last statement is a list of status changes, and not something that was added by hand. */
function endsWithEntry(content: string): boolean {
  const bare = content.replace(/"(?:[^"\\\r\n]|\\.)*"?|<[^\s<>]+>|#[^\r\n]*/g, (token) =>
    token[0] === '#' ? '#' : '_',
  );
  let depth = 0;
  let outer = '';
  for (const character of bare.slice(bare.lastIndexOf('kb:statusChange'))) {
    if (character === '[') depth++;
    else if (character === ']') depth--;
    else if (depth === 0) outer += character;
  }
  return /^kb:statusChange[\s,#]*\.$/.test(outer) && bare.slice(0, -1).trimEnd().endsWith(']');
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
