import { type Stats, statfsSync, statSync } from 'node:fs';
import { unlessMissing } from './failures.ts';
import { folded } from './names.ts';
import { realPath } from './paths.ts';
import { isLinux } from './platform.ts';

/** ext, XFS, Btrfs, tmpfs, overlay, ZFS and F2FS. */
const LOCAL_FILE_SYSTEMS = new Set([0xef53, 0x58465342, 0x9123683e, 0x01021994, 0x794c7630, 0x2fc12fc1, 0xf2f52010]);

/** Whether the kernel sees every change to a folder. A network or shared folder can change without a word. */
export function isOnLocalDisk(folder: string): boolean {
  return isLinux() && LOCAL_FILE_SYSTEMS.has(statfsSync(folder).type);
}

/** Equal for two paths only if they lead to one folder. */
export function folderIdentity(path: string, { dev, ino }: Stats): string {
  // Some file systems give no ID, and NTFS gives neighbours IDs so large that they round to the same number.
  return ino > 0 && Number.isSafeInteger(ino) ? `${dev} ${ino}` : realPath(path);
}

/** A file's or folder's ID with all its 64 bits, which changes when it is replaced. */
export function exactFileId(path: string): bigint | undefined {
  return unlessMissing(() => statSync(path, { bigint: true, throwIfNoEntry: false })?.ino);
}

/** Whether the disk takes two spellings for the name of one file that is there. */
export function isOneFile(a: string, b: string): boolean {
  return folded(a) === folded(b) && exactFileId(a) !== undefined && exactFileId(a) === exactFileId(b);
}

/** Windows has no user IDs, and gives 0 for every file. */
export function isOwnedByUser(path: string): boolean {
  return statSync(path).uid === (process.getuid?.() ?? 0);
}
