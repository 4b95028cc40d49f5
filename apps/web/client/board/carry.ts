import { signal } from '@preact/signals';
import type { CardJson, ColumnJson } from '../../src/contract.ts';
import { moveItem } from '../state/move.ts';

export interface Carry {
  card: CardJson;
  /** The column that it would be dropped in. */
  over: ColumnJson | undefined;
  by: 'pointer' | 'keyboard';
  /** It is put down, and waits for the server's answer. */
  isDropped?: boolean;
}

/** The card that is on its way to another column. */
export const carry = signal<Carry | null>(null);

/** Asks for the move, if it is one. Afterwards the page shows the card wherever it really is. */
export async function drop(carried: Carry): Promise<void> {
  const { card, over } = carried;
  carry.value = { ...carried, isDropped: true };
  if (over?.status && over.id !== card.column) await moveItem(card.id, over.id);
  await new Promise(requestAnimationFrame);
}
