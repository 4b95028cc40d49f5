export { type ConfigCache, runReader } from './runs.ts';
export { readStatements } from './statements.ts';
