export type { Priming } from './model.ts';
export { type Asker, priming } from './priming.ts';
export { primingText } from './text.ts';
