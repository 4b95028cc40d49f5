export { ENGINE_PARAMS } from '../graph/options.ts';
export { SHIPPED } from '../plugins/shipped.ts';
export { describeEntry, type EntryJson } from './describe.ts';
export { type Entry, isWrite, type RunOptions, type Settings, type View } from './entry.ts';
export {
  ENTRY_NAMES,
  type EntryName,
  type Input,
  loadEntry,
  loadPluginEntries,
  type Outcome,
} from './names.ts';
export { loadEntries, loadOffered, offeredOnly, refuseWithheld, SURFACE_NAMES } from './surfaces.ts';
