import type { NamedNode, Quad, Quad_Object } from '@rdfjs/types';
import { YurtleError } from '../text/faults.ts';
import { readLines } from '../text/lines.ts';
import { iriPath, isIri, isLocalName, PREFIXES } from '../text/turtle-encoder.ts';
import { scalarValue } from '../yaml/scalars.ts';
import { predicateOf, scalarTerm } from './field-quads.ts';
import { readName } from './key-value-block.ts';
import { factory } from './n3.ts';
import type { TurtleReader } from './turtle-reader.ts';

const MOST_COLUMNS = 1000;
const RDF_TYPE = factory.namedNode(`${PREFIXES.rdf}type`);

/** A Markdown table under optional `@prefix` and `@type` lines: one subject to a row, one triple to a filled cell. */
export function readTableBlock(content: string, reader: TurtleReader): Quad[] {
  const quads: Quad[] = [];
  let type: NamedNode | undefined;
  let header: { idColumn: number; predicates: NamedNode[] } | undefined;
  for (const { text, number } of readLines(content)) {
    const line = text.trim();
    try {
      if (/^(?:#[^|]*|[-|: \t]*)$/.test(line)) continue;
      if (/^@(?:prefix|base)\s/.test(line)) reader.read(line.endsWith('.') ? line : `${line} .`);
      else if (/^@type\s[^|]*$/.test(line)) type = resource(line.slice(5).replace(/ \.$/, '').trim(), reader);
      else if (!header) header = readHeader(splitRow(line), reader);
      else {
        const cells = splitRow(line);
        const id = cells[header.idColumn];
        if (!id) throw new YurtleError('The row has no @id.');
        if (cells.length > header.predicates.length) throw new YurtleError('The row has more cells than the header.');
        const subject = resource(id, reader);
        if (type) quads.push(reader.counted(factory.quad(subject, RDF_TYPE, type)));
        for (const [column, cell] of cells.entries()) {
          const predicate = header.predicates[column];
          if (cell && predicate && column !== header.idColumn)
            quads.push(reader.counted(factory.quad(subject, predicate, cellTerm(cell, reader))));
        }
      }
    } catch (error) {
      throw error instanceof YurtleError ? new YurtleError(error.message, { line: number }) : error;
    }
  }
  return quads;
}

function readHeader(cells: string[], reader: TurtleReader): { idColumn: number; predicates: NamedNode[] } {
  const idColumn = cells.indexOf('@id');
  if (idColumn < 0) throw new YurtleError('The table needs a column headed @id.');
  const predicates = cells.map((cell) => {
    if (cell === 'a' || cell === '@type') return RDF_TYPE;
    return name(cell, reader) ?? (/^[^\s:]+:\S+$/.test(cell) ? unknownPrefix(cell) : predicateOf(cell));
  });
  return { idColumn, predicates };
}

function unknownPrefix(cell: string): never {
  throw new YurtleError(`The prefix of ${cell} is not declared. Add an @prefix line.`);
}

function splitRow(line: string): string[] {
  const inner = line.replace(/^\|/, '').replace(/(?<!\\)\|$/, '');
  const cells = inner.split(/(?<!\\)\|/, MOST_COLUMNS + 1);
  if (cells.length > MOST_COLUMNS) throw new YurtleError('A table may have at most 1,000 columns.');
  return cells.map((cell) => cell.trim().replaceAll('\\|', '|'));
}

function cellTerm(cell: string, reader: TurtleReader): Quad_Object {
  if (/^\d{4}-\d\d-\d\d$/.test(cell)) return factory.literal(cell, factory.namedNode(`${PREFIXES.xsd}date`));
  return name(cell, reader) ?? scalarTerm(cell, scalarValue(cell));
}

function resource(cell: string, reader: TurtleReader): NamedNode {
  const term = name(cell, reader) ?? scalarTerm(cell, cell);
  return term.termType === 'NamedNode' ? term : readName(`<#${iriPath(cell.replace(/^#/, ''))}>`, reader);
}

/** The IRI that a cell names as `<iri>`, `#name` or `prefix:name`. */
function name(cell: string, reader: TurtleReader): NamedNode | undefined {
  if (/^<.*>$/.test(cell) && isIri(cell.slice(1, -1))) return readName(cell, reader);
  if (/^#[A-Za-z][\w.-]*$/.test(cell)) return readName(`<${cell}>`, reader);
  const colon = cell.indexOf(':');
  const namespace = colon < 0 ? undefined : reader.namespaceOf(cell.slice(0, colon));
  return namespace && isLocalName(cell.slice(colon + 1))
    ? factory.namedNode(namespace + cell.slice(colon + 1))
    : undefined;
}
