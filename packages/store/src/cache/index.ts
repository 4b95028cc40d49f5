export {
  BUILD,
  readCachedJson,
  readCacheFile,
  removeCacheFile,
  removeCacheFolder,
  writeCachedJson,
  writeCacheFile,
} from './cache-file.ts';
export type { Derivation } from './derivation.ts';
export { DerivedCache } from './derived.ts';
export { DamagedCache } from './paged-file.ts';
export { fileNameFor, userCacheFolder } from './places.ts';
export { type Stamp, settledStamp, stampHolds } from './stamp.ts';
export { Table } from './table.ts';
