import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PanelJson } from '../../src/contract.ts';
import { Form } from '../parts/form.tsx';
import { StatusMark } from '../parts/marks.tsx';
import { parseDate, timeAgo } from '../parts/words.ts';
import { mayRun } from '../state/access.ts';
import { changeOrThrow } from '../state/change.ts';
import { useDraft } from '../state/draft.ts';
import { useProject } from '../state/project.ts';
import { Comment } from './comment.tsx';

/** Moves and comments in the order of time, and the box for a new comment. */
export function Activity({ item }: { item: PanelJson }): JSX.Element {
  const showsWorklog = mayRun(useProject(), 'worklog');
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
  const comments = item.comments.map((comment, index) => ({
    at: comment.created_at,
    view: !(comment.is_worklog && showsWorklog) && (
      <Comment
        key={`comment ${comment.author} ${comment.created_at} ${index}`}
        id={item.id}
        number={index + 1}
        comment={comment}
      >
        <When at={comment.created_at} />
      </Comment>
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
  const [sent, setSent] = useState<string | null>(null);
  const comment = async (): Promise<void> => {
    setSent(text);
    await changeOrThrow('comment', { id, text }).finally(() => setSent(null));
    setText(null);
  };
  return (
    <Form action="Comment" isReady={Boolean(text?.trim())} onSubmit={comment}>
      {sent && (
        <p class="waiting" dir="auto">
          {sent}
        </p>
      )}
      <textarea
        aria-label="Add a comment"
        placeholder="Add a comment"
        readOnly={sent !== null}
        value={sent ? '' : (text ?? '')}
        onInput={(event) => setText(event.currentTarget.value || null)}
      />
    </Form>
  );
}
