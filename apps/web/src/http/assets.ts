import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { KanbanError } from '@yurtle-kanban/core';
import { LINK_PATH } from '@yurtle-kanban/sharing/address';
import { Hono } from 'hono';
import { etag } from 'hono/etag';
import { getMimeType } from 'hono/utils/mime';
import { PAGES } from '../contract.ts';

/** The built page's files by name. They are read once, so that no request ever names a path on disk. */
export type Assets = ReadonlyMap<string, Uint8Array<ArrayBuffer>>;

export function readAssets(folder: string): Assets {
  if (!existsSync(join(folder, 'index.html'))) {
    throw new KanbanError('unavailable', `The web page is missing from ${folder}`, {
      hint: 'Install yurtle-kanban again. In a checkout, run: npm run build',
    });
  }
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
}

export function isPagePath(path: string): boolean {
  return Object.values<string>(PAGES).includes(path) || path.startsWith(LINK_PATH);
}

export function assetRoutes(assets: Assets): Hono {
  const routes = new Hono();
  for (const [name, bytes] of assets) {
    const paths = name === 'index.html' ? Object.values(PAGES) : [`/assets/${name}`];
    const headers = { 'Content-Type': getMimeType(name) ?? 'application/octet-stream', 'Cache-Control': 'no-cache' };
    routes.on('GET', paths, etag(), (c) => c.body(bytes, 200, headers));
  }
  return routes;
}
