import { Ellipsis, Pencil, Workflow } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { PAGES, type PanelJson } from '../../src/contract.ts';
import { useKeys } from '../parts/keys.ts';
import { TypeMark } from '../parts/marks.tsx';
import { Problem } from '../parts/problem.tsx';
import { mayRun } from '../state/access.ts';
import { itemPath } from '../state/api.ts';
import { useDraft } from '../state/draft.ts';
import { asExpected } from '../state/expected.ts';
import { openItem } from '../state/open-item.ts';
import { useProject } from '../state/project.ts';
import { useResource } from '../state/resource.ts';
import { pageAddress } from '../state/route.ts';
import { Activity } from './activity.tsx';
import { AttachButton } from './attachments.tsx';
import { Description } from './description.tsx';
import { type Edit, EditForm, startEdit, withAttachment } from './edit-form.tsx';
import { Frame } from './frame.tsx';
import { openItemMenu } from './item-menu.ts';
import { Code, Links } from './links.tsx';
import { Properties } from './properties.tsx';
import { Worklog } from './worklog.tsx';

export function ItemPanel({ id }: { id: string }): JSX.Element {
  const { data: stored, error } = useResource<PanelJson>(itemPath(id));
  const item = stored && asExpected(stored);
  useLayoutEffect(() => {
    openItem.value = stored;
    return () => {
      if (openItem.peek() === stored) openItem.value = undefined;
    };
  }, [stored]);
  const [edit, setEdit] = useDraft<Edit>(`edit ${id}`);
  const project = useProject();
  const isReadOnly = project.read_only;
  const beginEdit = item && !edit && !isReadOnly ? () => setEdit(startEdit(item)) : undefined;
  useKeys({ e: beginEdit });

  const heading = (
    <>
      {item && <TypeMark type={item.item_type} />}
      <span class="id">{item?.id ?? id}</span>
      <span class="spacer" />
      {beginEdit && (
        <button type="button" class="button quiet" onClick={beginEdit}>
          <Pencil size={13} /> Edit
        </button>
      )}
      {item && !isReadOnly && (
        <AttachButton id={item.id} onAttached={(answer) => edit && setEdit(withAttachment(edit, answer))} />
      )}
      {item && beginEdit && (
        <button
          type="button"
          class="icon-button"
          title="More actions"
          onClick={(event) => openItemMenu(project, item, event.currentTarget)}
        >
          <Ellipsis size={15} />
        </button>
      )}
      <a class="icon-button" title="Show in the graph" href={pageAddress(PAGES.graph, { focus: id })}>
        <Workflow size={15} />
      </a>
    </>
  );
  return (
    <Frame name={id} heading={heading}>
      {error && <Problem error={error} />}
      {stored && edit && <EditForm item={stored} edit={edit} onChange={setEdit} />}
      {item && !edit && (
        <>
          <h2 dir="auto">{item.title}</h2>
          <Properties item={item} />
          <Description item={item} />
          <Links item={item} />
          <Code item={item} />
          {mayRun(project, 'worklog') && <Worklog id={item.id} />}
          <Activity item={item} />
        </>
      )}
    </Frame>
  );
}
