import type { ItemViewJson } from '@yurtle-kanban/board';
import type { Arguments } from '../arguments.ts';
import type { Tool } from '../tool.ts';
import { claim as fullClaim, release as fullRelease } from '../tools/claims.ts';
import { run as fullRun } from '../tools/run.ts';
import { briefing, isWriteJson, whatChanged } from './answers.ts';

export const claim = reworded(
  fullClaim,
  'Take an item, and read it. Without `item_id`, the best ready one. Of all who try at once, exactly one wins.',
  ({ item, message, ...rest }) => ({
    ...briefing(item as ItemViewJson),
    message: String(message).replace(`: ${(item as ItemViewJson).title}`, ''),
    ...whatChanged(rest),
  }),
);

export const release = reworded(
  fullRelease,
  'Give back an item that you cannot finish. `reason` is the hand-off note.',
  whatChanged,
);

export const run = reworded(
  fullRun,
  'Run anything else by name: search, query, apply, undo, board, blocked and more. Without `name` it lists them.',
  (json) => (isWriteJson(json) ? whatChanged(json) : json),
);

/** A tool of the full server, with fewer words before the call and after it. */
function reworded(tool: Tool, description: string, shorten: (json: Arguments) => object): Tool {
  return {
    ...tool,
    description,
    output: undefined,
    async run(call, args) {
      const json = (await tool.run(call, args)) as Arguments;
      return shorten(tool.output?.properties ? { ...json, item_id: null, pushed: null, sha: null } : json);
    },
  };
}
