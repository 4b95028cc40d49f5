export { fetchBoardBranch } from './pushed.ts';
