// Finished work that finds review full stays in progress, without a lease, until there is room.
import { KanbanError, sameName } from '@yurtle-kanban/board';
import { ITEM, required, TEXT } from '@yurtle-kanban/board/catalogue';
import { defineWrite, editFile } from '@yurtle-kanban/board/operations';
import { LEASE_KEYS, leaseEnd } from '@yurtle-kanban/board/team';
import { appendComment, removeField } from '@yurtle-kanban/yurtle';
import { codeOf, isPassing, messageOf } from './faults.ts';
import { historyOf, holds } from './holding.ts';
import { waitsForRoom } from './notes.ts';
import type { Round } from './round.ts';
import type { Site } from './site.ts';

/** Notes finished work and ends its lease, so that no one does it again while it waits. */
export const park = defineWrite({
  description: 'Keep finished work in progress until review has room',
  params: { id: ITEM, note: required(TEXT, 'Where the work is') },
  neverWaits: true,
  plan({ board, actor, now }, { id, note }) {
    const item = board.requireWritable(id);
    if (!holds(actor.name, item)) throw new KanbanError('held', `${id} is no longer ${actor.name}'s`);
    const comment = { author: actor.name, at: now, content: note, withOffset: true };
    const edit = (text: string): string =>
      appendComment(
        LEASE_KEYS.reduce((edited, key) => removeField(edited, key), text),
        comment,
      );
    const summary = `Note the work on ${id}, which waits for review`;
    return { files: editFile(board, item, edit), message: summary, summary, itemId: id };
  },
});

/** Moves on what the agents of this name have parked. Gives the IDs of those that went. */
export async function sendParked({ catalogue, recording }: Site, round: Round, prefix: string): Promise<string[]> {
  const { board, reasons } = round;
  const sent: string[] = [];
  for (const { item } of board.handles.filter(({ status }) => status === 'in_progress')) {
    const { id, assignee: agent } = item;
    if (!agent || !sameName(agent.replace(/-\d+$/, ''), prefix)) continue;
    if (leaseEnd(item) !== null || !waitsForRoom(board, item)) continue;
    // A reviewer has sent it back since.
    if (!sameName(historyOf(board, item).at(-1)?.by ?? null, agent)) continue;
    try {
      await catalogue('move', { id, status: 'review' }, { ...recording, agent });
      sent.push(id);
    } catch (error) {
      if (isPassing(error) || !codeOf(error)) throw error;
      reasons.set(id, `it is finished, but cannot go to review: ${messageOf(error)}`);
    }
  }
  return sent;
}
