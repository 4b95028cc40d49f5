import { type Age, type AgingOptions, type Item, itemJson } from '@yurtle-kanban/core';
import type { Cli } from '../../cli.ts';
import { noteCut, unlessNoBoard } from '../../lists.ts';
import { itemTable } from '../../terminal/items.ts';
import { shortDuration } from './duration.ts';

/** `list` with each item's age: as JSON, or with one of the aging flags. */
export async function answerAged(cli: Cli, options: AgingOptions): Promise<void> {
  const service = await cli.service();
  const page = await service.team.listAged(options);
  const { multiBoard } = (await service.lastLoaded()).config;
  const ageColumn = { title: 'Age', text: (item: Item) => describe(page.ageOf(item)) };
  await cli.answer({
    json: async () =>
      (await service.getDetails(page.items)).map((item) => {
        const { since, source, seconds, stale, clockSkew } = page.ageOf(item);
        const age = { since, since_source: source, age_seconds: seconds, stale, clock_skew: clockSkew };
        return { ...itemJson(item), ...age, board: multiBoard ? item.board : null };
      }),
    text: () =>
      page.items.length > 0 ? itemTable(cli, page.items, [ageColumn]) : unlessNoBoard(cli, 'No items found.'),
  });
  noteCut(cli, page);
}

function describe({ seconds, stale, clockSkew }: Age): string {
  const remark = clockSkew ? ' (dated in the future)' : stale ? ' (stale)' : '';
  return (seconds === null ? 'unknown' : shortDuration(seconds)) + remark;
}
