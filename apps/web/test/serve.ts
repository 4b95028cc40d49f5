import { configFile, type Files, makeFolder, makeRepository } from '@yurtle-kanban/testing';
import { onTestFinished } from 'vitest';
import { type ServerOptions, startServer } from '../src/index.ts';

/** Serves a folder until the test ends. Without `assets` the page is a blank one. */
export async function serveFolder(folder: string, options: ServerOptions = {}) {
  const assets = options.assets ?? makeFolder({ 'index.html': '<!doctype html>' });
  const server = await startServer(folder, { port: 0, onWarning() {}, ...options, assets });
  onTestFinished(() => server.close());
  const address = (path: string) => new URL(path, server.url).href;
  const call = async (method: string, path: string, body?: unknown) => {
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch(address(path), { method, headers, body: JSON.stringify(body) });
    return { status: response.status, json: await response.json() };
  };
  return { folder, address, call, get: async (path: string) => (await call('GET', path)).json };
}

export function serveBoard(files: Files, options?: ServerOptions) {
  return serveFolder(makeRepository({ ...configFile(), ...files }), options);
}

export const TWO_BOARDS = {
  '.kanban/config.yaml': `version: "2.0"
boards:
  - { name: product, preset: software, path: kanban-work/ }
  - { name: research, preset: hdd, path: research/ }
`,
  'research/H1.1.md': '---\nid: H1.1\ntitle: Caching halves the wait\ntype: hypothesis\nstatus: draft\n---\n',
  'research/EXPR-1.md': '---\nid: EXPR-1\ntitle: Try a cache\ntype: experiment\nstatus: draft\nhypothesis: H1.1\n---\n',
};
