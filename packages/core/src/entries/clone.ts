import { CONFIG_FILES, KanbanError, noConfig } from '@yurtle-kanban/board';
import { arrayOf, COMMAND_LINE_ONLY, objectWith, optional, repeated, TEXT } from '@yurtle-kanban/board/catalogue';
import { decode } from '@yurtle-kanban/yurtle/text';
import { defineTask } from '../catalogue/entry.ts';

export const doctor = defineTask({
  description: 'Check git, the remote, the settings and this clone, with a fix for each fault',
  examples: ['doctor'],
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  params: {},
  output: objectWith({
    ok: 'boolean',
    checks: arrayOf(objectWith({ check: 'string', level: 'string', message: 'string' })),
  }),
  async perform({ store }) {
    const checks = await (await import('../process/doctor.ts')).diagnose(store);
    return { ok: checks.every(({ level }) => level !== 'error'), checks };
  },
});

export const installDriver = defineTask({
  description: 'Set up the merge driver in this clone. It is safe to repeat',
  examples: ['merge-driver install'],
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  params: {
    program: optional(repeated(TEXT), 'The words that start the command line, where it is not on the PATH', {
      withheld: { cli: 'The command line knows its own' },
    }),
  },
  output: objectWith({ success: 'boolean', message: 'string', attributes: 'array', configured: 'boolean' }),
  async perform({ store }, { program }) {
    const { installMergeDriver } = await import('../merge/install.ts');
    const config = await store.config();
    if (config.sync.ownBranch) throw new KanbanError('refused', 'A board on its own branch needs no merge driver');
    const installed = await installMergeDriver(store.project.root, config, program);
    if (!installed)
      throw new KanbanError('refused', 'The board is not in a git repository', { hint: 'Run git init first.' });
    const isNew = installed.configured || installed.attributes.length > 0;
    return {
      success: true,
      message: isNew ? 'Installed the merge driver' : 'The merge driver is already installed',
      ...installed,
    };
  },
});

const INNER_FORM = "It gives the settings in the library's own form. `boards` and `states` describe them";

export const config = defineTask({
  description: 'Give the validated settings, without reading any item',
  withheld: { cli: INNER_FORM, mcp: INNER_FORM, http: INNER_FORM },
  params: {},
  output: objectWith({ boards: 'array' }),
  perform: ({ store }) => store.config(),
});

export const configText = defineTask({
  description: 'Give the config as it is written',
  command: 'config edit',
  effect: 'admin',
  withheld: COMMAND_LINE_ONLY,
  params: {},
  output: objectWith({ path: 'string', text: 'string' }),
  async perform({ store }) {
    const files = await store.files();
    for (const path of CONFIG_FILES) {
      const bytes = files.read(path);
      if (bytes) return { path, text: decode(bytes).text };
    }
    throw noConfig();
  },
});
