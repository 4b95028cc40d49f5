// A plugin's commands as entries of the catalogue. Making one runs none of the plugin's code.
import { type Board, isObject, KanbanError, type PluginCommand } from '@yurtle-kanban/board';
import { COMMAND_LINE_ONLY, objectWith } from '@yurtle-kanban/board/catalogue';
import type { Written } from '@yurtle-kanban/board/operations';
import type { Declarations } from '@yurtle-kanban/plugins';
import { commandsOf, paramsOf, splitName, withDefaults } from '@yurtle-kanban/plugins/survey';
import type { Call, Entry } from '../catalogue/entry.ts';
import { SHIPPED } from './shipped.ts';

type Input = Record<string, unknown>;

export async function shippedCommands(name: string): Promise<PluginCommand[]> {
  const load = Object.hasOwn(SHIPPED, name) && SHIPPED[name];
  return load ? commandsOf((await import('@yurtle-kanban/plugins/host')).manifestOf(await load())) : [];
}

export async function entryOf(command: PluginCommand): Promise<Entry> {
  const { name, kind, description, examples } = command;
  if (kind === 'importers') return (await import('../entries/import.ts')).pluginImport(command);
  const [plugin, part] = splitName(name);
  const declared = command.input as Declarations;
  const described = { description, examples, params: paramsOf(declared), plugin };

  /** The plugin's function, ready to run in this scope. */
  async function prepare({ store, options }: Call, input: Input, board?: Board) {
    const [{ usePlugin }, host] = await Promise.all([import('./use.ts'), import('@yurtle-kanban/plugins/host')]);
    const loaded = await usePlugin(store, plugin, board);
    // What the caller may not do, a plugin does not do for them.
    const { agent, author, commit, push, dryRun, neverWait, mayRun } = options;
    const run = async (): Promise<unknown> =>
      loaded.asJson(
        await loaded.call((context, definition) => {
          const own = definition[kind as 'tasks']?.[part];
          if (!own) throw new KanbanError('not_found', `The plugin ${plugin} no longer has the command ${part}`);
          return own.run(context, withDefaults(declared, input) as never);
        }),
      );
    return {
      ...host,
      run,
      scope: { entry: name, options: { agent, author, commit, push, dryRun, neverWait, mayRun } },
    };
  }

  if (kind === 'operations') {
    return {
      ...described,
      effect: 'write',
      dryRun: 'Say what would change, and write nothing',
      json: ({ data, message, dryRun }: Written<unknown>) => ({
        ...(isObject(data) && withoutOwnKeys(data)),
        ...(dryRun && { message: `Dry run: ${message}` }),
      }),
      bind: async (call) => async (context, input) => {
        const { drafted, scope, run } = await prepare(call, input, context.board);
        return drafted(scope, context, run, messageIn);
      },
    };
  }
  if (kind === 'views') {
    return {
      ...described,
      effect: 'read',
      output: {},
      async answer(call, input) {
        const { within, scope, run } = await prepare(call, input, call.board);
        return asAnswer(await within({ ...scope, board: call.board, onlyReads: `The view ${name}` }, run));
      },
    };
  }
  return {
    ...described,
    effect: 'admin',
    withheld: COMMAND_LINE_ONLY,
    output: objectWith({ success: 'boolean' }),
    async perform(call, input) {
      const { within, scope, run } = await prepare(call, input);
      const answer = asAnswer(await within(scope, run));
      return isObject(answer) ? { success: true, ...answer } : answer;
    },
  };
}

function asAnswer(answer: unknown): unknown {
  return typeof answer === 'string' ? { message: answer } : (answer ?? { message: '' });
}

function messageIn(answer: unknown): string | undefined {
  const { message, success } = asAnswer(answer) as Input;
  const text = typeof message === 'string' ? message : undefined;
  if (success === false) throw new KanbanError('refused', text ?? 'The plugin refused the change');
  return text;
}

/** Those are the keys that every write answers with. */
function withoutOwnKeys({ success: _, message: _message, item: _item, recorded: _recorded, ...rest }: Input): Input {
  return rest;
}
