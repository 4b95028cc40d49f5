export { type Asker, type Priming, priming } from './priming.ts';
export { primingText } from './text.ts';
