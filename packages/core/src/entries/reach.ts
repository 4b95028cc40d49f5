import { objectWith, orNull } from '@yurtle-kanban/board/catalogue';
import { findOrigin, requireAnswer } from '@yurtle-kanban/git';
import { defineTask } from '../catalogue/entry.ts';

const ASKED_ELSEWHERE = "`doctor` and a server's `/ready` ask it";

export const reach = defineTask({
  description: "Fail unless the board's remote answers, if it has one",
  withheld: { cli: ASKED_ELSEWHERE, mcp: ASKED_ELSEWHERE, http: ASKED_ELSEWHERE },
  params: {},
  output: objectWith({ remote: orNull('string') }),
  async perform({ store }) {
    const { repository } = store.project;
    const origin = repository && (await findOrigin(repository, (await store.config()).sync.remote));
    if (origin) await requireAnswer(origin);
    return { remote: origin?.remote ?? null };
  },
});
