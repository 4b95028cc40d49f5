import {
  type BoardConfig,
  folderOf,
  formatTime,
  KanbanError,
  nameOf,
  parseTime,
  pathMatcher,
} from '@yurtle-kanban/board';
import { type Context, type FileChange, newItemFile } from '@yurtle-kanban/board/operations';
import { appendComment, appendHistory, encode, YurtleError } from '@yurtle-kanban/yurtle';
import { asDescription } from '@yurtle-kanban/yurtle/text';
import { frontmatterOf, type ImportedItem, withoutAt } from './frontmatter.ts';
import { onOneLine } from './storable.ts';

const COMMENTS_HEADING = '## Comments\n';

export function itemFile({ board, now }: Context, settings: BoardConfig, id: string, draft: ImportedItem): FileChange {
  const { record, type } = draft;
  try {
    const body = asDescription(record.body ?? '');
    const { path, content } = newItemFile(board, settings, {
      id,
      type,
      title: record.title,
      fields: frontmatterOf(draft),
      body,
    });
    const text = withHistory(new TextDecoder().decode(content ?? undefined), draft) + commentsOf(draft, now);
    const archive = `${folderOf(path)}archive/${nameOf(path)}`;
    const isPutAway = record.archived && pathMatcher(settings.ignore)(archive) && !board.snapshot.read(archive);
    return { path: isPutAway ? archive : path, content: encode(text, 'utf-8') };
  } catch (cause) {
    if (!(cause instanceof KanbanError || cause instanceof YurtleError)) throw cause;
    const { code = 'limit_exceeded', hint } = cause as Partial<KanbanError>;
    throw new KanbanError(code, `${record.place}: ${cause.message}`, { hint, cause });
  }
}

/** One entry, so that reports know since when an item has had its status. */
function withHistory(text: string, { record, status = 'backlog', column }: ImportedItem): string {
  const since = parseTime((status === 'done' && record.closed) || record.updated);
  if ((status === 'backlog' && !column) || since === null) return text;
  return appendHistory(text, [
    ['status', { name: status }],
    ['at', { dateTime: formatTime(new Date(since)) }],
    ['by', 'import'],
    ...(column ? [['column', column] as const] : []),
  ]);
}

/** Each is written on its own, because appending to the whole would read it again for every comment. */
function commentsOf({ record }: ImportedItem, now: Date): string {
  const written = (record.comments ?? [])
    .filter(({ text }) => text.trim() !== '')
    .map(({ author = '', at, text }) => ({
      author: withoutAt(onOneLine(author)) || 'unknown',
      at: new Date(parseTime(at ?? record.updated ?? record.created) ?? now),
      content: text,
      withOffset: true,
    }))
    .sort((a, b) => a.at.getTime() - b.at.getTime())
    .map((comment) => appendComment(COMMENTS_HEADING, comment).slice(COMMENTS_HEADING.length));
  return written.length > 0 ? `\n${COMMENTS_HEADING}${written.join('')}` : '';
}
