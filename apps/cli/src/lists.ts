import { type ListJson, type ListPage, NO_BOARD_HERE } from '@yurtle-kanban/board';
import type { Board, Page } from '@yurtle-kanban/core';
import type { Cli } from './cli.ts';

/** The Python tool printed a list as a plain array. A grouped one is an array of its groups. */
export async function plainArray({ json, answer }: { json(): Promise<unknown>; answer: object }): Promise<unknown[]> {
  const { items } = (await json()) as ListJson;
  const { groups } = answer as Pick<ListPage, 'groups'>;
  return groups?.map(({ positions, ...group }) => ({ ...group, items: positions.map((at) => items[at]) })) ?? items;
}

/** A cut list says so on stderr, so that its JSON can stay a plain array. */
export function noteCut({ cli, answer: { items, total, cursor } }: { cli: Cli; answer: Page<unknown> }): void {
  if (items.length < total)
    cli.note(`Showing ${items.length} of ${total}.${cursor ? ` For the next page add: --after ${cursor}` : ''}`);
}

/** The text, or how to make a board where there is none. */
export function unlessNoBoard({ exists }: Board, message: string): string {
  return exists ? message : NO_BOARD_HERE;
}
