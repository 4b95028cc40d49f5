import {
  arrayOf,
  COMMAND_LINE_ONLY,
  LINE,
  NAME,
  objectWith,
  optional,
  required,
  shownAs,
} from '@yurtle-kanban/board/catalogue';
import { defineWrite, withPluginNamed } from '@yurtle-kanban/board/operations';
import { defineTask } from '../catalogue/entry.ts';

const managing = (): Promise<typeof import('../plugins/manage.ts')> => import('../plugins/manage.ts');

const ON_THIS_MACHINE = { effect: 'admin', withheld: COMMAND_LINE_ONLY } as const;
const output = objectWith({ plugins: arrayOf(objectWith({ source: 'string', state: 'string' })) });
const ONE = { plugin: optional(NAME, 'Only this one, as the config names it', { argument: true }) };

export const list = defineTask({
  description: 'Show the plugins, and what each adds and uses',
  examples: ['plugins list'],
  params: {},
  output,
  perform: async ({ store }) => (await managing()).listPlugins(store),
});

export const trust = defineTask({
  ...ON_THIS_MACHINE,
  description: "Let this clone run the plugins' code as it is now, with all of your rights",
  examples: ['plugins trust', 'plugins trust ./plugins/triage'],
  params: ONE,
  output,
  perform: async ({ store }, { plugin }) => (await managing()).setTrust(store, plugin, true),
});

export const untrust = defineTask({
  ...ON_THIS_MACHINE,
  description: 'Take that trust back',
  examples: ['plugins untrust'],
  params: ONE,
  output,
  perform: async ({ store }, { plugin }) => (await managing()).setTrust(store, plugin, false),
});

export const add = defineWrite({
  ...ON_THIS_MACHINE,
  description: 'Name a plugin in the config',
  examples: ['plugins add ./tools/triage.mjs'],
  params: {
    source: required(shownAs('plugin', LINE), "An npm package, or a path from the project's root", { argument: true }),
  },
  plan({ board }, given) {
    const source = given.source.trim();
    const files = withPluginNamed(board, source);
    const summary =
      files.length > 0 ? `Added the plugin ${source} to the config` : `The config names ${source} already`;
    return { files, message: `Add the plugin ${source}`, summary, uncommitted: true };
  },
});

export const create = defineTask({
  ...ON_THIS_MACHINE,
  description: 'Write a working plugin with a test, and name it in the config',
  examples: ['plugins new triage'],
  params: { name: required(NAME, 'Its commands start with this', { argument: true }) },
  output: objectWith({ success: 'boolean', message: 'string', source: 'string', files: arrayOf('string') }),
  perform: async (call, { name }) => (await managing()).newPlugin(call, name),
});
