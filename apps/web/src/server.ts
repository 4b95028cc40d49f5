import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { noBoardIn } from '@yurtle-kanban/board';
import { KanbanError, KanbanService, type OpenOptions } from '@yurtle-kanban/core';
import { cloneToServe, findProject, followRemote, recordingForTeam } from '@yurtle-kanban/core/access';
import { ChangeFeed } from '@yurtle-kanban/core/live';
import { Door } from './access/door.ts';
import { type ExposureOptions, exposureOf, listeningUrl } from './access/exposure.ts';
import { openSharing } from './access/sharing.ts';
import { createApp } from './app.ts';
import type { WritePolicy } from './backend.ts';
import { readAssets } from './http/assets.ts';
import { Stopping } from './http/stopping.ts';
import { noteWarning } from './http/warnings.ts';
import type { McpHandler } from './routes/mcp.ts';

export interface ServerOptions extends OpenOptions, WritePolicy, ExposureOptions {
  /** Requests a minute for each key. By default 6000. */
  rate?: number | undefined;
  /** A repository to clone into the folder first. With this or with keys, writes are pushed unless `push` says otherwise. */
  clone?: string | undefined;
  /** 0 takes any free port. By default 4747, or the next one that is free. */
  port?: number | undefined;
  /** The folder that `buildClient` wrote. By default the one beside the bundle. */
  assets?: string | undefined;
  /** What `/openapi.json` gives as the version. */
  version?: string | undefined;
  /** Without it there is no `/mcp`. */
  mcp?: McpHandler | undefined;
}

export interface WebServer {
  /** Where it listens. */
  url: string;
  openBrowser(): Promise<void>;
  /** Lets the requests in hand finish, then stops. */
  close(): Promise<void>;
}

const DEFAULT_PORTS = Array.from({ length: 20 }, (_, index) => 4747 + index);
/** A query travels in the address, and may be longer than Node's 16 KiB. */
const MAX_HEADER_BYTES = 2 ** 18;
const GRACE_MS = 2000;
/** Longer than clients and proxies keep a connection, so that none sends a write just as we close it. */
const KEEP_ALIVE_MS = 75_000;
/** About two pushes' worth. More would only wait longer. */
const MOST_WAITING_WRITES = 256;

/** Serves the board that holds a folder: to this machine, or to those who have a key. */
export async function startServer(start: string, options: ServerOptions = {}): Promise<WebServer> {
  const {
    port,
    assets = join(import.meta.dirname, 'web'),
    readOnly,
    commit,
    clone,
    push,
    version,
    mcp,
    ...openOptions
  } = options;
  const exposure = exposureOf(options);
  const folder = clone === undefined ? start : await cloneToServe(clone, start);
  const warn = options.onWarning ?? process.emitWarning;
  const onWarning = (message: string): void => {
    noteWarning(message);
    warn(message);
  };
  const service = await KanbanService.open(folder, { mostWaiting: MOST_WAITING_WRITES, ...openOptions, onWarning });
  if (!(await service.load()).exists) throw noBoardIn(service.root);

  const changes = new ChangeFeed(service, warn);
  const isPast = options.at !== undefined;
  const isForTeam = !isPast && (exposure.needsKeys || clone !== undefined);
  const recording = isForTeam ? await recordingForTeam(service, { commit, push }) : { commit, push };
  const policy = { ...recording, readOnly: readOnly || isPast };
  const project = findProject(folder, options.env ?? process.env);
  const door = exposure.needsKeys ? new Door(project, exposure, { ...options, warn }) : undefined;
  if (door && !door.keys.list().some(({ status }) => status === 'active'))
    warn(`Nobody has a key yet. In ${service.root}, run: yurtle-kanban keys create NAME --scope admin`);
  const sharing = openSharing(project, door ?? new Door(project, exposure, { warn }), { ...options, warn });
  const stopping = new Stopping();
  const app = await createApp(
    { stopping, service, exposure, door, sharing, changes, policy, warn },
    readAssets(assets),
    {
      version,
      mcp,
    },
  );
  const [settings, listener] = [
    { maxHeaderSize: MAX_HEADER_BYTES, keepAliveTimeout: KEEP_ALIVE_MS, ...exposure.tls },
    getRequestListener(app.fetch),
  ];
  const server = exposure.tls ? createTlsServer(settings, listener) : createServer(settings, listener);
  await listen(server, exposure.host, port === undefined ? DEFAULT_PORTS : [port]);
  const url = listeningUrl(exposure, (server.address() as AddressInfo).port);
  sharing.start(exposure.publicUrl?.href ?? url);
  const following = isForTeam && (recording.push || clone !== undefined) ? followRemote(service, warn) : undefined;
  return {
    url,
    openBrowser: async () => void (await (await import('open')).default(exposure.publicUrl?.href ?? url)),
    async close() {
      changes.close();
      sharing.stop();
      const sweep = setInterval(() => server.closeIdleConnections(), 20);
      const closed = once(server.close(), 'close');
      await stopping.finish();
      const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await closed;
      clearInterval(sweep);
      clearTimeout(deadline);
      await following?.stop();
      await service.close();
    },
  };
}

async function listen(server: Server, host: string, ports: readonly number[]): Promise<void> {
  for (const port of ports) {
    try {
      await once(server.listen(port, host), 'listening');
      return;
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException;
      if (['EADDRNOTAVAIL', 'ENOTFOUND', 'EAI_AGAIN', 'EINVAL'].includes(code ?? '')) {
        const hint = 'Give one of its own to --host, or 0.0.0.0 for all of them.';
        throw new KanbanError('invalid_input', `${host} is no address of this machine`, { hint, cause });
      }
      if (code !== 'EADDRINUSE' && code !== 'EACCES') throw cause;
      if (port !== ports.at(-1)) continue;
      const reason = code === 'EACCES' ? 'needs more rights than this user has' : 'is in use';
      throw new KanbanError('io_failed', `Port ${port} ${reason}`, {
        hint: 'Choose another with --port. Port 0 takes any free one.',
        cause,
      });
    }
  }
}
