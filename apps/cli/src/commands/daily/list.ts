import type { ListJson } from '@yurtle-kanban/board';
import type { Age, Item } from '@yurtle-kanban/core';
import type { View } from '@yurtle-kanban/core/catalogue';
import { shortDuration } from '@yurtle-kanban/tui/text/duration';
import { presenter, type Shown } from '../../entries/presenter.ts';
import { noteCut, plainArray, unlessNoBoard } from '../../lists.ts';
import { RowsInParts } from '../../rows-in-parts.ts';
import { treeTable } from '../../terminal/family.ts';
import { listText } from '../../terminal/list.ts';
import { table } from '../../terminal/table.ts';
import { noteOldFetch } from '../team/old-fetch.ts';

export default presenter<'list'>({
  isBrief: ({ cli, input }) => !cli.wantsJson || input.limit !== undefined,
  input: ({ cli, input }) => (cli.wantsJson && !input.pickable ? { ...input, ages: true } : input),
  json: async (shown) => (shown.input.explain ? shown.json() : ((await inParts(shown)) ?? plainArray(shown))),
  text(shown) {
    const {
      board,
      input,
      answer: { items, tree, ageOf, notPickable = [] },
    } = shown;
    const ages = ageOf ? [{ title: 'Age', text: (item: Item) => describeAge(ageOf(item)) }] : [];
    const none = input.pickable ? 'Nothing can be picked.' : 'No items found.';
    const rows = (): string => (tree ? treeTable(shown, tree, ages) : listText(shown, shown.answer, ages));
    const list = items.length > 0 ? rows() : unlessNoBoard(board, none);
    return input.explain && notPickable.length > 0 ? `${list}\n\n${reasonTable(shown)}` : list;
  },
  async after(shown) {
    noteCut(shown);
    if (shown.input.pickable) await noteOldFetch(shown.cli);
  },
});

/** For a whole list that is no tree and has no groups. A server sends its JSON ready made. */
async function inParts({ cli, entry, board, answer, input }: Shown<'list'>): Promise<RowsInParts<Item> | undefined> {
  if (cli.server || input.limit !== undefined || answer.groups || answer.tree) return undefined;
  await answer.prose?.load();
  board.snapshot.prefetch?.(answer.items.map(({ path }) => path));
  const jsonOf = (items: Item[]): ListJson => (entry as View).json?.({ ...answer, items }, board, input) as ListJson;
  return new RowsInParts(answer.items, (items) => jsonOf(items).items);
}

function describeAge({ seconds, stale, clockSkew }: Age): string {
  const remark = clockSkew ? ' (dated in the future)' : stale ? ' (stale)' : '';
  return (seconds === null ? 'unknown' : shortDuration(seconds)) + remark;
}

function reasonTable({ cli, answer }: Shown<'list'>): string {
  return table(
    cli,
    [
      { title: 'Not pickable', text: ({ item }) => item.id, paint: () => cli.colors.bold },
      { title: 'Why', text: ({ reason }) => reason },
      { title: 'Title', text: ({ item }) => item.title },
    ],
    answer.notPickable ?? [],
  );
}
