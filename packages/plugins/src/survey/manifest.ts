import { isObject, KanbanError } from '@yurtle-kanban/board';
import { readPluginFields } from '@yurtle-kanban/board/load';
import { en } from 'zod/locales';
import * as z from 'zod/mini';
import type { Plugin } from '../api/definition.ts';
import { SERVICES } from '../api/services.ts';
import type { Declaration } from '../api/values.ts';
import { COMMAND_KINDS, type CommandManifest, type Manifest } from './model.ts';
import { PLUGIN_NAME } from './names.ts';
import { paramOf, VALUE_TYPES } from './values.ts';

/** The flags that the command line gives to each kind of command. */
const OWN_FLAGS = {
  operations: ['json', 'help', 'agent', 'push', 'commit', 'message', 'dryRun'],
  views: ['json', 'help', 'at', 'local'],
  tasks: ['json', 'help', 'agent'],
};

const name = z.string().check(z.regex(PLUGIN_NAME, 'should be lower-case letters, digits and dashes'));
const code = z.custom((value) => typeof value === 'function', 'should be a function');
const texts = z.optional(z.array(z.string()));
const named = <Each extends z.ZodMiniType>(each: Each) => z.optional(z.record(name, each));

const declaration = z
  .strictObject({
    kind: z.enum(Object.keys(VALUE_TYPES) as Declaration['kind'][]),
    description: z.optional(z.string()),
    required: z.optional(z.boolean()),
    default: z.optional(z.unknown()),
    values: texts,
    argument: z.optional(z.boolean()),
  })
  .check(
    z.refine(
      ({ kind, values }) => (kind === 'choice') === Boolean(values?.length),
      'a choice, and only that, has `values`',
    ),
    z.refine(
      (each) => each.default === undefined || !paramOf(each as Declaration).type.fault(each.default),
      'its default does not fit its kind',
    ),
  );
const declarations = z.optional(z.record(z.string(), declaration));
const camelCased = z.string().check(z.regex(/^[a-z][a-zA-Z\d]*$/, 'should be in camelCase'));
const commands = named(
  z.strictObject({
    description: z.string(),
    examples: texts,
    input: z.optional(z.record(camelCased, declaration)),
    run: code,
  }),
);

const DEFINITION = z.strictObject({
  name,
  description: z.optional(z.string()),
  settings: declarations,
  uses: z.optional(z.array(z.enum(SERVICES))),
  secrets: texts,
  needs: texts,
  optional: texts,
  fields: z.optional(z.record(z.string(), z.unknown())),
  operations: commands,
  views: commands,
  tasks: commands,
  checks: named(code),
  actions: named(z.strictObject({ input: declarations, run: code })),
  importers: named(z.strictObject({ description: z.string(), read: code })),
  exporters: named(code),
  skills: named(z.string()),
  load: z.optional(code),
  ready: z.optional(code),
  unload: z.optional(code),
});

/** Checks a module's default export, and says what it adds and uses. */
export function manifestOf(exported: unknown): Manifest {
  if (!isObject(exported)) throw fault('Its default export should be what definePlugin gives');
  const [issue] = DEFINITION.safeParse(exported, { error: en().localeError }).error?.issues ?? [];
  if (issue) {
    const { message } = (issue.code === 'invalid_key' && issue.issues[0]) || issue;
    throw fault(`${issue.path.length > 0 ? `\`${issue.path.join('.')}\`` : 'Its definition'}: ${message}`);
  }
  const plugin = exported as unknown as Plugin;
  const { description = '', settings = {}, uses = [], secrets = [], needs = [], optional = [] } = plugin;
  return {
    name: plugin.name,
    description,
    settings,
    uses: [...uses],
    secrets: [...secrets],
    needs: [...needs],
    optional: [...optional],
    fields: readPluginFields(plugin.fields),
    commands: commandsOf(plugin),
    checks: Object.keys(plugin.checks ?? {}),
    actions: Object.fromEntries(Object.entries(plugin.actions ?? {}).map(([key, { input = {} }]) => [key, input])),
    importers: Object.fromEntries(Object.entries(plugin.importers ?? {}).map(([key, each]) => [key, each.description])),
    exporters: Object.keys(plugin.exporters ?? {}),
    skills: Object.keys(plugin.skills ?? {}),
  };
}

function commandsOf(plugin: Plugin): CommandManifest[] {
  const all = COMMAND_KINDS.flatMap((kind) =>
    Object.entries(plugin[kind] ?? {}).map(([name, { description, examples = [], input = {} }]) => ({
      kind,
      name,
      description,
      examples: [...examples],
      input,
    })),
  );
  for (const { kind, name, input } of all) {
    if (all.some((other) => other.name === name && other.kind !== kind))
      throw fault(`It has two commands named ${name}`);
    const flag = OWN_FLAGS[kind].find((key) => input[key] && !input[key].argument);
    if (flag) throw fault(`\`${kind}.${name}.input.${flag}\` is a flag of every such command. Choose another name`);
  }
  return all;
}

function fault(message: string): KanbanError {
  return new KanbanError('invalid_config', message);
}
