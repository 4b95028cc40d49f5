import { ANY_TEXT, arrayOf, objectWith, optional, orNull, shownAs } from '@yurtle-kanban/board/catalogue';
import { priming } from '@yurtle-kanban/board/priming';
import { currentBranch } from '@yurtle-kanban/git/read';
import { itemOfBranch } from '@yurtle-kanban/store/code/item-branch';
import { defineView } from '../catalogue/entry.ts';

export const prime = defineView({
  description: 'Say in 2 KB where you stand: what you hold, what is next, and the rules',
  examples: ['prime --agent sam'],
  params: { agent: optional(shownAs('name', ANY_TEXT), 'Who is asking, instead of YURTLE_AGENT or the git user') },
  output: orNull(objectWith({ agent: 'string', holding: arrayOf('object'), next: orNull('object'), rules: 'array' })),
  read: (store) => store.readForPicking(),
  async answer({ store, board, options }, { agent = options.agent }) {
    if (!board.exists) return null;
    const { repository } = store.project;
    const [named, branch] = [store.env.YURTLE_ITEM, repository && currentBranch(repository)];
    // A web server's checkout says nothing of what its client works on.
    const current =
      options.client !== undefined
        ? undefined
        : named
          ? board.find(named)
          : branch
            ? itemOfBranch(board, branch)
            : undefined;
    return priming(board, { ...(await store.actor(agent)), current }, store.now());
  },
});
