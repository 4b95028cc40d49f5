import { isMap, isSeq, type ParsedNode } from 'yaml';
import { YurtleError } from '../text/faults.ts';
import { toLf } from '../text/lines.ts';
import { exceededLimit, NodeReader } from './node-reader.ts';
import { repairYaml } from './repair.ts';
import { scalarText, scalarValue } from './scalars.ts';
import { isOverLimit, parseTree, type YamlTree } from './tree.ts';

export interface ParsedYaml {
  value: unknown;
  /** Where a map has a key again. Its earlier value is not in `value`. */
  repeatedKeys: { key: string; line: number }[];
  /** The line of the key or entry at a path, or of the nearest one above it that exists. */
  lineOf(path: readonly (string | number)[]): number;
}

interface YamlOptions {
  /** Leaves every scalar but null as it was typed. */
  asText?: boolean;
  mostValues?: number;
}

/** Reads a whole YAML file, such as a configuration, into typed values. */
export function parseYaml(text: string, file: string, { asText, mostValues }: YamlOptions = {}): ParsedYaml {
  const { root, error, lineAt, reader } = parseStrictly(toLf(text), 1, mostValues);
  if (error) throw explain(error, toLf(text), file);
  const limit = exceededLimit(reader.extent(root), mostValues);
  if (limit) throw new YurtleError(limit, { file, line: 1 });
  return {
    value: reader.read(root, asText ? scalarText : scalarValue),
    repeatedKeys: Array.from(reader.repeatedKeys, ([node, key]) => ({ key, line: lineAt(node?.range[0] ?? 0) })),
    lineOf: (path) => lineAt(offsetOf(reader, root, path)),
  };
}

export interface ReadableTree extends YamlTree {
  reader: NodeReader;
}

export function parseStrictly(source: string, firstLine = 1, mostValues?: number): ReadableTree {
  const tree = parseTree(source, firstLine, mostValues);
  const reader = new NodeReader(tree.root);
  if (tree.error || !reader.looseAlias) return { ...tree, reader };
  const line = tree.lineAt(reader.looseAlias.range[0]);
  const error = new YurtleError('A value that starts with * is an alias, and has no anchor. Put it in quotes.', {
    line,
  });
  return { ...tree, error, reader };
}

/** A known slip says more than the parser's complaint about what follows from it. */
function explain({ message, line }: YurtleError, source: string, file: string): YurtleError {
  const slip = isOverLimit(message) ? undefined : repairYaml(source).repairs.find(({ index }) => index + 1 === line);
  return new YurtleError(slip ? `The YAML is not valid. ${slip.message}` : message, { file, line });
}

function offsetOf(reader: NodeReader, root: ParsedNode | null, path: readonly (string | number)[]): number {
  let node: ParsedNode | null | undefined = root;
  let offset = root?.range[0] ?? 0;
  for (const step of path) {
    const parent = reader.resolve(node);
    const entry = isMap(parent) ? reader.entries(parent).findLast(({ key }) => key === String(step)) : undefined;
    node = isSeq(parent) ? parent.items[Number(step)] : entry?.node;
    offset = (entry?.keyNode ?? node)?.range[0] ?? offset;
  }
  return offset;
}
