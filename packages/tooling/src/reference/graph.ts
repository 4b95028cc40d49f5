import type { KanbanService } from '@yurtle-kanban/core';
import { code, codes, page, prose, sentences, table } from './markdown.ts';

export async function graphPage(service: KanbanService): Promise<string> {
  const classes = await service.graph.schema();
  const sections = classes.flatMap(({ name, description, superclasses, properties }) => {
    const inherited = classes.filter((each) => superclasses.includes(each.name)).flatMap((each) => each.properties);
    const own = properties.filter(({ iri }) => !inherited.some((each) => each.iri === iri));
    if (own.length === 0) return [];
    const kinds = classes.filter((each) => each.superclasses.includes(name)).map((each) => each.name);
    return [
      `## ${name}`,
      sentences(prose(description ?? ''), kinds.length > 0 && `Its subclasses are ${codes(kinds)}`),
      table(
        ['Predicate', 'Object', 'Meaning'],
        own.map((each) => [code(each.name), each.range ? code(each.range) : '', prose(each.description ?? '')]),
      ),
    ];
  });
  return page(
    'Predicates',
    'This is the vocabulary for [queries](../queries.md). `graph schema` adds your own fields and ontologies to it.',
    ...sections,
  );
}
