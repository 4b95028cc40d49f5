// A partial clone lacks files, and git fetches each one that it misses in a round trip of its own.
import { query, tryQuery } from './query.ts';
import { unreachable } from './remote-faults.ts';
import { settingsText } from './remotes.ts';
import type { Repository } from './repository.ts';

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--no-recurse-submodules', '--stdin'];

export function isPartial(repository: Repository): boolean {
  return /^\s*(promisor\s*=\s*true|partialclone\s*=)/im.test(settingsText(repository));
}

/** Fetches those of the blobs that a partial clone lacks, all at once. */
export function fetchMissing(repository: Repository, hashes: readonly string[]): void {
  if (hashes.length === 0 || !isPartial(repository)) return;
  // With --missing, git leaves out what it lacks instead of fetching it.
  const listing = ['rev-list', '--objects', '--no-object-names', '--missing=allow-any', '--ignore-missing', '--stdin'];
  const present = new Set(
    query(repository, listing, `${hashes.join('\n')}\n`)
      .toString()
      .split('\n'),
  );
  const missing = [...new Set(hashes)].filter((hash) => !present.has(hash));
  if (missing.length === 0) return;

  const keys = '^(remote\\..+\\.promisor|extensions\\.partialclone)$';
  const settings = query(repository, ['config', '--get-regexp', keys]).toString();
  const remotes = Array.from(
    settings.matchAll(/^(?:remote\.(.+)\.promisor true|\S+clone (.+))$/gm),
    (m) => m[1] ?? m[2],
  );
  let failure: Error | undefined;
  for (const remote of new Set(remotes)) {
    const args = ['-c', 'fetch.negotiationAlgorithm=noop', ...FETCH, '--filter=blob:none', '--', remote ?? ''];
    const { status, stderr } = tryQuery(repository, args, `${missing.join('\n')}\n`);
    if (status === 0) return;
    failure ??= unreachable(remote ?? '', { status: status ?? 1, stderr: String(stderr) });
  }
  if (failure) throw failure;
}
