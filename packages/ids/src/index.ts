export { IdError, type IdErrorCode } from './errors.ts';
export { ALLOCATIONS_FILE, type Files, REMOVED_FOLDER } from './files.ts';
export { idAfter, idKey, isPrefix, looksLikeId, numericId, requireId, requirePrefix, sameId, splitId } from './id.ts';
export { foldIds, idsIn, wordsWithIds } from './mentions.ts';
export { type Reserver, readAllocations, reservedIds, withReservations } from './reservations.ts';
export {
  type Here,
  type IdHolder,
  nextFreeId,
  refuseTaken,
  removedFiles,
  type TakenElsewhere,
  takenIn,
  withHighestId,
} from './taken.ts';
