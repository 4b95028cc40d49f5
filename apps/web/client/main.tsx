import { render } from 'preact';
import { App } from './app.tsx';
import { guardUnsaved } from './state/change.ts';
import { followChanges } from './state/live.ts';
import { followLinks } from './state/route.ts';

followLinks();
followChanges();
guardUnsaved();
render(<App />, document.getElementById('app') as HTMLElement);
