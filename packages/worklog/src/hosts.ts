// What the hosts' hooks send. It goes by an event's shape, because some hosts also run the hooks that were written for another.
import type { Deed, WorkEvent } from './events.ts';

type Fields = Record<string, unknown>;

/** A path is as the host gave it. */
export type Sighting = Pick<WorkEvent, 'kind' | 'what' | 'diff'>;

const KINDS: [Deed['kind'], RegExp][] = [
  ['read', /^(?:read|read_?file|view)$/i],
  ['wrote', /^(?:write|write_?file|create|create_?file)$/i],
  ['edited', /edit|replace|^delete(?:_?file)?$/i],
  ['ran', /bash|shell|terminal|^exec_command$/i],
];
const NOT_DONE = /^(?:pre|before)Tool|^Permission|MCP/i;
const PATCH_PART = /^(?=\*\*\* (?:Add File|Update File|Delete File|Move to): )/m;

const firstText = (...values: unknown[]): string | undefined =>
  values.find((value): value is string => typeof value === 'string' && value !== '');

export function sightingsOf(event: Fields): Sighting[] {
  const name = firstText(event.hook_event_name, event.hookEventName) ?? '';
  const message = messageOf(name, event);
  if (message) return [message];
  const tool = firstText(event.tool_name, event.toolName, event.tool) ?? name.replace(/^(?:after|before)/, '');
  if (NOT_DONE.test(name) || /^mcp[_:]/i.test(tool)) return [];
  const given = event.tool_input ?? event.toolInput ?? event.toolArgs ?? event.args ?? event;
  const input = fieldsOf(given);
  const command = Array.isArray(input.command)
    ? input.command.filter((word) => typeof word === 'string').join(' ')
    : input.command;
  const [kind] = KINDS.find(([, pattern]) => pattern.test(tool)) ?? [];
  if (kind === 'ran') return [firstText(command, input.cmd) ?? []].flat().map((what) => ({ kind, what }));
  // A command that fails has still run, but an edit that fails has changed nothing.
  if (name.endsWith('Failure') || fieldsOf(event.tool_response).error) return [];
  if (/^(?:apply_?)?patch$/i.test(tool)) return patched(firstText(command, input.input, input.patchText, given) ?? '');
  return kind
    ? [input, ...listOf(input.files), ...listOf(input.replacements)].flatMap((each) => fileOf(kind, each))
    : [];
}

export function folderOfEvent({ cwd, workspace_roots: roots }: Fields): string | undefined {
  return firstText(cwd, Array.isArray(roots) ? roots[0] : undefined);
}

function messageOf(name: string, event: Fields): Sighting | undefined {
  const heard = /Prompt|^BeforeAgent$/.test(name) ? firstText(event.prompt) : undefined;
  if (heard) return { kind: 'heard', what: heard };
  const said = firstText(
    event.last_assistant_message,
    event.prompt_response,
    name === 'afterAgentResponse' && event.text,
  );
  return said ? { kind: 'said', what: said } : undefined;
}

function fileOf(kind: Deed['kind'], entry: unknown): Sighting[] {
  const input = fieldsOf(entry);
  const what = firstText(entry, input.file_path, input.filePath, input.notebook_path, input.absolute_path, input.path);
  const diff = kind === 'read' ? '' : [input, ...listOf(input.edits).map(fieldsOf)].map(diffOf).join('');
  return what ? [{ kind, what, diff }] : [];
}

/** Its lines get no + or -, which would hide the shape of a secret. */
function diffOf(edit: Fields): string {
  const before = firstText(edit.old_string, edit.oldString, edit.old_str);
  const after = firstText(edit.new_string, edit.newString, edit.new_str, edit.content, edit.file_text, edit.new_source);
  return [before && `@@ before\n${before}\n`, after && `@@ after\n${after}\n`].filter(Boolean).join('');
}

function patched(patch: string): Sighting[] {
  return patch.split(PATCH_PART).flatMap((part) => {
    const [head = '', verb, what] = /^\*\*\* (Add File|Update File|Delete File|Move to): (.+)\s?/.exec(part) ?? [];
    const diff = part.slice(head.length).replace(/^\*\*\* End Patch\s*$/m, '');
    return what ? { kind: verb === 'Add File' ? 'wrote' : 'edited', what, diff } : [];
  });
}

/** Copilot's command line sends a tool's arguments as JSON within the JSON. */
function fieldsOf(value: unknown): Fields {
  try {
    const parsed = typeof value === 'string' ? JSON.parse(value) : value;
    return typeof parsed === 'object' && parsed !== null ? parsed : {};
  } catch {
    return {};
  }
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
