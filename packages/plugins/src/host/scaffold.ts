import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { KanbanError } from '@yurtle-kanban/board';
import { statIfPresent } from '@yurtle-kanban/store';
import { hasCode, link } from '@yurtle-kanban/system';
import { packageFrom } from '../survey/locate.ts';
import type { Surroundings } from '../survey/model.ts';
import { PLUGIN_NAME } from '../survey/names.ts';

const LONGEST_NAME = 40;

/** How the config would name a new plugin. Refuses a name that cannot be used. */
export function newSource(root: string, name: string, { taken }: Surroundings): string {
  if (!PLUGIN_NAME.test(name) || name.length > LONGEST_NAME) {
    throw new KanbanError('invalid_input', `A plugin cannot be named ${name}`, {
      hint: `Use at most ${LONGEST_NAME} lower-case letters, digits and dashes, as in release-notes.`,
    });
  }
  const hint = 'Choose another name.';
  if (taken.name.includes(name))
    throw new KanbanError('refused', `The name ${name} is taken by yurtle-kanban`, { hint });
  if (statIfPresent(join(root, 'plugins', name))) throw new KanbanError('refused', `plugins/${name} exists`, { hint });
  return `./plugins/${name}`;
}

/** Writes a small plugin and its test, and gives their paths from the root. */
export function scaffold(root: string, name: string): string[] {
  const folder = join(root, 'plugins', name);
  mkdirSync(folder, { recursive: true });
  const files = Object.entries({ 'index.mjs': pluginText(name), 'index.test.mjs': testText(name) });
  for (const [file, text] of files) writeFileSync(join(folder, file), text, { flag: 'wx' });
  if (!packageFrom(folder, 'yurtle-kanban')) linkInstallation(folder);
  return files.map(([file]) => `plugins/${name}/${file}`);
}

/** Lets an editor find the types, and the test the program, in a project that has not installed us. */
function linkInstallation(folder: string): void {
  let installation = import.meta.dirname;
  while (!statIfPresent(join(installation, 'dist', 'plugin.js'))) {
    if (dirname(installation) === installation) return;
    installation = dirname(installation);
  }
  mkdirSync(join(folder, 'node_modules'));
  writeFileSync(join(folder, 'node_modules', '.gitignore'), '*\n');
  try {
    link(installation, join(folder, 'node_modules', 'yurtle-kanban'));
  } catch (error) {
    // Some disks, such as exFAT and network drives, have no links. The plugin runs without this one.
    if (!hasCode(error, 'ENOTSUP', 'ENOSYS', 'EPERM', 'EINVAL', 'EISDIR')) throw error;
  }
}

function pluginText(name: string): string {
  return `import { definePlugin } from 'yurtle-kanban/plugin';

export default definePlugin({
  name: '${name}',
  description: 'Marks items with a tag',
  // Also: graph, search, events, storage, cache.
  uses: ['board'],
  settings: { tag: { kind: 'text', default: '${name}', description: 'The tag that marks an item' } },

  // An operation is one commit. It runs again after a lost push race, so it should change only the board.
  operations: {
    mark: {
      description: 'Mark an item',
      examples: ['${name} mark TASK-001'],
      input: { id: { kind: 'item', required: true, argument: true, description: 'Such as TASK-001' } },
      async run({ board, settings }, { id }) {
        await board.run('update', { id, addTags: [settings.tag] });
        return \`Marked \${id}\`;
      },
    },
  },

  views: {
    list: {
      description: 'List the marked items',
      async run({ board, settings }) {
        const ids = (await board.items({ tags: [settings.tag] })).map(({ id }) => id);
        return { ids, message: ids.join('\\n') || 'Nothing is marked' };
      },
    },
  },

  // For a gate with \`check: ${name}.marked\`.
  checks: { marked: ({ settings }, item) => item.tags.includes(settings.tag) },
});
`;
}

function testText(name: string): string {
  return `// Run it with: node --test plugins/${name}/index.test.mjs
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { test } from 'node:test';

/** The project's own yurtle-kanban, or else the one on the PATH. */
function findProgram() {
  const require = createRequire(import.meta.url);
  const bins = process.env.PATH.split(delimiter);
  const places = [import.meta.dirname, ...bins, ...bins.map((bin) => join(bin, '../lib'))];
  return join(dirname(require.resolve('yurtle-kanban/package.json', { paths: places })), 'dist/cli.js');
}

test('marks an item', (t) => {
  const cwd = mkdtempSync(join(tmpdir(), '${name}-'));
  t.after(() => rmSync(cwd, { recursive: true }));
  const options = { cwd, encoding: 'utf8', env: { ...process.env, YURTLE_SERVER: '' } };
  const kanban = (...args) => JSON.parse(execFileSync(process.execPath, [findProgram(), ...args, '--json'], options));
  kanban('init');
  kanban('plugins', 'add', import.meta.dirname);
  kanban('plugins', 'trust');

  const { item } = kanban('create', 'task', 'Try the plugin');
  kanban('${name}', 'mark', item.id);
  assert.deepEqual(kanban('${name}', 'list').ids, [item.id]);
});
`;
}
