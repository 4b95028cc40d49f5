export { BUILD, readCacheFile, removeCacheFolder, writeCacheFile } from './cache-file.ts';
export { fileNameFor, userCacheFolder } from './places.ts';
