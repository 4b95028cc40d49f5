export { manifestOf } from '../survey/manifest.ts';
export { asJson } from './board.ts';
export { drafted } from './changes.ts';
export type { Core, CoreEntry } from './core.ts';
export { Host } from './host.ts';
export type { Loaded } from './loaded.ts';
export { type Scope, within } from './scope.ts';
