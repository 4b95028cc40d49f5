import { markdownText } from '@yurtle-kanban/board/reports';
import type { ClassSchema, ColumnView, KanbanService } from '@yurtle-kanban/core';

const CARDS_PER_COLUMN = 10;
const TITLE_LENGTH = 200;

export async function boardOverview(service: KanbanService): Promise<string> {
  const { name, columns } = await service.getBoard({}, { cards: CARDS_PER_COLUMN });
  return [`# ${markdownText(name)}`, ...columns.map(columnSection)].join('\n\n');
}

export async function schemaOverview({ graph }: KanbanService): Promise<string> {
  const [classes, saved] = await Promise.all([graph.schema(), graph.savedQueries()]);
  return [
    '# The graph\n\nEvery prefix here is already bound. An item is `item:<ID>`. A class also has the properties of its superclasses.',
    ...classes.map((each) => classSection(each, classes)),
    `# Saved queries\n\n${saved.map(({ name, description }) => `- ${name}: ${description}`).join('\n')}`,
  ].join('\n\n');
}

function columnSection(column: ColumnView): string {
  const cards = column.items.map(
    ({ id, title, assignee }) => `- ${markdownText(`${id} ${shortened(title)}${assignee ? ` (${assignee})` : ''}`)}`,
  );
  const hidden = column.count - cards.length;
  const heading = `## ${markdownText(column.name)} (${column.count}${column.wipLimit ? `, limit ${column.wipLimit}` : ''})`;
  return [heading, ...cards, ...(hidden > 0 ? [`- and ${hidden} more`] : [])].join('\n');
}

function shortened(title: string): string {
  return title.length > TITLE_LENGTH ? `${title.slice(0, TITLE_LENGTH).toWellFormed()}…` : title;
}

function classSection(
  { name, description, superclasses, properties }: ClassSchema,
  all: readonly ClassSchema[],
): string {
  const above = all.filter((other) => superclasses.includes(other.name));
  const inherited = new Set(above.flatMap((other) => other.properties.map(({ iri }) => iri)));
  const lines = properties
    .filter(({ iri }) => !inherited.has(iri))
    .map((property) =>
      `- ${property.name}${property.range ? ` (${property.range})` : ''} ${property.description ?? ''}`.trim(),
    );
  const heading = `## ${name}${superclasses.length > 0 ? `, a ${superclasses.join(', ')}` : ''}`;
  return [heading, ...(description ? [description] : []), ...lines].join('\n');
}
