import { removeItem } from '@yurtle-kanban/board/operations';
import { renumberItem } from '@yurtle-kanban/board/team/operations';
import { defineBoundWrite } from '../catalogue/entry.ts';

export const remove = defineBoundWrite({
  ...removeItem(() => ''),
  bind: async () => removeItem((await import('../process/lost-triples.ts')).lostTriples).plan,
});

export const renumber = defineBoundWrite({
  ...renumberItem(() => undefined),
  async bind({ store }) {
    const { attributeByHistory } = await import('@yurtle-kanban/store/history/attribution');
    return renumberItem(attributeByHistory(store.project.repository)).plan;
  },
});
