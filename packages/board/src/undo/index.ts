export { revert, type WrittenFile } from './revert.ts';
