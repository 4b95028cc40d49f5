export {
  BUILD,
  DamagedCache,
  fileNameFor,
  readCacheFile,
  removeCacheFolder,
  userCacheFolder,
  writeCacheFile,
} from '@yurtle-kanban/store/cache';
