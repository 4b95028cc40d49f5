// Edits .mcp.json in place. JSON is YAML, and the YAML parser says where each member stands.
import { isMap, isScalar, type Pair, type ParsedNode, parseDocument, type YAMLMap } from 'yaml';
import { KanbanError } from '../errors.ts';
import { lineEndOf } from './marked-block.ts';

const SERVERS = 'mcpServers';
const NAME = 'yurtle-kanban';

type JsonObject = YAMLMap.Parsed;
type Member = Pair<ParsedNode, ParsedNode | null>;

/** Adds our server. An entry of that name that is there already may be the user's own, and stays. */
export function withServer(original: string, entry: object): string {
  const text = original.trim() === '' ? '{}\n' : original;
  const { top, servers } = readObjects(text);
  if (!servers) return addMember(text, top, SERVERS, { [NAME]: entry }, 1);
  return servers.has(NAME) ? text : addMember(text, servers, NAME, entry, 2);
}

/** Takes our server out. The result is empty when nothing else is left. */
export function withoutServer(text: string): string {
  if (text.trim() === '') return text;
  const { top, servers } = readObjects(text);
  if (!servers?.has(NAME)) return text;
  if (servers.items.length > 1) return removeMember(text, servers, NAME);
  return top.items.length > 1 ? removeMember(text, top, SERVERS) : '';
}

function readObjects(text: string): { top: JsonObject; servers: JsonObject | undefined } {
  const refuse = (reason: string, cause?: unknown): KanbanError =>
    new KanbanError('refused', reason, { hint: 'Mend the file in an editor, then try again.', cause });
  try {
    JSON.parse(text);
  } catch (cause) {
    throw refuse(`it is not JSON (${(cause as SyntaxError).message})`, cause);
  }
  const top = parseDocument(text).contents;
  if (!isMap(top)) throw refuse('it should hold an object');
  const servers = top.items.find(isNamed(SERVERS))?.value ?? undefined;
  if (servers !== undefined && !isMap(servers)) throw refuse(`${SERVERS} should be an object`);
  return { top, servers };
}

/** It goes first, where it needs no change to any other line. */
function addMember(text: string, object: JsonObject, key: string, value: object, depth: number): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const lineAt = (level: number): string => lineEndOf(text) + indent.repeat(level);
  const member = `\n"${key}": ${JSON.stringify(value, null, indent)}`.replaceAll('\n', lineAt(depth));
  const [start, end] = object.range;
  const rest = object.items.length > 0 ? `,${text.slice(start + 1)}` : lineAt(depth - 1) + text.slice(end - 1);
  return text.slice(0, start + 1) + member + rest;
}

/** For an object that has other members too. */
function removeMember(text: string, object: JsonObject, key: string): string {
  const index = object.items.findIndex(isNamed(key));
  const endOf = (member: Member | undefined): number => member?.value?.range[1] ?? 0;
  const end = endOf(object.items[index]);
  if (index > 0) return text.slice(0, endOf(object.items[index - 1])) + text.slice(end);
  return text.slice(0, object.range[0] + 1) + text.slice(text.indexOf(',', end) + 1);
}

function isNamed(name: string): (member: Member) => boolean {
  return ({ key }) => isScalar(key) && key.value === name;
}
