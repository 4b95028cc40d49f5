import type { JSX } from 'preact';
import { Form } from '../parts/form.tsx';
import { Select } from '../parts/select.tsx';
import { label } from '../parts/words.ts';
import { changeOrThrow } from '../state/change.ts';
import { useDraft } from '../state/draft.ts';
import { currentBoard, useProject } from '../state/project.ts';
import { itemAddress, navigate } from '../state/route.ts';
import { showToast } from '../state/toasts.ts';
import { useGivenFiles } from './attachments.tsx';
import { FIELDS, Fields, fieldsFor, inputOf, type Values, valuesOf } from './fields.tsx';
import { closePanel, Frame } from './frame.tsx';

export function NewItemPanel(): JSX.Element {
  const project = useProject();
  const board = currentBoard(project);
  const [draft, setDraft] = useDraft<Values & { type?: string }>('new item');
  const values = draft ?? valuesOf({ priority: project.default_priority });
  const type = board.types.find((name) => name === draft?.type) ?? board.types[0] ?? 'task';
  useGivenFiles(() => showToast({ tone: 'warning', title: 'Create the item first, then attach the file' }));

  const create = async (): Promise<void> => {
    // What is left empty gets its default.
    const filled = fieldsFor(project.fields, type)
      .map(({ name }) => `set.${name}` as const)
      .filter((name) => values[name]);
    const { item } = await changeOrThrow('create', {
      ...inputOf(values, [...FIELDS, ...filled]),
      type,
      board: board.name,
    });
    setDraft(null);
    if (item) navigate(itemAddress(item.id), 'replaceState');
  };
  const discard = (): void => {
    setDraft(null);
    closePanel();
  };

  return (
    <Frame name="New item" heading={<h2 class="spacer">New item</h2>}>
      <Form action="Create" isReady={values.title.trim() !== ''} onSubmit={create} onCancel={discard}>
        <Fields type={type} isNew values={values} onChange={setDraft}>
          <div>
            Type
            <Select
              name="Type"
              value={type}
              choices={board.types.map((name) => [name, label(name)])}
              onChoose={(chosen) => setDraft({ ...values, type: chosen })}
            />
          </div>
        </Fields>
      </Form>
    </Frame>
  );
}
