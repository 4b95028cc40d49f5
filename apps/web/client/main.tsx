import { render } from 'preact';
import { PAGES } from '../src/contract.ts';
import { App } from './app.tsx';
import { boardPath } from './board/board-page.tsx';
import { guardUnsaved } from './state/change.ts';
import { askEarly } from './state/resource.ts';
import { followLinks, location } from './state/route.ts';
import { tablePath } from './table/table-page.tsx';

if (location.value.pathname === PAGES.board) askEarly(boardPath());
if (location.value.pathname === PAGES.table) askEarly(tablePath());
followLinks();
guardUnsaved();
render(<App />, document.getElementById('app') as HTMLElement);
