import { ChevronDown } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type ListedField, PAGES, type PanelJson, type ProjectJson } from '../../src/contract.ts';
import { editField } from '../actions/edit-field.tsx';
import { valueIcon, valueLabel } from '../parts/value.tsx';
import { counted } from '../parts/words.ts';
import { expectedValue } from '../state/expected.ts';
import { fieldsOf } from '../state/fields.ts';
import { valuesIn } from '../state/open-item.ts';
import { useProject } from '../state/project.ts';
import { itemAddress, pageAddress } from '../state/route.ts';

const SHOWN_ELSEWHERE = ['title', 'column', 'priority'];
const SHOWN_WHEN_EMPTY = ['assignee', 'tags', 'due', 'parent'];
/** Their items have a section of their own. */
const FOLDED = ['depends_on', 'related'];

/** A row for each field, which opens its picker. Most empty ones wait behind a button. */
export function FieldValues({ item }: { item: PanelJson }): JSX.Element {
  const project = useProject();
  const [showsAll, setShowsAll] = useState(false);
  const hasValue = ({ name }: ListedField): boolean =>
    valuesIn(item, name).length > 0 || item.field_values.some((each) => each.name === name);
  const fields = fieldsOf(project)
    .filter(({ name, editable }) => editable && !SHOWN_ELSEWHERE.includes(name))
    .filter((field) => hasValue(field) || (!project.read_only && (field.types?.includes(item.item_type) ?? true)));
  const usual = fields.filter(
    (field) => SHOWN_WHEN_EMPTY.includes(field.name) || (hasValue(field) && !FOLDED.includes(field.name)),
  );
  const rest = fields.filter((field) => !usual.includes(field));
  return (
    <>
      {(showsAll ? fields : usual).map((field) => (
        <FieldRow key={field.name} item={item} field={field} />
      ))}
      {rest.length > 0 && !project.read_only && (
        <>
          <dt>Other</dt>
          <dd>
            <button
              type="button"
              class="button quiet value muted"
              aria-expanded={showsAll}
              onClick={() => setShowsAll(!showsAll)}
            >
              {showsAll ? 'Show fewer fields' : counted(rest.length, 'more field')}
            </button>
          </dd>
        </>
      )}
    </>
  );
}

function FieldRow({ item, field }: { item: PanelJson; field: ListedField }): JSX.Element {
  const project = useProject();
  const isComing = expectedValue(item.id, field.name) !== undefined;
  const stored = isComing ? undefined : item.field_values.find(({ name }) => name === field.name);
  const entries = stored?.from ? stored.entries : valuesIn(item, field.name);
  const fits = stored?.fits ?? true;
  const face = (
    <>
      {entries.length === 0 && <span class="muted">None</span>}
      {fits ? entries.map((entry) => shown(project, item, field, entry)) : stored?.text}
      {!fits && <span class="muted">(not a valid {field.kind})</span>}
      {stored?.from && <span class="muted">(from {stored.from})</span>}
    </>
  );
  // A link cannot stand inside a button.
  const isApart = project.read_only || (entries.length > 0 && ['item', 'url', 'list'].includes(field.kind));
  return (
    <>
      <dt>{field.label}</dt>
      <dd dir="auto" class={isApart ? 'linked' : undefined}>
        {isApart && <span class="entries">{face}</span>}
        {!project.read_only && (
          <button
            type="button"
            class={isApart ? 'icon-button' : 'button quiet value'}
            aria-label={`${field.label}: ${entries.map((each) => valueLabel(project, field, each)).join(', ') || 'None'}`}
            aria-haspopup="dialog"
            onClick={(event) => editField(project, [item.id], field, event.currentTarget)}
          >
            {!isApart && face}
            <ChevronDown size={13} />
          </button>
        )}
      </dd>
    </>
  );
}

function shown(project: ProjectJson, item: PanelJson, field: ListedField, entry: string): ComponentChildren {
  if (field.name === 'tags')
    return (
      <a key={entry} class="tag" href={pageAddress(PAGES.board, { tags: entry })}>
        {entry}
      </a>
    );
  if (field.kind === 'list')
    return (
      <span key={entry} class="tag">
        {entry}
      </span>
    );
  if (field.kind === 'url' && /^https?:\/\//i.test(entry))
    return (
      <a key={entry} class="link" href={entry} target="_blank" rel="noopener noreferrer">
        {entry}
      </a>
    );
  const title = field.kind === 'item' ? titleOf(item, entry) : undefined;
  if (title !== undefined)
    return (
      <a key={entry} class="link" href={itemAddress(entry)}>
        {entry} {title}
      </a>
    );
  return [valueIcon(project, field, entry), <span key={entry}>{valueLabel(project, field, entry)}</span>];
}

function titleOf({ field_values, links }: PanelJson, id: string): string | undefined {
  const named = field_values.find(({ titles }) => Object.hasOwn(titles, id));
  return named?.titles[id] ?? links.find((link) => link.id === id)?.card?.title;
}
