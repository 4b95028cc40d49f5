import { isObject } from '@yurtle-kanban/board';
import { type Entry, type EntryName, isWrite } from '@yurtle-kanban/core/catalogue';
import { withLastingRecording } from '../command.ts';
import { escapeLines } from '../terminal/escape.ts';
import type { Presenter } from './presenter.ts';

/** A plugin's view or task prints its `message`, or else its JSON. Its operations look like ours. */
export function pluginPresenter(name: EntryName, entry: Entry): Presenter {
  if (isWrite(entry)) return {};
  const isTask = 'perform' in entry;
  return {
    flags(command) {
      if (!isTask) return;
      if (entry.params.push || entry.params.commit) command.option('--agent <name>', 'Act as this agent');
      else withLastingRecording(command);
    },
    async act({ cli, input }) {
      // An input of its own, such as `--push`, says nothing of how its writes are recorded.
      const own = Object.fromEntries(
        Object.keys(cli.writeOptions).flatMap((key) => (key in input ? [[key, undefined]] : [])),
      );
      const json = await (await cli.run(name, input, own)).json();
      const { message, success } = isObject(json) ? json : ({} as Record<string, unknown>);
      if (cli.wantsJson || typeof message !== 'string') cli.printJson(json);
      else cli.print(escapeLines(message));
      if (success === false) cli.exitCode = 1;
    },
  };
}
