import type { Board } from '@yurtle-kanban/board';
import { asJson, inTime, within } from '@yurtle-kanban/plugins/host';
import { splitName } from '@yurtle-kanban/plugins/survey';
import type { BoardStore } from '@yurtle-kanban/store';
import { usePlugin } from './use.ts';

/** Answers a gate's check. Whatever keeps the plugin from answering keeps the gate shut. */
export async function passesCheck(store: BoardStore, board: Board, check: string, itemId: string): Promise<boolean> {
  const [name, part] = splitName(check);
  try {
    const plugin = await usePlugin(store, name, board);
    if (!plugin.surveyed.manifest.checks.includes(part)) throw new Error(`The plugin ${name} has no such check`);
    const [item] = asJson(board, [board.require(itemId)]);
    const answer = await within({ entry: check, options: {}, board, onlyReads: `The check ${check}` }, () =>
      plugin.call((context, { checks }) => inTime('Its check', item && checks?.[part]?.(context, item))),
    );
    if (typeof answer === 'boolean') return answer;
    throw new Error('It should answer true or false');
  } catch (error) {
    store.warn(`The check ${check} gave no answer, so its gate stays shut. ${(error as Error).message}`);
    return false;
  }
}
