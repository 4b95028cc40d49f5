export { ENGINE_PARAMS } from '../graph/options.ts';
export { describeEntry, type EntryJson } from './describe.ts';
export { type Entry, isWrite, type RunOptions } from './entry.ts';
export { ENTRY_NAMES, type EntryName, type Input, loadEntry, type Outcome, requireEntryName } from './names.ts';
export { loadEntries, loadOffered, offeredOnly, refuseWithheld } from './surfaces.ts';
