import { useComputed } from '@preact/signals';
import { Pencil } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ListedField } from '../../src/contract.ts';
import type { ListedCard } from '../../src/listings.ts';
import { editField } from '../actions/edit-field.tsx';
import { Due, SelectBox } from '../parts/facts.tsx';
import { TypeMark } from '../parts/marks.tsx';
import { valueIcon, valueLabel } from '../parts/value.tsx';
import { entriesOf, valueOn } from '../state/fields.ts';
import { useProject } from '../state/project.ts';
import { itemAddress, location, parameter } from '../state/route.ts';
import { isSelectingClick, selectByClick, selection } from '../state/selection.ts';

interface Props {
  card: ListedCard;
  fields: readonly ListedField[];
  titles: Record<string, string>;
  /** Tab stops at the first row. The arrow keys reach the others. */
  isFirst: boolean;
}

export function Row({ card, fields, titles, isFirst }: Props): JSX.Element {
  const project = useProject();
  const { id } = card;
  const canEdit = !project.read_only;
  const isSelected = useComputed(() => selection.value.has(id)).value;
  // Selecting one row of thousands must not draw the cells of the others again.
  const cells = useMemo(
    () =>
      fields.map((field) => {
        const stop = { tabIndex: -1, 'data-focus': `${field.name} ${card.path}` };
        const edit = ({ currentTarget }: JSX.TargetedEvent<HTMLElement>): void =>
          editField(
            project,
            selection.value.has(id) && field.name !== 'title' ? [...selection.value] : [id],
            field,
            currentTarget.closest('td') ?? undefined,
          );
        const value = <Value card={card} field={field} titles={titles} />;
        return (
          <td key={field.name} data-field={field.name}>
            {field.name === 'id' ? (
              <span class="cell">
                {canEdit && <SelectBox id={id} />}
                <TypeMark type={card.item_type} />
                <span class="id">{id}</span>
              </span>
            ) : field.name === 'title' ? (
              <span class="title-cell">
                <a
                  {...stop}
                  class="cell"
                  href={itemAddress(id)}
                  dir="auto"
                  tabIndex={isFirst ? 0 : -1}
                  data-path={card.path}
                >
                  <span>{card.title}</span>
                </a>
                {canEdit && (
                  <button
                    type="button"
                    class="icon-button"
                    tabIndex={-1}
                    data-focus={`rename ${card.path}`}
                    title={`Rename ${id}`}
                    onClick={edit}
                  >
                    <Pencil size={13} />
                  </button>
                )}
              </span>
            ) : canEdit && field.editable ? (
              <button {...stop} type="button" class="cell" title={`${field.label} of ${id}`} onClick={edit}>
                {value}
              </button>
            ) : (
              <span {...stop} class="cell">
                {value}
              </span>
            )}
          </td>
        );
      }),
    [card, fields, titles, isFirst, location.value],
  );
  const onClickCapture = (event: MouseEvent): void => {
    if (!canEdit || !isSelectingClick(event)) return;
    event.stopPropagation();
    selectByClick(event, id);
  };
  return (
    <tr
      data-item={id}
      data-selected={isSelected || undefined}
      aria-current={parameter('item') === id || undefined}
      onClickCapture={onClickCapture}
    >
      {cells}
    </tr>
  );
}

function Value({ card, field, titles }: Pick<Props, 'card' | 'titles'> & { field: ListedField }): JSX.Element {
  const project = useProject();
  const entries = entriesOf(valueOn(card, field.name));
  const [first] = entries;
  if (field.name === 'due' && first) return <Due day={first} isFinished={card.finished} />;
  return (
    <>
      {entries.map((entry) => (
        <span key={entry} class={field.many ? 'tag' : 'value'}>
          {valueIcon(project, field, entry)}
          <span dir="auto">{(!field.many && titles[entry]) || valueLabel(project, field, entry)}</span>
        </span>
      ))}
    </>
  );
}
