export { fetchBoardBranch } from './pushed.ts';
export { repeatableId } from './repeats.ts';
