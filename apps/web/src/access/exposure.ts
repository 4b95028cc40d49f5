import { readFileSync } from 'node:fs';
import { isIPv6 } from 'node:net';
import { createSecureContext } from 'node:tls';
import { KanbanError } from '@yurtle-kanban/core';
import { isLoopback } from '@yurtle-kanban/remote';

export interface ExposureOptions {
  /** The address to listen on. Beyond loopback it needs keys, and TLS here or at a proxy. */
  host?: string | undefined;
  /** Ask for keys on loopback too. */
  auth?: boolean | undefined;
  /** Paths of PEM files. */
  tlsCert?: string | undefined;
  tlsKey?: string | undefined;
  /** A proxy in front ends TLS, and says who its client is in `X-Forwarded-For`. */
  behindProxy?: boolean | undefined;
  /** The address that clients use. */
  publicUrl?: string | undefined;
}

/** Who can reach the server, and how. */
export interface Exposure {
  host: string;
  needsKeys: boolean;
  tls: { cert: Buffer; key: Buffer } | undefined;
  behindProxy: boolean;
  publicUrl: URL | undefined;
}

/** Refuses every choice by which a key would cross a network in the clear. */
export function exposureOf(options: ExposureOptions): Exposure {
  const { host = '127.0.0.1', auth = false, tlsCert, tlsKey, behindProxy = false } = options;
  const publicUrl = options.publicUrl === undefined ? undefined : readPublicUrl(options.publicUrl);
  if (host.trim() === '') throw usage('--host is blank', 'Give an address, such as 0.0.0.0 for all of them.');
  if ((tlsCert === undefined) !== (tlsKey === undefined)) throw usage('--tls-cert and --tls-key go together');
  if (behindProxy && !publicUrl) throw usage('--behind-proxy needs --public-url', 'That is the address of the proxy.');
  const isShared = !isLoopback(host) || (publicUrl !== undefined && !isLoopback(publicUrl.hostname));
  if (isShared && tlsCert === undefined && !behindProxy) {
    throw usage(
      'Keys would travel to other machines in the clear',
      'Give --tls-cert and --tls-key, or --behind-proxy and --public-url.',
    );
  }
  if (isShared && publicUrl?.protocol === 'http:')
    throw usage(`Keys would travel to ${publicUrl.host} in the clear`, 'Give a --public-url that starts with https.');
  const tls = tlsCert !== undefined && tlsKey !== undefined ? readTls(tlsCert, tlsKey) : undefined;
  return {
    host: host.replace(/^\[(.*)\]$/, '$1'),
    needsKeys: auth || isShared || behindProxy,
    tls,
    behindProxy,
    publicUrl,
  };
}

/** Where it listens. For all addresses, that is given as the one that works on this machine. */
export function listeningUrl({ host, tls }: Exposure, port: number): string {
  const name = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `${tls ? 'https' : 'http'}://${isIPv6(name) ? `[${name}]` : name}:${port}/`;
}

function readPublicUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url;
  throw usage('--public-url should be a scheme and a host, with no path', 'Such as https://board.example.com');
}

function readTls(certPath: string, keyPath: string): Exposure['tls'] {
  try {
    const tls = { cert: readFileSync(certPath), key: readFileSync(keyPath) };
    if (tls.cert.length === 0 || tls.key.length === 0) throw new Error('A file is empty');
    createSecureContext(tls);
    return tls;
  } catch (cause) {
    throw new KanbanError('invalid_input', `The TLS certificate and key cannot be used: ${(cause as Error).message}`, {
      hint: 'Both are PEM files, and the key has no passphrase.',
      cause,
    });
  }
}

function usage(message: string, hint?: string): KanbanError {
  return new KanbanError('usage', message, { hint });
}
