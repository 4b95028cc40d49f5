import { scopeNeeded } from '@yurtle-kanban/access/authorise';
import { WITHIN_LIMITS } from '@yurtle-kanban/access/policy';
import { describeEntry, loadEntries } from '@yurtle-kanban/core/catalogue';
import { inputTable, typeOf, whereNot } from './inputs.ts';
import { code, linkToHeading, page, prose, sentences, table } from './markdown.ts';

export async function operationsPage(): Promise<string> {
  const entries = (await loadEntries()).sort(([a], [b]) => (a < b ? -1 : 1));
  return page(
    'Operations',
    "These are the names and keys for `service.run`, `kanban_run`, `/api/run/NAME` and a plan's `do`. An answer may have more keys than are shown.",
    entries.map(([name]) => linkToHeading(name)).join(', '),
    ...entries.flatMap(([name, entry]) => [
      `## ${name}`,
      sentences(prose(entry.description), `Its effect is ${code(entry.effect)}`, whereNot(entry.withheld)),
      inputTable(entry.params),
      `Answer: ${typeOf(describeEntry(name, entry).output)}.`,
    ]),
  );
}

export async function routesPage(): Promise<string> {
  const rows = (await loadEntries('http')).map(([name, entry]) => ({
    route: entry.route,
    general: `${entry.effect === 'read' ? 'GET' : 'POST'} /api/run/${name}`,
    cells: [
      linkToHeading(name, 'operations.md'),
      prose(entry.description),
      scopeNeeded(name, entry) ?? 'none',
      WITHIN_LIMITS.has(name) ? 'yes' : 'no',
    ],
  }));
  const headings = ['Route', 'Inputs', 'Does', 'Scope of a key', 'With a limited key'];
  return page(
    'HTTP routes',
    'A `GET` takes the inputs as query parameters, and the other methods take a JSON body. [The server](../server.md#http) has statuses, paging and the routes that are no operations.',
    '## Routes of their own',
    table(
      headings,
      rows.flatMap(({ route, cells }) => (route ? [[code(route), ...cells]] : [])),
    ),
    '## Every operation',
    'Each `GET` here also works as a `POST`.',
    table(
      headings,
      rows.map(({ general, cells }) => [code(general), ...cells]),
    ),
  );
}
