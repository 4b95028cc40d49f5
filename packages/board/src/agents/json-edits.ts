// Edits a JSON file in place, comments and all. JSON is YAML, and the YAML parser says where each part stands.
import { isMap, isPair, isScalar, isSeq, type ParsedNode, parseDocument, type YAMLMap, type YAMLSeq } from 'yaml';
import { KanbanError } from '../errors.ts';
import { lineEndOf } from './marked-block.ts';

export type JsonPath = readonly (string | number)[];
type Container = YAMLMap.Parsed | YAMLSeq.Parsed;

const STRING = /"(?:[^"\\\n]|\\.)*"/.source;
const COMMENTS = new RegExp(`${STRING}|//.*|/\\*[^]*?\\*/`, 'g');
const LAST_COMMAS = new RegExp(`${STRING}|,(?<![[{,]\\s*,)(?=\\s*[\\]}])`, 'g');

/** Undefined where the path leads nowhere. */
export function valueAt(text: string, path: JsonPath): unknown {
  const top = text.trim() === '' ? {} : parsed(text);
  return path.reduce<unknown>((value, key) => (value as Record<string, unknown> | undefined)?.[key], top);
}

/** Adds a member, and the objects above it. One of that name that is there may be the user's own, and stays. */
export function withMember(original: string, path: readonly string[], value: unknown): string {
  const text = original.trim() === '' ? '{\n}\n' : original;
  const nodes = nodesAlong(text, path);
  if (nodes.length > path.length) return text;
  const [key, ...below] = path.slice(nodes.length - 1);
  const nested = below.reduceRight((inner, name) => ({ [name]: inner }), value);
  const holder = nodes.at(-1);
  if (!isMap(holder)) throw refusal(`${path.slice(0, nodes.length - 1).join('.') || 'it'} should be an object`);
  return withFirst(text, holder, nodes.length, `${JSON.stringify(key)}: `, nested);
}

/** Adds an entry to a list, which is made if it is missing. */
export function withEntry(text: string, path: readonly string[], value: unknown): string {
  if (valueAt(text, path) === undefined) return withMember(text, path, [value]);
  const list = nodesAlong(text, path)[path.length];
  if (!isSeq(list)) throw refusal(`${path.join('.')} should be a list`);
  return withFirst(text, list, path.length + 1, '', value);
}

/** Takes a part out, and what was made to hold it. The result is empty when that is the whole file. */
export function without(text: string, path: JsonPath): string {
  if (path.length === 0) return '';
  if (valueAt(text, path) === undefined) return text;
  const holder = nodesAlong(text, path)[path.length - 1] as Container;
  const part = holder.items[indexIn(holder, path.at(-1) ?? '')];
  const [first, last] = (isPair(part) ? [part.key, part.value] : [part, part]) as [ParsedNode, ParsedNode];
  const [code, end] = [blanked(text, COMMENTS), last.range[1]];
  const previous = code.slice(0, first.range[0]).trimEnd().length;
  const start = text.slice(previous, first.range[0]).trim() === '' ? previous : first.range[0];
  // What was empty before has its bracket where it was, and what was made here has it on a line of its own.
  const isOurs = start === previous && /^\r?\n\s*$/.test(text.slice(end, holder.range[1] - 1));
  if (holder.items.length === 1 && isOurs) return without(text, path.slice(0, -1));
  const following = end + code.slice(end).search(/\S/);
  if (code[following] === ',') return text.slice(0, start) + text.slice(end, following) + text.slice(following + 1);
  const before = code[previous - 1] === ',' ? text.slice(0, previous - 1) + text.slice(previous, start) : undefined;
  return (before ?? text.slice(0, start)) + text.slice(end);
}

/** It goes first, where it needs no change to any other line. */
function withFirst(text: string, holder: Container, depth: number, label: string, value: unknown): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const lines = `\n${label}${JSON.stringify(value, null, indent)}`;
  const part = lines.replaceAll('\n', lineEndOf(text) + indent.repeat(depth));
  const at = holder.range[0] + 1;
  return text.slice(0, at) + part + (holder.items.length > 0 ? ',' : '') + text.slice(at);
}

/** The top, then each node of the path as far as it leads. */
function nodesAlong(text: string, path: JsonPath): (ParsedNode | null)[] {
  parsed(text);
  const nodes: (ParsedNode | null)[] = [parseDocument(plain(text).replace(/[\t\r\n]/g, ' ')).contents];
  for (const key of path) {
    const holder = nodes.at(-1);
    const part = isMap(holder) || isSeq(holder) ? holder.items[indexIn(holder as Container, key)] : undefined;
    if (part === undefined) break;
    nodes.push('key' in part ? part.value : part);
  }
  return nodes;
}

/** Of two members with one name, the last counts. */
function indexIn(holder: Container, key: string | number): number {
  if (isMap(holder)) return holder.items.findLastIndex((pair) => isScalar(pair.key) && pair.key.value === key);
  return typeof key === 'number' ? key : -1;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(plain(text));
  } catch (cause) {
    throw refusal(`it is not JSON (${(cause as SyntaxError).message})`, cause);
  }
}

/** Strict JSON in which everything stands where it did. */
function plain(text: string): string {
  return blanked(blanked(text, COMMENTS), LAST_COMMAS);
}

function blanked(text: string, pattern: RegExp): string {
  return text.replace(pattern, (found) => (found.startsWith('"') ? found : ' '.repeat(found.length)));
}

export function refusal(reason: string, cause?: unknown): KanbanError {
  return new KanbanError('refused', reason, { hint: 'Mend the file in an editor, then try again.', cause });
}
