import { Pencil, Trash2 } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { PanelJson } from '../../src/contract.ts';
import { Form } from '../parts/form.tsx';
import { takeFocus } from '../parts/keep-focus.ts';
import { Avatar } from '../parts/marks.tsx';
import { mayRun } from '../state/access.ts';
import { change, changeOrThrow } from '../state/change.ts';
import { sameValue } from '../state/fields.ts';
import { useProject } from '../state/project.ts';
import { Markdown } from './markdown.tsx';

interface Props {
  id: string;
  number: number;
  comment: PanelJson['comments'][number];
  /** When it was written. */
  children: ComponentChildren;
}

export function Comment({ id, number, comment: { author, content, content_html }, children }: Props): JSX.Element {
  const project = useProject();
  // A key changes only its own comments.
  const isReadOnly =
    project.read_only || (project.key !== null && author !== '' && !sameValue(author, project.key.name));
  // `was` finds the comment again if others have moved it meanwhile.
  const [edit, setEdit] = useState<{ was: string; text: string }>();
  const save = async (): Promise<void> => {
    await changeOrThrow('comment.edit', { id, number, ...edit });
    setEdit(undefined);
  };
  const inPanel = (item: PanelJson): PanelJson => ({
    ...item,
    comments: item.comments.filter((each, index) => index !== number - 1 || each.content !== content),
  });
  const remove = (): unknown =>
    change('comment.delete', { id, number, was: content }, { failure: 'The comment was not deleted', inPanel });
  return (
    <article class="comment">
      <Avatar name={author} />
      <div>
        <strong>{author}</strong>
        {children}
        {!isReadOnly && !edit && (
          <span class="comment-actions">
            <button
              type="button"
              class="icon-button"
              title="Reword"
              onClick={() => setEdit({ was: content, text: content })}
            >
              <Pencil size={13} />
            </button>
            {mayRun(project, 'comment.delete') && (
              <button type="button" class="icon-button" title="Delete" onClick={remove}>
                <Trash2 size={13} />
              </button>
            )}
          </span>
        )}
        {edit ? (
          <Form action="Save" isReady={edit.text.trim() !== ''} onSubmit={save} onCancel={() => setEdit(undefined)}>
            <textarea
              ref={takeFocus}
              aria-label="Text of the comment"
              value={edit.text}
              onInput={(event) => setEdit({ ...edit, text: event.currentTarget.value })}
            />
          </Form>
        ) : (
          <Markdown html={content_html} />
        )}
      </div>
    </article>
  );
}
