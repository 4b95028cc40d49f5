import { groupBy } from '@yurtle-kanban/board';
import { addTriple, PREFIXES, turtleIri, turtleString } from '@yurtle-kanban/yurtle';
import { iriPath } from '@yurtle-kanban/yurtle/text';
import type { Fact, Value } from '../study/facts.ts';
import { iriOf, type Name, splitName } from '../study/vocabulary.ts';

/** The fenced block of a new item. */
export function turtleBlock(id: string, facts: readonly Fact[]): string {
  const prefixes = new Set<keyof typeof PREFIXES>();
  const name = (prefixed: Name): string => {
    const [prefix, local] = splitName(prefixed);
    if (!/^[\w.-]+$/.test(local)) return turtleIri(iriOf(prefixed));
    prefixes.add(prefix);
    return prefixed;
  };
  const lines = Array.from(
    groupBy(facts, ([predicate]) => predicate),
    ([predicate, group]) => {
      const objects = group.map(([, object]) => ('name' in object ? name(object.name) : turtleString(object.text)));
      return `${predicate === 'rdf:type' ? 'a' : name(predicate)} ${objects.join(', ')}`;
    },
  );
  const declarations = [...prefixes].sort().map((prefix) => `@prefix ${prefix}: <${PREFIXES[prefix]}> .\n`);
  return `\`\`\`turtle\n${declarations.join('')}\n<#${iriPath(id)}> ${lines.join(' ;\n    ')} .\n\`\`\``;
}

/** Appends a line for each fact to an item's Turtle. Unless `exact`, its first subject may stand in for `<#id>`. */
export function addFacts(text: string, id: string, facts: readonly Fact[], exact = false): string {
  const [first, ...more] = facts.map(([predicate, object]) => ({
    predicate: iriOf(predicate),
    object: termOf(object),
  }));
  return first ? addTriple(text, { about: id, exact, ...first }, more) : text;
}

function termOf(value: Value): string | { iri: string } {
  return 'name' in value ? { iri: iriOf(value.name) } : value.text;
}
