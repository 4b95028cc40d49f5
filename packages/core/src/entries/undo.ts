import { KanbanError } from '@yurtle-kanban/board';
import { optional, shownAs, TEXT } from '@yurtle-kanban/board/catalogue';
import { defineBoundWrite } from '../catalogue/entry.ts';
import { Journal, KEPT_WRITES, type PastWrite } from '../undo/journal.ts';

const params = {
  token: optional(shownAs('token', TEXT), "The `undo` in a write's JSON answer. By default your last write", {
    argument: true,
  }),
};

export const undo = defineBoundWrite<typeof params, { undone: string }>({
  description: 'Take back your last write by a new one. Again takes back the one before',
  examples: ['undo', 'undo --dry-run'],
  params,
  effect: 'write',
  route: 'POST /api/undo',
  dryRun: 'Say what would be undone, and write nothing',
  output: { undone: 'string' },
  json: ({ data, message, dryRun }) => ({
    ...data,
    message: dryRun ? message.replace(/^Undid/, 'Would undo') : message,
  }),

  async settle({ store, options }, { token }) {
    const { name } = await store.actor(options.agent);
    const write = chosenWrite(new Journal(store.project), name, token?.trim());
    if (write.final)
      throw new KanbanError('refused', `"${write.summary}" cannot be undone`, { hint: `${write.final}.` });
    await options.mayRun?.(write.entry, {});
    // It goes as far as the write went, unless the caller says.
    const isTold = options.push !== undefined || options.commit !== undefined;
    const { push = write.recorded === 'pushed' || undefined, commit } = write;
    return { input: { token: write.token }, options: isTold ? options : { ...options, push, commit } };
  },

  async bind({ store }, { token }) {
    const { revert } = await import('@yurtle-kanban/board/undo');
    return (context) => {
      const journal = Journal.ofClone(store.project).find((each) => each.has(token ?? ''));
      const writes = [...(journal?.writes() ?? [])];
      const write = writes.find((each) => each.token === token);
      const files = write && journal?.files(write.token);
      if (!write || !files) throw forgotten(token);
      const change = explaining(write, () => revert(context, files));
      return {
        ...change,
        message: `Undo "${write.subject}"`,
        summary: change.files.length > 0 ? `Undid: ${write.summary}` : `Nothing is left to undo of: ${write.summary}`,
        uncommitted: write.recorded === 'none' && write === writes[0],
        data: { undone: write.token },
      };
    };
  },
});

/** Without a token, the newest that still stands and is no undo itself. Undoing an undo makes its write stand again. */
function chosenWrite(journal: Journal, actor: string, token: string | undefined): PastWrite {
  const undone = new Set<string>();
  for (const write of journal.writes()) {
    const stands = !undone.has(write.token);
    if (stands && write.undoes) undone.add(write.undoes);
    if (token === undefined && stands && !write.undoes && write.actor === actor) return write;
    if (write.token !== token) continue;
    if (!stands) throw new KanbanError('refused', `"${write.summary}" is already undone`);
    if (write.actor === actor) return write;
    throw new KanbanError('refused', `"${write.summary}" is a write of ${write.actor}, who alone can undo it`);
  }
  if (token !== undefined) throw forgotten(token);
  throw new KanbanError('not_found', `${actor} has no write to undo in this checkout`);
}

function explaining<Result>({ summary }: PastWrite, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof KanbanError)) throw cause;
    throw new KanbanError(cause.code, `Cannot undo "${summary}": ${cause.message}`, { hint: cause.hint, cause });
  }
}

function forgotten(token: string | undefined): KanbanError {
  return new KanbanError('not_found', `No write has the token ${token}`, {
    hint: `A checkout keeps its own last ${KEPT_WRITES} writes.`,
  });
}
