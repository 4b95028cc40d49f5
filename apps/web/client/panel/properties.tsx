import type { JSX } from 'preact';
import type { PanelJson } from '../../src/contract.ts';
import { PriorityMark, StatusMark } from '../parts/marks.tsx';
import { type Choice, Select } from '../parts/select.tsx';
import { label, parseDate, shortDate } from '../parts/words.ts';
import { change } from '../state/change.ts';
import { moveItem, notDone } from '../state/move.ts';
import { useProject } from '../state/project.ts';
import { FieldValues } from './field-values.tsx';
import { reopen } from './item-menu.ts';

export function Properties({ item }: { item: PanelJson }): JSX.Element {
  const project = useProject();
  const columns = item.columns.map(({ id, name }): Choice => [id, name]);
  const onReopen = ({ currentTarget }: Event): void => {
    // The button is about to go, and the focus would go with it.
    (currentTarget as Element).parentElement?.querySelector('select')?.focus();
    reopen(item.id);
  };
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
        {item.finished && !project.read_only && (
          <button type="button" class="button" onClick={onReopen}>
            Reopen
          </button>
        )}
      </dd>
      <dt>Priority</dt>
      <dd>
        <Select
          {...shared}
          name="Priority"
          value={item.priority ?? ''}
          choices={project.priorities.map((name) => [name, label(name)])}
          onChoose={(priority) =>
            change('update', { id: item.id, priority }, { failure: notDone([item.id], 'changed') })
          }
        >
          <PriorityMark priority={item.priority} />
          {label(item.priority ?? 'none')}
        </Select>
      </dd>
      <FieldValues item={item} />
      {item.old_id && (
        <>
          <dt>Old ID</dt>
          <dd class="padded">{item.old_id}</dd>
        </>
      )}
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
