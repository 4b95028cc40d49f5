import type { Literal, NamedNode } from '@rdfjs/types';
import { KanbanError } from '@yurtle-kanban/board';
import type { Query } from 'sparqljs';
import { encodeTerm, type Term } from '../rdf/term.ts';
import { asBasicQuery, type BasicQuery } from './basic.ts';
import { bindVariable } from './bind.ts';
import { keepBlankTests } from './blank-tests.ts';
import { type Comparison, findComparisons } from './comparisons.ts';
import { chainLookups } from './lookups.ts';
import { findNeeds, type Needs } from './needs.ts';
import { parseQuery } from './parse.ts';
import { toPlainPatterns } from './plain-patterns.ts';
import { containsNode, type TreeNode, variablesIn } from './tree.ts';
import { writeQuery } from './write.ts';

export type Bindings = Readonly<Record<string, NamedNode | Literal>>;

export interface PreparedQuery {
  readonly form: 'select' | 'ask' | 'construct' | 'describe';
  /** The columns of a SELECT, or the variables whose values a DESCRIBE describes. */
  readonly variables: readonly string[];
  /** The IRIs that a DESCRIBE names. */
  readonly described: readonly Term[];
  /** Every variable that it mentions. */
  readonly mentioned: readonly string[];
  readonly usesService: boolean;
  /** False when the same graph can give another answer: the query reads the clock or draws random values. */
  readonly repeatable: boolean;
  readonly needs: Needs;
  readonly comparisons: readonly Comparison[];
  /** Undefined unless it is nothing but triple patterns. */
  readonly basic: BasicQuery | undefined;
  /** Standard SPARQL with full IRIs. */
  readonly standardText: string;
  /** The same, in the shapes that Oxigraph answers quickly. A DESCRIBE is the SELECT of what it describes. */
  readonly localText: string;
}

const VOLATILE_FUNCTIONS = new Set(['now', 'rand', 'uuid', 'struuid']);

/** Checks a query, binds values in it, and works out what it needs of a graph. */
export function prepareQuery(text: string, bindings: Bindings = {}): PreparedQuery {
  try {
    return prepare(parseQuery(text), bindings);
  } catch (error) {
    if (error instanceof RangeError)
      throw new KanbanError('limit_exceeded', 'The query is nested too deeply', {
        hint: 'Write a long list with IN or VALUES.',
      });
    throw error;
  }
}

function prepare(parsed: Query, bindings: Bindings): PreparedQuery {
  const columns: TreeNode[] = 'variables' in parsed ? parsed.variables : [];
  const selected = columns.filter((column) => column.termType !== 'NamedNode');
  let query = parsed;
  for (const [name, value] of Object.entries(bindings)) query = bindVariable(query, name, value);
  const plain = toPlainPatterns(
    query.queryType === 'DESCRIBE' ? ({ ...query, queryType: 'SELECT', variables: selected } as Query) : query,
  );
  return {
    form: parsed.queryType.toLowerCase() as PreparedQuery['form'],
    variables: selected.map((column) => (column.variable ?? column).value),
    described: columns.filter((column): column is NamedNode => column.termType === 'NamedNode').map(encodeTerm),
    mentioned: [...variablesIn(parsed)],
    usesService: containsNode(parsed, (node) => node.type === 'service'),
    repeatable: !containsNode(parsed, (node) => VOLATILE_FUNCTIONS.has(node.operator?.toLowerCase())),
    needs: findNeeds(plain),
    comparisons: findComparisons(plain),
    basic: parsed.queryType === 'DESCRIBE' ? undefined : asBasicQuery(plain),
    standardText: writeQuery(query),
    localText: writeQuery(keepBlankTests(chainLookups(plain))),
  };
}
