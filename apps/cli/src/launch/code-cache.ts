import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { Script } from 'node:vm';
import {
  BUILD,
  fileNameFor,
  readCacheFile,
  removeCacheFolder,
  userCacheFolder,
  writeCacheFile,
} from '@yurtle-kanban/core/cache';
import { isOwnedByUser } from '@yurtle-kanban/system';

/** V8's compiled code for the chunks of one installation, kept in the user's cache folder. */
export class CodeCache {
  /** Undefined when the cache is not to be used. */
  readonly #folder: string | undefined;
  readonly #group: string;
  readonly #scripts = new Map<string, Script>();
  #isIncomplete = false;

  constructor(installation: string, group: string) {
    this.#group = group;
    const key = fileNameFor(`${installation} ${process.version} ${process.arch}`);
    const folder = join(userCacheFolder(process.env), 'code', key, BUILD);
    // With a blank HOME the folder would be in the checkout, where anyone could have put code.
    const isSafe = isAbsolute(folder) && isOwnFolder(folder);
    this.#folder = isSafe && !process.env.NODE_DISABLE_COMPILE_CACHE ? folder : undefined;
  }

  compile(filename: string, source: string): Script {
    const name = `${this.#group}-${basename(filename)}`;
    const cachedData = this.#folder ? readCacheFile(join(this.#folder, name)) : undefined;
    const script = new Script(source, { filename, ...(cachedData && { cachedData }) });
    this.#scripts.set(name, script);
    if (!cachedData || script.cachedDataRejected) this.#isIncomplete = true;
    return script;
  }

  /** V8 compiles a function when it is first called. So the first run of each command adds to the shared chunks too. */
  save(): void {
    if (!this.#folder || !this.#isIncomplete) return;
    // What is there is from the builds that this one replaced.
    if (!existsSync(this.#folder)) removeCacheFolder(dirname(this.#folder));
    for (const [name, script] of this.#scripts) writeCacheFile(join(this.#folder, name), script.createCachedData());
  }
}

/** Under sudo the home may be another user's. Their code must not run, and their cache must not become root's. */
function isOwnFolder(folder: string): boolean {
  if (existsSync(folder)) return isOwnedByUser(folder);
  return dirname(folder) !== folder && isOwnFolder(dirname(folder));
}
