export { type Fetch, fetchWith } from './fetch.ts';
