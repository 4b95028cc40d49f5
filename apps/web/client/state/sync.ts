import type { SyncJson } from '../../src/contract.ts';
import { counted } from '../parts/words.ts';
import { type ApiError, send } from './api.ts';
import { refresh } from './live.ts';
import { showToast } from './toasts.ts';

export interface SyncRequest {
  push?: true;
  retry?: string;
  drop?: string;
}

/** Syncs with the remote, and says what came of it. */
export async function sync(request: SyncRequest): Promise<void> {
  try {
    const answer = await send<SyncJson>('POST', '/api/run/sync', request);
    const { message, sent = [], published = [], conflicts = [], refused = [], renumbered = [] } = answer;
    const done = [
      ...(sent.length > 0 ? [`Sent ${counted(sent.length, 'write')}.`] : []),
      ...(published.length > 0 ? [`Published ${counted(published.length, 'file')}.`] : []),
      ...renumbered.map(({ from, to }) => `Your ${from} is now ${to}.`),
    ];
    showToast({ tone: 'done', title: message, detail: done.join(' ') || undefined });
    const held = [
      ...conflicts.map(({ path, reason }) => `${path}: ${reason}`),
      ...refused.map(({ summary, reason }) => `${summary}: ${reason}`),
    ];
    if (held.length > 0)
      showToast({ tone: 'error', title: `${counted(held.length, 'change')} did not reach the team`, detail: held[0] });
  } catch (error) {
    showToast({ tone: 'error', title: 'The board was not synced', detail: (error as ApiError).withHint });
  }
  await refresh();
}
