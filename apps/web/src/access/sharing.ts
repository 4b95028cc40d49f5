import type { Home } from '@yurtle-kanban/access/folder';
import { noteAddress } from '@yurtle-kanban/sharing/address';
import { Links } from '@yurtle-kanban/sharing/links';
import type { Door, DoorOptions } from './door.ts';

/** The share links of a server, with or without keys. */
export interface Sharing {
  links: Links;
  record: Door['record'];
  now(): Date;
  start(url: string): void;
  stop(): void;
}

const TIDY_EVERY_MS = 10 * 60_000;

export function openSharing(home: Home, door: Door, { clock = () => new Date(), warn }: DoorOptions): Sharing {
  const links = new Links(home, clock);
  const complain = (error: unknown): void => warn(`Share links cannot be kept here: ${(error as Error).message}`);
  let timer: NodeJS.Timeout | undefined;
  return {
    links,
    record: (c, event) => door.record(c, event),
    now: clock,
    start(url) {
      timer = setInterval(() => links.tidy().catch(complain), TIDY_EVERY_MS).unref();
      try {
        noteAddress(home, url);
      } catch (error) {
        complain(error);
      }
    },
    stop: () => clearInterval(timer),
  };
}
