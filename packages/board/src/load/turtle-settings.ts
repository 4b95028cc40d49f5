import { parseDocument, type YurtleDocument, YurtleError } from '@yurtle-kanban/yurtle';
import type { Finding } from '../snapshot.ts';
import { decodeOrWarn } from './guessed-encoding.ts';

/** One subject of a settings file, with its values by local name. `type` holds the local names of its classes. */
export interface SettingsNode {
  iri: string;
  values: Map<string, string[]>;
}

const RDF_TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';

/** Parses a Yurtle settings file. Its faults become warnings. */
export function parseSettingsDocument(
  file: string,
  bytes: Uint8Array,
  warnings: Finding[],
): YurtleDocument | undefined {
  try {
    const document = parseDocument(decodeOrWarn(file, bytes, warnings), file);
    for (const { line, message } of document.faults) warnings.push({ type: 'bad_config', file, line, message });
    return document;
  } catch (error) {
    if (!(error instanceof YurtleError)) throw error;
    warnings.push({ type: 'bad_config', file, message: error.message });
    return undefined;
  }
}

/** The subjects that are of a class in one vocabulary. */
export function nodesOf(document: YurtleDocument, namespace: string, className: string): SettingsNode[] {
  const nodes = new Map<string, SettingsNode>();
  const local = (iri: string): string => (iri.startsWith(namespace) ? iri.slice(namespace.length) : '');
  for (const { subject, predicate, object } of document.quads({ base: 'file:///settings' })) {
    const [key, value] =
      predicate.value === RDF_TYPE ? ['type', local(object.value)] : [local(predicate.value), object.value];
    const node = nodes.get(subject.value) ?? { iri: subject.value, values: new Map<string, string[]>() };
    nodes.set(subject.value, node);
    node.values.set(key, [...(node.values.get(key) ?? []), value]);
  }
  return [...nodes.values()].filter((node) => node.values.get('type')?.includes(className));
}

export function firstValue(node: SettingsNode, property: string): string | undefined {
  return node.values.get(property)?.[0];
}
