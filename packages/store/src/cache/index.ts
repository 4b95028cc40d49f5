export { BUILD, readCacheFile, removeCacheFolder, writeCacheFile } from './cache-file.ts';
export type { Derivation } from './derived.ts';
export { fileNameFor, userCacheFolder } from './places.ts';
export { Table } from './table.ts';
