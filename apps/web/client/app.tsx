import type { FunctionComponent, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { PAGES, type ProjectJson } from '../src/contract.ts';
import { SelectionBar } from './actions/selection-bar.tsx';
import { BoardPage } from './board/board-page.tsx';
import { FlowPage } from './flow/flow-page.tsx';
import { GraphPage } from './graph/graph-page.tsx';
import { MenuHost } from './menu/menu.tsx';
import { Panel } from './panel/panel.tsx';
import { Problem } from './parts/problem.tsx';
import { QueryPage } from './query/query-page.tsx';
import { Header } from './shell/header.tsx';
import { Notices } from './shell/notices.tsx';
import { Shortcuts } from './shell/shortcuts.tsx';
import { SignIn } from './shell/sign-in.tsx';
import { Toasts } from './shell/toasts.tsx';
import { needsKey } from './state/access.ts';
import { followChanges } from './state/live.ts';
import { currentBoard, ProjectContext } from './state/project.ts';
import { useResource } from './state/resource.ts';
import { location } from './state/route.ts';
import { TablePage } from './table/table-page.tsx';
import { TimelinePage } from './timeline/timeline-page.tsx';

const PAGE_AT: Record<string, FunctionComponent> = {
  [PAGES.board]: BoardPage,
  [PAGES.table]: TablePage,
  [PAGES.timeline]: TimelinePage,
  [PAGES.query]: QueryPage,
  [PAGES.graph]: GraphPage,
  [PAGES.flow]: FlowPage,
};

export function App(): JSX.Element {
  const { data: project, error } = useResource<ProjectJson>('/api/project');
  const Page = PAGE_AT[location.value.pathname] ?? BoardPage;
  const title = project && `${currentBoard(project).title} · ${project.name}`;
  useEffect(() => {
    if (title) document.title = title;
  }, [title]);
  // Watching a large board takes a while to start, and the first cards should not wait for it.
  const hasAnswer = Boolean(project ?? error) && !needsKey.value;
  useEffect(() => void (hasAnswer && followChanges()), [hasAnswer]);

  if (needsKey.value) return <SignIn />;
  if (!project) return <main>{error && <Problem error={error} />}</main>;
  return (
    <ProjectContext.Provider value={project}>
      <Header />
      <div class="workspace">
        <main>
          <Notices />
          <Page />
          <SelectionBar />
        </main>
        <Panel />
      </div>
      <MenuHost />
      <Toasts />
      <Shortcuts />
    </ProjectContext.Provider>
  );
}
