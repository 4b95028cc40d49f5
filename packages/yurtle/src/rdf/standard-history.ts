import { PREFIXES } from '../text/turtle-encoder.ts';
import type { HistoryEntry } from '../text/values.ts';

/** Other tools find the history by this exact text. */
export const HISTORY_OPENING: string = `@prefix kb: <${PREFIXES.kb}> .\n@prefix xsd: <${PREFIXES.xsd}> .\n\n<> kb:statusChange `;

const ENTRY =
  /\[\n {4}kb:status kb:(\w+) ;\n {4}kb:at "([\w:.+-]+)"\^\^xsd:dateTime ;\n {4}kb:by "([^"\\\n]*)" ;\n(?: {4}kb:column "([^"\\\n]+)" ;\n)? {2}\](,\n {2}| \.\n$)/y;
const TRIPLES_PER_ENTRY = 4;

/**
 * Reads a history block of plain moves in the standard layout, which is all the Turtle that most documents have, many
 * times faster than the Turtle parser does. Gives up on anything else.
 */
export function readStandardHistory(content: string): HistoryEntry[] | undefined {
  if (!content.startsWith(HISTORY_OPENING)) return undefined;
  const entries: HistoryEntry[] = [];
  ENTRY.lastIndex = HISTORY_OPENING.length;
  for (let match = ENTRY.exec(content); match; match = ENTRY.exec(content)) {
    const [, status = '', at = '', by = '', column, ending] = match;
    entries.push({ status, at, by, details: column ? { column } : {} });
    if (ending === ' .\n') return entries;
  }
  return undefined;
}

export function countHistoryTriples(entries: readonly HistoryEntry[]): number {
  return entries.length * TRIPLES_PER_ENTRY + entries.filter(({ details }) => details.column).length;
}
