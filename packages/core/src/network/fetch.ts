import type { Environment } from '@yurtle-kanban/store';
import type { Dispatcher } from 'undici';
import { namesProxy, proxyFor } from './proxy.ts';

export type Fetch = (url: string | URL, init?: RequestInit) => Promise<Response>;

const dispatchers = new WeakMap<Environment, Dispatcher>();

/** Every outgoing request is made with this, since Node's own `fetch` ignores `HTTPS_PROXY` and `NO_PROXY`. */
export function fetchWith(env: Environment): Fetch {
  return async (url, init) => {
    if (!namesProxy(env)) return fetch(url, init);
    // A bad setting is named here, where `fetch` would only say that it failed.
    proxyFor(new URL(url), env);
    const { Agent, Pool, ProxyAgent, fetch: fetchThrough } = await import('undici');
    // The choice is made for each origin, so a redirect gets its own.
    const factory = (origin: string | URL, options: object): Dispatcher => {
      const proxy = proxyFor(new URL(origin), env);
      // Many proxies open tunnels only to port 443, so plain HTTP is sent as it is.
      return proxy ? new ProxyAgent({ uri: proxy.href, proxyTunnel: false }) : new Pool(origin, options);
    };
    const dispatcher = dispatchers.get(env) ?? new Agent({ factory });
    dispatchers.set(env, dispatcher);
    return (await fetchThrough(url, { ...(init as object), dispatcher })) as unknown as Response;
  };
}
