import { once } from 'node:events';
import { createReadStream, existsSync, lstatSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { makeFolder } from '@yurtle-kanban/testing';
import { create } from 'tar';
import { readManifest, root } from '../src/workspace.mjs';

const INSTALLED = join(root, 'node_modules/.pnpm');

/** An npm registry on loopback that serves the packages installed in this checkout, so that tests download nothing. */
export async function startLocalRegistry() {
  const downloaded = new Set();
  const server = createServer((request, response) => {
    const [name, version] = decodeURIComponent(request.url.slice(1))
      .replace(/\.tgz$/, '')
      .split('/-/');
    const copies = installedCopies(name);
    if (copies.size === 0) return response.writeHead(404).end('{}');
    if (!version) return response.end(JSON.stringify(packument(name, copies, url)));
    downloaded.add(name);
    tarballOf(copies.get(version)).pipe(response);
  });
  // Packing blocks this process for a while, and the connections must outlast that.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  return { url, downloaded, close: () => server.close() };
}

/** Folders by version. */
function installedCopies(name) {
  const folders = readdirSync(INSTALLED)
    .map((entry) => join(INSTALLED, entry, 'node_modules', name))
    .filter((folder) => existsSync(join(folder, 'package.json')) && !lstatSync(folder).isSymbolicLink());
  return new Map(folders.map((folder) => [readManifest(folder).version, folder]));
}

function packument(name, copies, url) {
  const versions = [...copies].map(([version, folder]) => [
    version,
    { ...readManifest(folder), dist: { tarball: `${url}${name}/-/${version}.tgz` } },
  ]);
  return { name, 'dist-tags': { latest: versions.at(-1)[0] }, versions: Object.fromEntries(versions) };
}

function tarballOf(folder) {
  // pnpm hard-links equal files. tar would store them as links, which npm does not unpack.
  const linkCache = Object.assign(new Map(), { get: () => undefined });
  const entries = readdirSync(folder).filter((name) => name !== 'node_modules');
  const file = join(makeFolder(), 'package.tar');
  create({ cwd: folder, prefix: 'package', linkCache, sync: true, file }, entries);
  return createReadStream(file);
}
