import type { Literal, NamedNode } from '@rdfjs/types';
import {
  COMMAND_LINE_ONLY,
  FLAG,
  NUMBER,
  optional,
  repeated,
  TEXT,
  type ValueType,
} from '@yurtle-kanban/board/catalogue';
import type { NeighbourhoodFormat } from '@yurtle-kanban/graph/views';

export interface QueryOptions {
  /** Values for variables. A string is read as `--bind` reads it: an item's ID, an IRI, a number, a date or text. */
  bindings?: Readonly<Record<string, string | NamedNode | Literal>> | undefined;
  /** Seconds after which the query is stopped. The default is 30. */
  timeout?: number | undefined;
  signal?: AbortSignal | undefined;
  /** Other projects' folders, RDF files and SPARQL endpoints to query together with the board. */
  sources?: readonly string[] | undefined;
  /** Lets the query call the endpoints that it names with SERVICE. */
  allowRemote?: boolean | undefined;
}

export interface ShowOptions {
  /** How many links to follow. The default is 1. */
  depth?: number | undefined;
  /** The default is Turtle. */
  format?: NeighbourhoodFormat | undefined;
}

const SECONDS: ValueType<number> = {
  ...NUMBER,
  fault: (value) =>
    typeof value === 'number' && value > 0 ? undefined : { complaint: 'should be a number of seconds above 0' },
  placeholder: 'seconds',
  read: (text) => NUMBER.read(text.replace(/s$/, ''), undefined),
};

/** What every way of running SPARQL takes. */
export const ENGINE_PARAMS = {
  timeout: optional(SECONDS, 'Stop a query after this long (default: 30)'),
  sources: optional(repeated(TEXT), "Also query another project's folder, an RDF file or a SPARQL endpoint", {
    flag: '--source <place>',
    withheld: COMMAND_LINE_ONLY,
  }),
  allowRemote: optional(FLAG, 'Let SERVICE call other machines', { withheld: COMMAND_LINE_ONLY }),
};
