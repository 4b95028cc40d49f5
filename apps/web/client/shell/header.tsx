import { ChartArea, Columns3, Keyboard, type LucideIcon, Plus, TextSearch, Workflow } from 'lucide-preact';
import type { JSX } from 'preact';
import { PAGES } from '../../src/contract.ts';
import { useKeys } from '../parts/keys.ts';
import { Select } from '../parts/select.tsx';
import { isConnected } from '../state/live.ts';
import { currentBoard, useProject } from '../state/project.ts';
import { here, location, navigate, pageAddress, withParameters } from '../state/route.ts';
import { showShortcuts } from './shortcuts.tsx';
import { SyncState } from './sync-state.tsx';
import { ThemeButton } from './theme-button.tsx';

const TABS: [path: string, name: string, LucideIcon][] = [
  [PAGES.board, 'Board', Columns3],
  [PAGES.query, 'Query', TextSearch],
  [PAGES.graph, 'Graph', Workflow],
  [PAGES.flow, 'Flow', ChartArea],
];

export function Header(): JSX.Element {
  const project = useProject();
  const { pathname } = location.value;
  const newItem = here({ new: '1', item: null });
  useKeys({
    ...Object.fromEntries(TABS.map(([path], index) => [index + 1, () => navigate(pageAddress(path))])),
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
          <a key={path} href={pageAddress(path)} aria-current={path === pathname ? 'page' : undefined}>
            <Icon size={15} />
            {name}
          </a>
        ))}
      </nav>
      <div class="header-end">
        <SyncState />
        <span class={`connection tone-${isConnected.value ? 'green' : 'red'}`} role="status">
          {isConnected.value ? 'Live' : 'Offline'}
        </span>
        <button type="button" class="icon-button wide-only" title="Keyboard shortcuts" onClick={showShortcuts}>
          <Keyboard size={16} />
        </button>
        <ThemeButton />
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
