import { Search } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { PAGES } from '../../src/contract.ts';
import { useKeys } from '../parts/keys.ts';
import { Select } from '../parts/select.tsx';
import { counted, label } from '../parts/words.ts';
import { currentBoard, useProject } from '../state/project.ts';
import { here, navigate, pageAddress, parameter } from '../state/route.ts';

const FILTERS = ['text', 'type', 'priority', 'assignee', 'tags', 'campaign'];

export function currentFilters(): Record<string, string> {
  return Object.fromEntries(FILTERS.map((name) => [name, parameter(name).trim()]));
}

export function Filters({ total }: { total: number | undefined }): JSX.Element {
  const project = useProject();
  const { types, people, tags } = currentBoard(project);
  const search = useRef<HTMLInputElement>(null);
  useKeys({ '/': () => search.current?.select() });
  return (
    <search class="toolbar">
      <label class="search">
        <Search size={14} />
        <input
          ref={search}
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={parameter('text')}
          onInput={(event) => navigate(here({ text: event.currentTarget.value }), 'replaceState')}
          onKeyDown={(event) => ['Enter', 'Escape'].includes(event.key) && event.currentTarget.blur()}
        />
        <kbd class="wide-only">/</kbd>
      </label>
      <Filter name="type" title="Type" values={types} show={label} />
      <Filter name="priority" title="Priority" values={project.priorities} show={label} />
      <Filter name="assignee" title="Assignee" values={people} />
      <Filter name="tags" title="Tag" values={tags} />
      <Filter name="campaign" title="Part of" values={[]} />
      {FILTERS.some(parameter) && (
        <a class="button quiet" href={here(Object.fromEntries(FILTERS.map((name) => [name, null])))}>
          Clear
        </a>
      )}
      {total === 0 && parameter('text') && (
        <a class="button active" href={pageAddress(PAGES.query, { q: parameter('text') })}>
          Search descriptions and comments too
        </a>
      )}
      <span class="toolbar-note" role="status">
        {total !== undefined && counted(total, 'item')}
      </span>
    </search>
  );
}

interface FilterProps {
  name: string;
  title: string;
  values: readonly string[];
  show?: (value: string) => string;
}

function Filter({ name, title, values, show = String }: FilterProps): JSX.Element | null {
  const value = parameter(name);
  if (!value && values.length === 0) return null;
  return (
    <Select
      name={title}
      class={value ? 'active' : ''}
      value={value}
      choices={[['', 'Any'], ...values.map((each) => [each, show(each)] as const)]}
      onChoose={(chosen) => navigate(here({ [name]: chosen }))}
    >
      {value ? `${title}: ${show(value)}` : title}
    </Select>
  );
}
