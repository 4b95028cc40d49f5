export { runTui, type TuiOptions } from './run.ts';
