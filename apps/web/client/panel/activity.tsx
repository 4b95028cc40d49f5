import type { JSX } from 'preact';
import type { PanelJson } from '../../src/contract.ts';
import { Form } from '../parts/form.tsx';
import { Avatar, StatusMark } from '../parts/marks.tsx';
import { parseDate, timeAgo } from '../parts/words.ts';
import { itemPath, write } from '../state/api.ts';
import { useDraft } from '../state/draft.ts';
import { useProject } from '../state/project.ts';
import { Markdown } from './markdown.tsx';

/** Moves and comments in the order of time, and the box for a new comment. */
export function Activity({ item }: { item: PanelJson }): JSX.Element {
  const moves = item.history.map(({ status, heading, at, by }, index) => ({
    at,
    view: status && (
      <p key={`move ${index}`} class="move">
        <StatusMark status={status} />
        <span>
          {by ?? 'Someone'} moved it to <strong>{heading}</strong>
          <When at={at} />
        </span>
      </p>
    ),
  }));
  const comments = item.comments.map(({ author, created_at: at, content_html: html }, index) => ({
    at,
    view: (
      <article key={`comment ${index}`} class="comment">
        <Avatar name={author} />
        <div>
          <strong>{author}</strong>
          <When at={at} />
          <Markdown html={html} />
        </div>
      </article>
    ),
  }));
  // A comment's time is written to the minute.
  const minuteOf = ({ at }: { at: string | null }): number => Math.floor(parseDate(at ?? '').getTime() / 60_000) || 0;
  return (
    <section>
      <h3>Activity</h3>
      {[...moves, ...comments].sort((a, b) => minuteOf(a) - minuteOf(b)).map(({ view }) => view)}
      {!useProject().read_only && <CommentForm id={item.id} />}
    </section>
  );
}

function When({ at }: { at: string | null }): JSX.Element | null {
  const date = parseDate(at ?? '');
  if (Number.isNaN(date.getTime())) return null;
  return (
    <time dateTime={date.toISOString()} title={date.toLocaleString()}>
      {timeAgo(date)}
    </time>
  );
}

function CommentForm({ id }: { id: string }): JSX.Element {
  const [text, setText] = useDraft<string>(`comment ${id}`);
  const comment = async (): Promise<void> => {
    await write('POST', `${itemPath(id)}/comments`, { text });
    setText(null);
  };
  return (
    <Form action="Comment" isReady={Boolean(text?.trim())} onSubmit={comment}>
      <textarea
        aria-label="Add a comment"
        placeholder="Add a comment"
        value={text ?? ''}
        onInput={(event) => setText(event.currentTarget.value || null)}
      />
    </Form>
  );
}
