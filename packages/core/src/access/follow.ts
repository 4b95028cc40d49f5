import { setTimeout as sleep } from 'node:timers/promises';
import type { KanbanService } from '../service.ts';

const EVERY_MS = 3000;

/** Nobody pulls in the clone of a team's server, so it follows the remote by itself. A board on its own branch does so anyway. */
export function followRemote(service: KanbanService, warn: (message: string) => void): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const following = (async () => {
    let told: string | undefined;
    while (!stopping.signal.aborted) {
      const fault = await catchUp(service).catch((error: Error) => error.message);
      if (fault && fault !== told) warn(`The board may be behind the remote. ${fault}`);
      told = fault;
      await sleep(EVERY_MS, undefined, { signal: stopping.signal }).catch(() => undefined);
    }
  })();
  return {
    stop() {
      stopping.abort();
      return following;
    },
  };
}

/** Gives what keeps the checkout behind. */
async function catchUp(service: KanbanService): Promise<string | undefined> {
  const { ownBranch, refreshSeconds } = (await service.run('config.show', {})).answer.sync;
  if (ownBranch || refreshSeconds === 0) return undefined;
  return (await service.run('sync', {})).answer.note ?? undefined;
}
