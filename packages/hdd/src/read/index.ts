export { type ConfigCache, runReader } from './runs.ts';
export { readStatements, readStudy } from './statements.ts';
