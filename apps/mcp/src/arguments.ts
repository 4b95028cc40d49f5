import { didYouMean } from '@yurtle-kanban/board';
import { camelCase, checkInput, offeredOn, type Params, snakeCase } from '@yurtle-kanban/board/catalogue';
import { KanbanError } from '@yurtle-kanban/core';
import { loadEntry } from '@yurtle-kanban/core/catalogue';
import type { Tool } from './tool.ts';

export type Arguments = Record<string, unknown>;

export async function paramsOf({ entry, own }: Tool): Promise<Params> {
  return { ...(entry && offeredOn('mcp', (await loadEntry(entry)).params)), ...own };
}

export function argumentName({ spellings }: Tool, key: string): string {
  return spellings?.[key] ?? snakeCase(key);
}

/** Clients of the Python tool may send more than a tool takes, so an unknown argument is a warning and no refusal. */
export function readArguments(tool: Tool, params: Params, given: Arguments): { args: Arguments; warnings: string[] } {
  const spell = (key: string): string => argumentName(tool, key);
  const keys = Object.keys(params);
  const args: Arguments = {};
  const warnings: string[] = [];
  for (const [name, value] of Object.entries(given)) {
    const key = keys.find((each) => spell(each) === name) ?? keys.find((each) => each === camelCase(name));
    if (!key) warnings.push(`Ignored the unknown argument ${name}. ${didYouMean(name, keys.map(spell)) ?? ''}`.trim());
    else if (value !== null && !(key in args && spell(key) !== name)) args[key] = value;
  }
  const missing = keys.find((key) => params[key]?.required && !(key in args));
  if (missing) throw new KanbanError('invalid_input', `The argument '${spell(missing)}' is missing`);
  return { args: checkInput(params, args, spell), warnings };
}
