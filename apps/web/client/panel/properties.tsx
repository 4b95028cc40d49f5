import type { JSX } from 'preact';
import { PAGES, type PanelJson } from '../../src/contract.ts';
import { Avatar, PriorityMark, StatusMark } from '../parts/marks.tsx';
import { type Choice, Select } from '../parts/select.tsx';
import { label, parseDate, shortDate } from '../parts/words.ts';
import { itemPath, write } from '../state/api.ts';
import { moveItem } from '../state/move.ts';
import { currentBoard, useProject } from '../state/project.ts';
import { pageAddress } from '../state/route.ts';
import { showError } from '../state/toasts.ts';
import { FieldValues } from './field-values.tsx';

export function Properties({ item }: { item: PanelJson }): JSX.Element {
  const project = useProject();
  const columns = item.columns.map(({ id, name }): Choice => [id, name]);
  const update = (change: object): unknown =>
    write('PATCH', itemPath(item.id), { ...change, expected_hash: item.hash }).catch(showError);
  const shared = { class: 'quiet', disabled: project.read_only };
  return (
    <dl class="properties">
      <dt>Status</dt>
      <dd>
        <Select
          {...shared}
          name="Status"
          value={item.column}
          choices={columns}
          onChoose={(to) => moveItem(item.id, to)}
        >
          <StatusMark status={item.status} />
          {item.columns.find(({ id }) => id === item.column)?.name}
          {item.resolution && <span class="tag">{label(item.resolution)}</span>}
        </Select>
      </dd>
      <dt>Priority</dt>
      <dd>
        <Select
          {...shared}
          name="Priority"
          value={item.priority ?? ''}
          choices={project.priorities.map((name) => [name, label(name)])}
          onChoose={(priority) => update({ priority })}
        >
          <PriorityMark priority={item.priority} />
          {label(item.priority ?? 'none')}
        </Select>
      </dd>
      <dt>Assignee</dt>
      <dd>
        <Select
          {...shared}
          name="Assignee"
          value={item.assignee ?? ''}
          choices={[['', 'Nobody'], ...currentBoard(project).people.map((name): Choice => [name, name])]}
          onChoose={(assignee) => update({ assignee })}
        >
          {item.assignee && <Avatar name={item.assignee} />}
          {item.assignee ?? <span class="muted">Nobody</span>}
        </Select>
      </dd>
      {item.tags.length > 0 && (
        <>
          <dt>Tags</dt>
          <dd class="padded">
            {item.tags.map((tag) => (
              <a key={tag} class="tag" href={pageAddress(PAGES.board, { tags: tag })}>
                {tag}
              </a>
            ))}
          </dd>
        </>
      )}
      <FieldValues values={item.field_values} />
      {item.created && (
        <>
          <dt>Created</dt>
          <dd class="padded">{shortDate(parseDate(item.created))}</dd>
        </>
      )}
      <dt>File</dt>
      <dd class="padded path">{item.path}</dd>
    </dl>
  );
}
