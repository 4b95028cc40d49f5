export { type BoardFolder, checkOut } from './checkout.ts';
export { type Migration, moveToOwnBranch } from './migrate.ts';
export { startOwnBranch } from './start.ts';
export { moveToCode } from './way-back.ts';
