import type { ClassSchema } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { presenter } from '../../entries/presenter.ts';
import { printDocument } from '../../terminal/document.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { table } from '../../terminal/table.ts';
import { refuseSecondFormat } from './results.ts';

export const show = presenter<'graph.show'>({
  async act({ cli, input }) {
    const { format } = input;
    refuseSecondFormat(cli, format);
    printDocument(cli, (await cli.run('graph.show', { ...input, format: cli.wantsJson ? 'json' : format })).answer);
  },
});

export const schema = presenter<'graph.schema'>({
  text: ({ cli, input, answer }) =>
    input.class === undefined ? classList(cli, answer) : answer.map((each) => classPage(cli, each)).join('\n\n'),
});

export const ontology = presenter<'graph.ontology'>({ text: ({ answer }) => answer.turtle.trimEnd() });

function classList(cli: Cli, classes: readonly ClassSchema[]): string {
  return table(
    cli,
    [
      { title: 'Class', text: ({ name }) => name },
      { title: 'Kind of', text: ({ superclasses }) => superclasses.join(', ') },
      { title: 'Properties', text: ({ properties }) => String(properties.length), align: 'right' },
      { title: 'Description', text: ({ description }) => description ?? '' },
    ],
    classes,
  );
}

function classPage(cli: Cli, { name, superclasses, description, properties }: ClassSchema): string {
  const kind = superclasses.length > 0 ? `, a kind of ${superclasses.join(', ')}` : '';
  const heading = `${cli.colors.bold(escapeLine(name))}${escapeLine(`${kind}${description ? `: ${description}` : ''}`)}`;
  if (properties.length === 0) return `${heading}\n\nNo property has it as its domain.`;
  const rows = table(
    cli,
    [
      { title: 'Property', text: (property) => property.name },
      { title: 'Range', text: ({ range }) => range ?? '' },
      { title: 'Description', text: (property) => property.description ?? '', optional: true },
    ],
    properties,
  );
  return `${heading}\n\n${rows}`;
}
