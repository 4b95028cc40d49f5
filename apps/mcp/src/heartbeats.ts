import { setTimeout as sleep } from 'node:timers/promises';
import { KanbanError, type KanbanService } from '@yurtle-kanban/core';

/** How often it looks whether an agent has been registered meanwhile. */
const LOOK_SECONDS = 5;
const FAR_LOOK_SECONDS = 30;

/** Sends the heartbeats of the server's agent, and of those that have written through it, once they are registered. */
export async function sendHeartbeats(
  open: () => Promise<KanbanService>,
  log: (message: string) => void,
): Promise<never> {
  const names = new Set<string | undefined>([undefined]);
  let [followed, told]: [KanbanService?, string?] = [];
  // The client's first call comes first, and so gets the warnings of opening the board.
  let seconds = 1;
  for (;;) {
    await sleep(seconds * 1000, undefined, { ref: false });
    seconds = LOOK_SECONDS;
    try {
      const service = await open();
      if (service !== followed) {
        followed = service;
        service.on('*', ({ actor }) => void names.add(actor));
      }
      for (const name of names) {
        const { every } = (await service.run('agents.heartbeat', { name, ifDue: true })).answer;
        seconds = Math.min(seconds, every ?? seconds);
      }
    } catch (error) {
      const { message } = error as Error;
      const lacksBoard = error instanceof KanbanError && error.code === 'not_found';
      if (!lacksBoard && message !== told) log(`No heartbeat was sent: ${message}`);
      told = message;
    }
  }
}

/** The same through a server, for the key's own name. A key that may not send any is not tried again. */
export async function sendHeartbeatsAfar(service: KanbanService, log: (message: string) => void): Promise<void> {
  for (let seconds = 1; ; ) {
    await sleep(seconds * 1000, undefined, { ref: false });
    seconds = FAR_LOOK_SECONDS;
    try {
      const { every } = (await service.run('agents.heartbeat', { ifDue: true })).answer;
      seconds = Math.min(seconds, every ?? seconds);
    } catch (error) {
      if (error instanceof KanbanError && error.code === 'refused') return;
      log(`No heartbeat was sent: ${(error as Error).message}`);
    }
  }
}
