import { join } from 'node:path';
import { type Project, statIfPresent } from '@yurtle-kanban/store';
import {
  fileNameFor,
  readCachedJson,
  type Stamp,
  settledStamp,
  stampHolds,
  writeCachedJson,
} from '@yurtle-kanban/store/cache';
import { isLocal, locate } from './locate.ts';
import { messageOf } from './message.ts';
import type { Location, Manifest, Surroundings, Surveyed } from './model.ts';
import { trustedHash } from './trust.ts';

const TRUST = 'Read it, then run: yurtle-kanban plugins trust';

/** What a plugin's files came to, and the times by which to tell that they are still the same. */
interface Seen {
  entry: string;
  /** The hash that was trusted then. Only files that had it were run. */
  trusted: string;
  stamps: [path: string, stamp: Stamp | null][];
  hash: string;
  ontologies: string[];
  manifest?: Manifest;
}

/** Finds a plugin and says what it adds. While its files stay the same, that runs none of its code. */
export async function inspect(project: Project, source: string, { shipped }: Surroundings): Promise<Surveyed> {
  const cacheFile = join(project.cacheFolder, 'plugins', fileNameFor(source));
  try {
    const load = Object.hasOwn(shipped, source) && shipped[source];
    if (load) return { source, state: 'ready', manifest: await shippedManifest(load, cacheFile) };
    const location = locate(source, project.root);
    if (!location) return { source, state: 'missing', problem: whyMissing(source) };
    const trusted = trustedHash(project, source);
    if (!trusted) return { source, state: 'untrusted', problem: `This clone does not trust it yet. ${TRUST}` };
    const { hash, ontologies, manifest } = await seenAt(location, trusted, cacheFile);
    if (hash !== trusted || !manifest)
      return { source, state: 'changed', problem: `Its files have changed since this clone trusted it. ${TRUST}` };
    return { source, state: 'ready', manifest, files: { location, hash, ontologies } };
  } catch (error) {
    return { source, state: 'broken', problem: messageOf(error) };
  }
}

async function shippedManifest(load: () => Promise<unknown>, cacheFile: string): Promise<Manifest> {
  const known = readCachedJson<Manifest>(cacheFile);
  if (known) return known;
  const manifest = (await import('./manifest.ts')).manifestOf(await load());
  writeCachedJson(cacheFile, manifest);
  return manifest;
}

async function seenAt(location: Location, trusted: string, cacheFile: string): Promise<Seen> {
  const known = readCachedJson<Seen>(cacheFile);
  if (known?.entry === location.entry && known.trusted === trusted && known.stamps.every(holds)) return known;

  const now = Date.now();
  const { hash, stats, ontologies } = (await import('./fingerprint.ts')).fingerprintOf(location);
  const stamps = [...stats].map(([path, each]): Seen['stamps'][0] => [path, settledStamp(each, now) ?? null]);
  const seen: Seen = { entry: location.entry, trusted, stamps, hash, ontologies };
  if (hash === trusted) {
    const [{ importPlugin }, { manifestOf }] = await Promise.all([import('./import.ts'), import('./manifest.ts')]);
    seen.manifest = (known?.hash === hash && known.manifest) || manifestOf(await importPlugin(location.entry, hash));
  }
  writeCachedJson(cacheFile, seen);
  return seen;
}

function holds([path, stamp]: Seen['stamps'][0]): boolean {
  const stats = stamp && statIfPresent(path);
  return stamp && stats ? stampHolds(stamp, 0, stats) : false;
}

function whyMissing(source: string): string {
  return isLocal(source)
    ? 'This checkout has no such file, or folder with an index.mjs'
    : `It is not installed. Install it with: npm install ${source}`;
}
