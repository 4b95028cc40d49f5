import { type ClassSchema, KanbanError, type NeighbourhoodFormat } from '@yurtle-kanban/core';
import { type Command, Option } from 'commander';
import type { Cli } from '../../cli.ts';
import { command, integer, parentCommand, readCommand } from '../../command.ts';
import { escapeLine } from '../../terminal/escape.ts';
import { table } from '../../terminal/table.ts';
import { printDocument } from './results.ts';

export default (cli: Cli): Command =>
  parentCommand(
    'graph',
    'Look at the knowledge graph and its vocabulary',
    'graph show FEAT-001',
    'graph schema Feature',
  )
    .addCommand(showCommand(cli))
    .addCommand(schemaCommand(cli))
    .addCommand(ontologyCommand(cli));

function showCommand(cli: Cli): Command {
  return readCommand(
    'show',
    'Show what lies around an item or any other resource',
    'graph show FEAT-001 --depth 2 --format mermaid',
  )
    .argument('<id-or-iri>')
    .option('-d, --depth <n>', 'Follow this many links (default: 1)', integer)
    .addOption(
      new Option('--format <format>', 'How to write it (default: turtle)').choices([
        'turtle',
        'yaml',
        'json',
        'mermaid',
      ]),
    )
    .action(async (name: string, { depth, format }: { depth?: number; format?: NeighbourhoodFormat }) => {
      if (cli.wantsJson && format !== undefined && format !== 'json')
        throw new KanbanError('usage', `Give --json or --format ${format}, not both`);
      printDocument(
        cli,
        await (await cli.service()).graph.show(name, { depth, format: cli.wantsJson ? 'json' : format }),
      );
    });
}

function schemaCommand(cli: Cli): Command {
  return readCommand('schema', 'List the classes, or the properties that apply to one', 'graph schema StatusChange')
    .argument('[class]')
    .action(async (className: string | undefined) => {
      const classes = await (await cli.service()).graph.schema(className);
      await cli.answer({
        json: () => classes,
        text: () =>
          className === undefined ? classList(cli, classes) : classes.map((each) => classPage(cli, each)).join('\n\n'),
      });
    });
}

function ontologyCommand(cli: Cli): Command {
  return command('ontology', 'Print the kb: and research vocabularies as Turtle', 'graph ontology > kanban.ttl').action(
    async () => {
      const { ONTOLOGY } = await import('@yurtle-kanban/graph/views');
      await cli.answer({ json: () => ({ turtle: ONTOLOGY }), text: () => ONTOLOGY.trimEnd() });
    },
  );
}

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
