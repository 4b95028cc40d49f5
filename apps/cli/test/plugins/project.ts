import { configFile, type Files, itemFile, makeRepository } from '@yurtle-kanban/testing';
import { yk } from '../run.ts';

/** A plugin's module, from the text inside its definition. `log` appends to the file `log` in the project. */
export function plugin(name: string, definition = ''): string {
  return `import { appendFileSync } from 'node:fs';
import { definePlugin, KanbanError } from 'yurtle-kanban/plugin';
const log = (line) => appendFileSync(new URL('log', import.meta.url), line + '\\n');
export default definePlugin({ name: '${name}', ${definition} });
`;
}

/** A board with TASK-1. Its `plugins` start in line 5 of the config. */
export function project(plugins: string, files: Files): string {
  return makeRepository({
    ...configFile('software', `  plugins: ${plugins}\n`),
    ...itemFile('TASK-1', { status: 'ready' }),
    ...files,
  });
}

export async function trusted(plugins: string, files: Files): Promise<string> {
  const root = project(plugins, files);
  await yk(root, 'plugins', 'trust');
  return root;
}
