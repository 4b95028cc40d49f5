import { KanbanError } from '@yurtle-kanban/board';
import sparqljs, { type Query, type SparqlParser, type SparqlQuery } from 'sparqljs';
import { FILE_NAMESPACE, QUERY_PREFIXES } from '../rdf/namespaces.ts';
import { namedNode, variable } from '../rdf/rdfjs.ts';
import { refuseDeepBrackets, syntaxError } from './syntax-error.ts';
import { containsNode, isExists, mapTree, type TreeNode, variablesInScope } from './tree.ts';

/** Planning takes time with the square of their number, before the timeout can stop anything. */
const MOST_PATTERNS = 500;

/** Reads a query that only reads, into a regular shape: every pair of braces is a group, and no `*` is left. */
export function parseQuery(text: string): Query {
  const parsed = parseSparql(text.replace(/^\uFEFF/, '').replace(/\r(?!\n)/g, '\n'));
  if (parsed.type === 'update') {
    throw new KanbanError('refused', 'SPARQL updates are refused: the graph is read from the files', {
      hint: 'Change an item with update or move, or edit its file.',
    });
  }
  if (parsed.type !== 'query')
    throw new KanbanError('invalid_input', 'The query is empty', { hint: 'Try: SELECT ?id WHERE { ?item kb:id ?id }' });
  if (containsNode(parsed, (node) => node.type === 'query' && node.from !== undefined)) {
    throw new KanbanError('invalid_input', 'FROM is not supported: a board is one default graph', {
      hint: 'Add other data with --source.',
    });
  }
  refuseManyPatterns(parsed);
  return mapTree({ ...parsed, where: parsed.where ?? [], prefixes: {} }, regularise);
}

function parseSparql(text: string): SparqlQuery {
  refuseDeepBrackets(text);
  try {
    return withLoneNodes(new sparqljs.Parser({ prefixes: QUERY_PREFIXES, baseIRI: FILE_NAMESPACE })).parse(text);
  } catch (error) {
    throw syntaxError(text, error as Error);
  }
}

/** In a template, the parser fails on a `[ … ]` or `( … )` that no predicate follows. It is handed an empty list of them. */
function withLoneNodes(parser: SparqlParser): SparqlParser {
  const { performAction } = parser as TreeNode;
  return Object.assign(parser, {
    performAction(this: unknown, ...args: unknown[]): unknown {
      const stack = args[5] as (TreeNode | undefined)[];
      try {
        return performAction.apply(this, args);
      } catch (error) {
        if (!(error instanceof TypeError) || stack.at(-1) !== undefined || !stack.at(-2)?.entity) throw error;
        stack[stack.length - 1] = [];
        return performAction.apply(this, args);
      }
    },
  });
}

function refuseManyPatterns(query: Query): void {
  let patterns = 0;
  if (!containsNode(query.where, (node) => 'predicate' in node && ++patterns > MOST_PATTERNS)) return;
  throw new KanbanError('limit_exceeded', `A query may have at most ${MOST_PATTERNS} triple patterns`, {
    hint: 'Write a long list with VALUES.',
  });
}

function regularise(node: TreeNode): TreeNode {
  // The parser leaves the escapes of a prefixed name such as item:A\/B in its IRI.
  if (node.termType === 'NamedNode') return namedNode(node.value.replace(/\\(?=[^uU])/g, ''));
  if (node.type === 'union') return { ...node, patterns: node.patterns.map(asGroup) };
  if (isExists(node)) return { ...node, args: node.args.map(asGroup) };
  if (node.type === 'query' && node.variables?.[0]?.termType === 'Wildcard') {
    const names = [...variablesInScope([node.where, { type: 'values', values: node.values }])];
    return { ...node, variables: names.map((name) => variable(name)) };
  }
  return node;
}

function asGroup(pattern: TreeNode): TreeNode {
  return pattern.type === 'group' ? pattern : { type: 'group', patterns: [pattern] };
}
