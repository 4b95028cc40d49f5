import type { NamedNode } from '@rdfjs/types';
import { type Item, RESEARCH_PREFIXES } from '@yurtle-kanban/board';
import { iriPath, PREFIXES, percentDecoded } from '@yurtle-kanban/yurtle/text';
import { FILE_NAMESPACE } from '../rdf/namespaces.ts';
import { namedNode } from '../rdf/rdfjs.ts';
import { kb, type Term } from '../rdf/term.ts';

export const RESEARCH_NAMESPACES: ReadonlyMap<string, string> = new Map(
  Object.entries(RESEARCH_PREFIXES).map(([type, prefix]) => [type, PREFIXES[prefix]]),
);

export function itemIri(id: string): string {
  return PREFIXES.item + iriPath(id);
}

export function fileIri(path: string): string {
  return FILE_NAMESPACE + iriPath(path);
}

export function itemNode(id: string): NamedNode {
  return namedNode(itemIri(id));
}

export function itemTerm(id: string): Term {
  return `<${itemIri(id)}>`;
}

/** Undoes `itemTerm`. */
export function idOfTerm(term: Term): string | undefined {
  return term.startsWith(PREFIXES.item, 1) ? percentDecoded(term.slice(PREFIXES.item.length + 1, -1)) : undefined;
}

/** `hyp:H7.1` for a hypothesis: the name by which other research items refer to it. */
export function researchTerm({ type, id }: Pick<Item, 'type' | 'id'>): Term | undefined {
  const namespace = RESEARCH_NAMESPACES.get(type);
  return namespace && `<${namespace}${iriPath(id)}>`;
}

export function classTerm(type: string): Term {
  return kb(iriPath(type.charAt(0).toUpperCase() + type.slice(1)));
}
