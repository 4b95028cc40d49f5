import { asKanbanError } from '@yurtle-kanban/core';
import { Hono } from 'hono';
import type { Backend } from '../backend.ts';

/** Anyone may ask, so all who ask within this time share one look at the remote. */
const FRESH_MS = 1000;
/** Well within the time that a load balancer waits. */
const PATIENCE_MS = 4000;

/** `/ready` says whether the board can be read and its remote answers. Why not is told only to whoever runs the server. */
export function readyRoute({ service, warn }: Backend): Hono {
  let check: Promise<boolean> | undefined;
  let lastFault: string | undefined;
  const look = async (): Promise<boolean> => {
    const fault = await Promise.all([service.load(), service.run('status.reach', {})]).then(
      () => undefined,
      (error: Error) => (asKanbanError(error) ?? error).message,
    );
    if (fault !== undefined && fault !== lastFault) warn(`Not ready: ${fault}`);
    lastFault = fault;
    setTimeout(() => (check = undefined), FRESH_MS).unref();
    return fault === undefined;
  };
  return new Hono().get('/ready', async (c) => {
    check ??= look();
    const tooLate = new Promise<false>((resolve) => setTimeout(resolve, PATIENCE_MS, false).unref());
    c.header('Cache-Control', 'no-store');
    return (await Promise.race([check, tooLate])) ? c.json({ status: 'ready' }) : c.json({ status: 'not_ready' }, 503);
  });
}
