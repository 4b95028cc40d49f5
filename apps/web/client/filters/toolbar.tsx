import { Bookmark, Columns3, ListFilter, Rows3, Search, X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { PAGES } from '../../src/contract.ts';
import { useKeys } from '../parts/keys.ts';
import { counted } from '../parts/words.ts';
import { fieldNamed } from '../state/fields.ts';
import { useProject } from '../state/project.ts';
import { here, location, navigate, pageAddress, parameter } from '../state/route.ts';
import { changeView, currentView, viewAddress } from '../state/view.ts';
import { describeCondition, readCondition } from './condition.ts';
import { chooseFilter, editCondition } from './filter-menu.tsx';
import { chooseColumns, chooseGroup } from './layout-menus.ts';
import { chooseView } from './saved-views.tsx';

/** What chooses and arranges the items of the board and of the table. */
export function Toolbar({ total }: { total: number | undefined }): JSX.Element {
  const project = useProject();
  const view = currentView(project);
  const campaign = parameter('campaign');
  const isTable = location.value.pathname === PAGES.table;
  const search = useRef<HTMLInputElement>(null);
  const filter = useRef<HTMLButtonElement>(null);
  const group = useRef<HTMLButtonElement>(null);
  const addFilter = (): void => chooseFilter(project, filter.current ?? undefined);
  const regroup = (): void => chooseGroup(project, group.current ?? undefined);
  useKeys({ '/': () => search.current?.select(), f: addFilter, g: regroup });
  return (
    <search class="toolbar">
      <label class="search">
        <Search size={14} />
        <input
          ref={search}
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={view.text}
          onInput={(event) => changeView(project, { text: event.currentTarget.value }, 'replaceState')}
          onKeyDown={(event) => ['Enter', 'Escape', 'ArrowDown'].includes(event.key) && event.currentTarget.blur()}
        />
        <kbd class="wide-only">/</kbd>
      </label>
      <button ref={filter} type="button" class="button" onClick={addFilter}>
        <ListFilter size={14} /> Filter
      </button>
      {view.open && <Chip name="Open" onRemove={() => changeView(project, { open: false })} />}
      {campaign && <Chip name={`Part of ${campaign}`} onRemove={() => navigate(here({ campaign: null }))} />}
      {view.where.map((written, index) => {
        const condition = readCondition(written);
        const [field, relation, values] = condition ? describeCondition(project, condition) : [written, '', ''];
        return (
          <Chip
            key={index}
            name={`${field} ${relation} ${values}`}
            onRemove={() => changeView(project, { where: view.where.toSpliced(index, 1) })}
          >
            {condition && (
              <button
                type="button"
                onClick={({ currentTarget }) => editCondition(project, index, condition, currentTarget)}
              >
                {field} <span class="muted">{relation}</span> {values}
              </button>
            )}
          </Chip>
        );
      })}
      {(view.text || view.open || campaign || view.where.length > 0) && (
        <a class="button quiet" href={viewAddress({ ...view, text: '', open: false, where: [] }, { campaign: null })}>
          Clear
        </a>
      )}
      {total === 0 && view.text && (
        <a class="button active" href={pageAddress(PAGES.query, { q: view.text })}>
          Search descriptions and comments too
        </a>
      )}
      <span class="toolbar-note" role="status">
        {total !== undefined && counted(total, 'item')}
      </span>
      <button ref={group} type="button" class={view.group_by ? 'button active' : 'button quiet'} onClick={regroup}>
        <Rows3 size={14} /> {isTable ? 'Group' : 'Lanes'}
        {view.group_by && `: ${fieldNamed(project, view.group_by).label}`}
      </button>
      {isTable && (
        <button
          type="button"
          class="button quiet"
          onClick={({ currentTarget }) => chooseColumns(project, currentTarget)}
        >
          <Columns3 size={14} /> Columns
        </button>
      )}
      <button
        type="button"
        class={parameter('view') ? 'button active' : 'button quiet'}
        onClick={({ currentTarget }) => chooseView(project, currentTarget)}
      >
        <Bookmark size={14} /> {parameter('view') || (parameter('from') ? `${parameter('from')} (changed)` : 'Views')}
      </button>
    </search>
  );
}

function Chip({
  name,
  onRemove,
  children,
}: {
  name: string;
  onRemove(): void;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <span class="chip active">
      {children ?? <span>{name}</span>}
      <button type="button" title={`Remove the filter: ${name}`} onClick={onRemove}>
        <X size={13} />
      </button>
    </span>
  );
}
