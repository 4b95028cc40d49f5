import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { ours } from '../speed/measure.ts';

export interface Served {
  /** Gives the milliseconds that the answer took. Throws for a failure. */
  ask(method: string, path: string, body?: object): Promise<number>;
  residentMegabytes(): number;
  stop(): Promise<void>;
}

/** Starts a server with keys on loopback. */
export async function serve(cwd: string): Promise<Served> {
  const [node = '', ...create] = ours('keys', 'create', 'bench', '--scope', 'write', '--json');
  const { token } = JSON.parse(execFileSync(node, create, { cwd, encoding: 'utf8', stdio: 'pipe' }));
  const args = ours('serve', '--auth', '--push', '--port', '0', '--rate', '10000000', '--json').slice(1);
  const server = spawn(node, args, {
    cwd,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const { url } = JSON.parse(String((await once(server.stdout, 'data'))[0]));
  const agent = new Agent({ keepAlive: true });
  return {
    async ask(method, path, body) {
      const started = performance.now();
      const headers = {
        Authorization: `Bearer ${token}`,
        'Content-Type': 'application/json',
        'Idempotency-Key': randomUUID(),
      };
      const sent = request(new URL(path, url), { method, headers, agent }).end(body && JSON.stringify(body));
      const [response] = await once(sent, 'response');
      const text = Buffer.concat(await response.toArray()).toString();
      if (response.statusCode >= 300) throw new Error(`${method} ${path} gave ${response.statusCode}: ${text}`);
      return performance.now() - started;
    },
    residentMegabytes: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)])) / 1024,
    async stop() {
      agent.destroy();
      server.kill('SIGTERM');
      await once(server, 'exit');
    },
  };
}
