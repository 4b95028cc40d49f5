import type { Board, Page } from '@yurtle-kanban/core';
import type { Cli } from './cli.ts';

/** The Python tool printed a list as a plain array. */
export async function plainArray({ json }: { json(): Promise<unknown> }): Promise<unknown[]> {
  return ((await json()) as { items: unknown[] }).items;
}

/** A cut list says so on stderr, so that its JSON can stay a plain array. */
export function noteCut({ cli, answer: { items, total, cursor } }: { cli: Cli; answer: Page<unknown> }): void {
  if (items.length < total)
    cli.note(`Showing ${items.length} of ${total}.${cursor ? ` For the next page add: --after ${cursor}` : ''}`);
}

/** The text, or how to make a board where there is none. */
export function unlessNoBoard({ exists }: Board, message: string): string {
  return exists ? message : 'There is no board here. Make one with: yurtle-kanban init';
}
