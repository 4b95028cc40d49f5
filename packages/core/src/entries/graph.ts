import {
  ANY_TEXT,
  arrayOf,
  objectWith,
  oneOf,
  optional,
  required,
  shownAs,
  wholeNumber,
} from '@yurtle-kanban/board/catalogue';
import { defineTask, defineView } from '../catalogue/entry.ts';

const views = (): Promise<typeof import('../graph/views.ts')> => import('../graph/views.ts');

export const show = defineView({
  description: 'Show what lies around an item or any other resource',
  examples: ['graph show FEAT-001 --depth 2 --format mermaid'],
  params: {
    name: required(ANY_TEXT, "An item's ID, or an IRI", { argument: 'id-or-iri' }),
    depth: optional(wholeNumber(), 'Follow this many links (default: 1)', { flag: '-d, --depth <n>' }),
    format: optional(
      shownAs('format', oneOf(['turtle', 'yaml', 'json', 'mermaid'])),
      'How to write it (default: turtle)',
    ),
  },
  output: objectWith({ text: 'string' }),
  answer: async ({ store, board }, { name, ...options }) => (await views()).show(store, board, name, options),
  json: (text) => ({ text }),
});

export const schema = defineView({
  description: 'List the classes, or the properties that apply to one',
  examples: ['graph schema StatusChange'],
  params: { class: optional(ANY_TEXT, 'Such as Feature', { argument: true }) },
  output: arrayOf(objectWith({ name: 'string', iri: 'string', properties: 'array' })),
  answer: async ({ store, board }, input) => (await views()).schema(store, board, input.class),
});

export const ontology = defineTask({
  description: 'Print the kb: and research vocabularies as Turtle',
  examples: ['graph ontology > kanban.ttl'],
  params: {},
  output: objectWith({ turtle: 'string' }),
  perform: async () => ({ turtle: (await import('@yurtle-kanban/graph/views')).ONTOLOGY }),
});

const AS_TERMS = 'It gives RDF/JS terms to a program. `export` writes them as text';

export const quads = defineView({
  description: 'Give the whole graph',
  withheld: { cli: AS_TERMS, mcp: AS_TERMS, http: AS_TERMS },
  params: {},
  output: arrayOf('object'),
  answer: async ({ store, board }) => (await views()).allQuads(store, board),
});

export const names = defineView({
  description: 'List the predicates, classes, statuses and items that a query can name',
  command: 'repl',
  params: {},
  output: arrayOf('string'),
  answer: async ({ store, board }) => (await views()).names(store, board),
});
