import { render } from 'preact';
import { App } from './app.tsx';
import { followChanges } from './state/live.ts';
import { followLinks } from './state/route.ts';

followLinks();
followChanges();
render(<App />, document.getElementById('app') as HTMLElement);
