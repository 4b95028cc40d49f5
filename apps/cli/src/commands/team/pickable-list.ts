import { itemJson, type ListOptions, type PickablePage } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { noteCut, unlessNoBoard } from '../../lists.ts';
import { itemTable } from '../../terminal/items.ts';
import { table } from '../../terminal/table.ts';
import { noteOldFetch } from './old-fetch.ts';

/** `list --pickable`. */
export async function answerPickable(cli: Cli, options: ListOptions, explain = false): Promise<void> {
  const service = await cli.service();
  const page = await service.team.listPickable(options);
  await cli.answer({
    async json() {
      const items = (await service.getDetails(page.items)).map(itemJson);
      if (!explain) return items;
      return { items, not_pickable: page.notPickable.map(({ item, reason }) => ({ id: item.id, reason })) };
    },
    async text() {
      const items = page.items.length > 0 ? itemTable(cli, page.items) : unlessNoBoard(cli, 'Nothing can be picked.');
      return explain && page.notPickable.length > 0 ? `${await items}\n\n${reasonTable(cli, page)}` : items;
    },
  });
  noteCut(cli, page);
  noteOldFetch(cli, await service.team.getControl());
}

function reasonTable(cli: Cli, { notPickable }: PickablePage): string {
  return table(
    cli,
    [
      { title: 'Not pickable', text: ({ item }) => item.id, paint: () => cli.colors.bold },
      { title: 'Why', text: ({ reason }) => reason },
      { title: 'Title', text: ({ item }) => item.title },
    ],
    notPickable,
  );
}
