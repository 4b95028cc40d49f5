import { BlockList, isIP } from 'node:net';
import { KanbanError } from '@yurtle-kanban/board';
import type { Environment } from '@yurtle-kanban/store';

const PORTS: Record<string, string> = { 'http:': '80', 'https:': '443' };

export function namesProxy(env: Environment): boolean {
  return ['http', 'https', 'all'].some((scheme) => setting(env, scheme));
}

/** The proxy for an address, by the rules of curl. Undefined for a direct request. */
export function proxyFor(url: URL, env: Environment): URL | undefined {
  const scheme = [url.protocol.slice(0, -1), 'all'].find((each) => setting(env, each));
  const exceptions = setting(env, 'no')
    .toLowerCase()
    .split(/[\s,]+/);
  if (!scheme || exceptions.some((entry) => entry && covers(entry, url))) return undefined;
  const written = setting(env, scheme);
  const proxy = URL.parse(written.includes('://') ? written : `http://${written}`);
  if (proxy && proxy.protocol in PORTS) return proxy;
  // The value is not shown, as it may hold a password.
  throw new KanbanError('invalid_config', `${scheme.toUpperCase()}_PROXY must be an http or https address`);
}

function setting(env: Environment, name: string): string {
  return (env[`${name}_proxy`] || env[`${name.toUpperCase()}_PROXY`] || '').trim();
}

/** An entry is `*`, a name with all that is under it, an IP address or a range, and may end in a port. */
function covers(entry: string, url: URL): boolean {
  if (entry === '*') return true;
  const [, place = entry, port] = (!isIP(entry) && /^(.+):(\d+)$/.exec(entry)) || [];
  if (port && port !== (url.port || PORTS[url.protocol])) return false;
  const bare = (name: string): string => name.replace(/^\*?\.|\.$|[[\]]/g, '');
  const [host, name] = [bare(url.hostname), bare(place)];
  return isIP(host) ? isInRange(host, name) : host === name || host.endsWith(`.${name}`);
}

function isInRange(address: string, range: string): boolean {
  const [family, width] = isIP(address) === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const);
  const [start = '', bits = String(width)] = range.split('/');
  if (isIP(start) !== isIP(address) || !/^\d+$/.test(bits) || Number(bits) > width) return false;
  const list = new BlockList();
  list.addSubnet(start, Number(bits), family);
  return list.check(address, family);
}
