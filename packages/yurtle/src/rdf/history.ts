import type { Quad, Term } from '@rdfjs/types';
import { YurtleError } from '../text/faults.ts';
import { PREFIXES, turtleString } from '../text/turtle-encoder.ts';
import type { HistoryEntry } from '../text/values.ts';
import type { TurtleReader } from './turtle-reader.ts';

const { kb } = PREFIXES;
const STATUS_CHANGE = `${kb}statusChange`;

/** The status changes that one block states about the document, in written order. An incomplete one is undefined. */
export function historyOf(quads: Quad[], self: Term): (HistoryEntry | undefined)[] {
  const nodes = new Map<string, Map<string, string>>();
  for (const { subject, predicate, object } of quads) {
    if (predicate.value === STATUS_CHANGE && subject.equals(self)) nodes.set(object.value, new Map());
  }
  for (const { subject, predicate, object } of nodes.size > 0 ? quads : []) {
    if (!predicate.value.startsWith(kb)) continue;
    const isName = object.termType === 'NamedNode' && predicate.value === `${kb}status`;
    const value = isName ? object.value.slice(object.value.lastIndexOf('/') + 1) : object.value;
    nodes.get(subject.value)?.set(predicate.value.slice(kb.length), value);
  }
  return [...nodes.values()].map((properties) => {
    const { status, at, by = null, ...details } = Object.fromEntries(properties);
    return status === undefined || at === undefined ? undefined : { status, at, by, details };
  });
}

/** The entries of a history block in the standard layout, each as the lines between its brackets. */
export function splitHistory(content: string): string[] {
  const entries: string[] = [];
  let lines: string[] | undefined;
  for (const line of content.split('\n')) {
    if (lines && /^\s*\]/.test(line)) {
      entries.push(lines.join(''));
      lines = undefined;
    } else if (line.trimEnd().endsWith('[')) lines = [];
    else lines?.push(`${line}\n`);
  }
  return entries;
}

/** Reads a broken history block entry by entry, so that one bad entry costs only itself. */
export function salvageHistory(content: string, reader: TurtleReader): Quad[] {
  return splitHistory(content).flatMap((entry) => {
    // Earlier tools wrote names without escaping them.
    const escaped = entry.replace(/^( *kb:by )"(.*)" ;$/m, (_, lead, name) => `${lead}${turtleString(name)} ;`);
    return readEntry(entry, reader) ?? readEntry(escaped, reader) ?? [];
  });
}

function readEntry(entry: string, reader: TurtleReader): Quad[] | undefined {
  try {
    return reader.read(`<> kb:statusChange [\n${entry}] .`);
  } catch (error) {
    if (error instanceof YurtleError) return undefined;
    throw error;
  }
}
