import {
  ChartArea,
  ChartGantt,
  Columns3,
  Keyboard,
  type LucideIcon,
  Plus,
  Table2,
  TextSearch,
  Workflow,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { PAGES } from '../../src/contract.ts';
import { PaletteButton } from '../actions/palette.tsx';
import { useKeys } from '../parts/keys.ts';
import { Select } from '../parts/select.tsx';
import { mayRun } from '../state/access.ts';
import { unsaved } from '../state/change.ts';
import { isConnected } from '../state/live.ts';
import { currentBoard, useProject } from '../state/project.ts';
import { here, location, navigate, pageAddress, withParameters } from '../state/route.ts';
import { viewParameters } from '../state/view.ts';
import { Account } from './account.tsx';
import { Agents } from './agents.tsx';
import { showShortcuts } from './shortcuts.tsx';
import { SyncState } from './sync-state.tsx';
import { ThemeButton } from './theme-button.tsx';

const TABS: [path: string, name: string, LucideIcon][] = [
  [PAGES.board, 'Board', Columns3],
  [PAGES.table, 'Table', Table2],
  [PAGES.timeline, 'Timeline', ChartGantt],
  [PAGES.query, 'Query', TextSearch],
  [PAGES.graph, 'Graph', Workflow],
  [PAGES.flow, 'Flow', ChartArea],
];

export function Header(): JSX.Element {
  const project = useProject();
  const { pathname } = location.value;
  const newItem = here({ new: '1', item: null });
  useKeys({
    ...Object.fromEntries(TABS.map(([path], index) => [index + 1, () => navigate(tabAddress(path))])),
    n: project.read_only ? undefined : () => navigate(newItem),
  });
  return (
    <header class="header">
      <div class="brand">
        <img src="/assets/icon.svg" alt="" width="22" height="22" />
        <h1>{project.name}</h1>
        {project.boards.length > 1 && (
          <Select
            name="Board"
            class="quiet"
            value={currentBoard(project).name}
            choices={project.boards.map(({ name, title }) => [name, title])}
            onChoose={(board) => navigate(withParameters(pathname, { board }))}
          />
        )}
      </div>
      <nav class="tabs" aria-label="Pages">
        {TABS.map(([path, name, Icon]) => (
          <a key={path} href={tabAddress(path)} aria-current={path === pathname ? 'page' : undefined}>
            <Icon size={15} />
            {name}
          </a>
        ))}
      </nav>
      <div class="header-end">
        {mayRun(project, 'agents.list') && <Agents />}
        {mayRun(project, 'status') && <SyncState />}
        <span
          class={`connection tone-${!isConnected.value ? 'red' : unsaved.value > 0 ? 'amber' : 'green'}`}
          role="status"
        >
          {!isConnected.value ? 'Offline' : unsaved.value > 0 ? 'Saving' : 'Live'}
        </span>
        <button type="button" class="icon-button wide-only" title="Keyboard shortcuts" onClick={showShortcuts}>
          <Keyboard size={16} />
        </button>
        <PaletteButton />
        <ThemeButton />
        <Account />
        {project.read_only ? (
          <span class="tag">Read-only</span>
        ) : (
          <a class="button primary" href={newItem} aria-label="New item">
            <Plus size={15} />
            <span class="wide-only">New item</span>
          </a>
        )}
      </div>
    </header>
  );
}

/** The board and the table are two looks of one view. */
function tabAddress(path: string): string {
  const isListing = (each: string): boolean => each === PAGES.board || each === PAGES.table;
  return pageAddress(path, isListing(path) && isListing(location.value.pathname) ? viewParameters() : {});
}
