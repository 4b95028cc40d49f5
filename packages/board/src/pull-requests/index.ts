export { findClosedIds } from './closed-ids.ts';
