import { KanbanError } from '@yurtle-kanban/board';
import { prefixedName } from '../rdf/namespaces.ts';
import { withBlankLabel, writeRdf } from '../rdf/write.ts';
import {
  fromResultTerm,
  type QueryResult,
  type ResultRow,
  type ResultTerm,
  resultQuads,
  type TableResult,
} from './result.ts';

export type ResultFormat = 'json' | 'csv' | 'tsv' | 'turtle' | 'ntriples';

export type W3cResult =
  | { head: { vars: readonly string[] }; results: { bindings: readonly ResultRow[] } }
  | { head: Record<string, never>; boolean: boolean };

/** A result in one of the W3C's formats. */
export async function formatResult(result: QueryResult, format: ResultFormat): Promise<string> {
  if (format === 'json') return `${JSON.stringify(toW3cJson(result), null, 2)}\n`;
  if (format === 'turtle' || format === 'ntriples') {
    if (result.form === 'construct' || result.form === 'describe') return writeRdf(resultQuads(result), format);
    throw new KanbanError('invalid_input', `Only CONSTRUCT and DESCRIBE give ${format}`, {
      hint: 'For this query use json, csv or tsv.',
    });
  }
  if (result.form === 'ask') return `${result.answer}\n`;
  if (format === 'tsv') {
    const lines = [
      result.variables.map((name) => `?${name}`),
      ...cells(result, (term) => withBlankLabel(fromResultTerm(term))),
    ];
    return lines.map((line) => `${line.join('\t')}\n`).join('');
  }
  return (await import('./csv.ts')).writeCsv([result.variables, ...cells(result, lexicalForm)], 'program');
}

function toW3cJson(result: QueryResult): W3cResult {
  if (result.form === 'ask') return { head: {}, boolean: result.answer };
  return { head: { vars: result.variables }, results: { bindings: result.rows } };
}

/** Rows in which every value is a string: a full IRI, a literal's text, or `""` for an unbound variable. */
export function toPlainRows(result: TableResult): Record<string, string>[] {
  return cells(result, lexicalForm).map((row) =>
    Object.fromEntries(result.variables.map((name, i) => [name, row[i] ?? ''])),
  );
}

/** The cells of a table for people, with IRIs shortened. */
export function toShortCells(result: TableResult): string[][] {
  return cells(result, (term) => (term.type === 'uri' && prefixedName(term.value)) || lexicalForm(term));
}

function cells({ variables, rows }: TableResult, show: (term: ResultTerm) => string): string[][] {
  // A variable may be called `constructor`.
  return rows.map((row) => variables.map((name) => (Object.hasOwn(row, name) ? show(row[name] as ResultTerm) : '')));
}

function lexicalForm({ type, value }: ResultTerm): string {
  return type === 'bnode' ? `_:${value}` : value;
}
