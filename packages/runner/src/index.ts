export { runQueue } from './runner.ts';
export type { Catalogue, Outcome, Run, Settings, SlotView, Summary, Waiting, Watcher } from './types.ts';
