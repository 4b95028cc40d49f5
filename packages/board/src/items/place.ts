import type { Item } from './item.ts';
import { DEFAULT_PRIORITY } from './priority.ts';

/**
 * Where an item stands among those of its rank: at the spot that this priority and ID have, before or after whatever
 * else is there. An item that borrows its neighbour's spot moves no other item.
 */
export interface Spot {
  priority: string;
  id: string;
  /** A fractional index: between any two there is another. */
  step: string;
}

/** The step of an item at its own spot. */
export const OWN_STEP = 'a0';

const WRITTEN = /^(\S+) (.+) ([A-Za-z][A-Za-z\d]+)$/;

export function ownSpot({ priority, id }: Pick<Item, 'priority' | 'id'>): Spot {
  return { priority: priority ?? DEFAULT_PRIORITY, id, step: OWN_STEP };
}

export function readSpot(text: string | undefined): Spot | undefined {
  const [, priority, id, step] = (text && WRITTEN.exec(text)) || [];
  return priority && id && step ? { priority, id, step } : undefined;
}

export function writeSpot({ priority, id, step }: Spot): string {
  return `${priority.replace(/\s+/g, '_')} ${id} ${step}`;
}
