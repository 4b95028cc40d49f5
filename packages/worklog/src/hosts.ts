import type { Deed } from './events.ts';

type Fields = Record<string, unknown>;

const KINDS: [Deed['kind'], RegExp][] = [
  ['read', /^(?:read|read_?file|view)$/i],
  ['wrote', /^(?:write|write_?file|create_?file)$/i],
  ['edited', /edit|replace/i],
  ['ran', /bash|shell|terminal|^exec_command$/i],
];
const PATCHED_FILE = /^\*\*\* (Add File|Update File|Delete File|Move to): (.+)$/gm;

const firstText = (...values: unknown[]): string | undefined =>
  values.find((value): value is string => typeof value === 'string' && value !== '');

/** Goes by the event's shape, because some hosts also run the hooks that were written for another. */
export function deedsOf(event: Fields): Deed[] {
  const name = firstText(event.hook_event_name, event.hookEventName) ?? '';
  if (/^(?:pre|before)Tool/i.test(name)) return [];
  const tool = firstText(event.tool_name, event.toolName) ?? name.replace(/^(?:after|before)/, '');
  if (tool.startsWith('mcp_')) return [];
  const input = (event.tool_input ?? event.toolInput ?? event) as Fields;
  const command = Array.isArray(input.command) ? input.command.join(' ') : input.command;
  if (tool === 'apply_patch') {
    const files = [...(firstText(command, input.input, input) ?? '').matchAll(PATCHED_FILE)];
    return files.map(([, verb, what = '']) => ({ kind: verb === 'Add File' ? 'wrote' : 'edited', what }));
  }
  const [kind] = KINDS.find(([, pattern]) => pattern.test(tool)) ?? [];
  const what =
    kind === 'ran'
      ? firstText(command, input.cmd)
      : firstText(input.file_path, input.filePath, input.notebook_path, input.absolute_path, input.path);
  return kind && what ? [{ kind, what }] : [];
}

export function folderOfEvent({ cwd, workspace_roots: roots }: Fields): string | undefined {
  return firstText(cwd, Array.isArray(roots) ? roots[0] : undefined);
}
