// Both come from the user and never from the board, where anyone who can push could redirect a token.
import { execFile } from 'node:child_process';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { KanbanError } from '@yurtle-kanban/plugins';

export type Environment = Readonly<Record<string, string | undefined>>;

export function apiAddress(env: Environment): URL {
  const given = env.GITHUB_API_URL?.trim() || 'https://api.github.com';
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password && !url.search) return url;
  throw new KanbanError('invalid_input', 'GITHUB_API_URL is not a plain http or https address', {
    hint: 'Enterprise Server has https://HOST/api/v3. For github.com, leave it unset.',
  });
}

/** Without a token, a public repository can still be read. */
export async function findToken(env: Environment, { host }: URL): Promise<string | undefined> {
  const isCloud = /^api\.(?:github\.com|.+\.ghe\.com)$/.test(host);
  const names = [...(isCloud ? [] : ['GH_ENTERPRISE_TOKEN']), 'GH_TOKEN', 'GITHUB_TOKEN'];
  const name = names.find((each) => env[each]?.trim());
  if (!name) return tokenOfGh(env, isCloud ? host.slice('api.'.length) : host);
  const token = env[name]?.trim() ?? '';
  // `fetch` would repeat a bad header in its error.
  if (/^[!-~]+$/.test(token)) return token;
  throw new KanbanError('invalid_input', `${name} holds characters that no token has`);
}

async function tokenOfGh(env: Environment, host: string): Promise<string | undefined> {
  // Windows looks for a program in the working folder first, so that must not be the repository.
  const options = { cwd: dirname(process.execPath), env, timeout: 10_000, windowsHide: true };
  // It fails when gh is not installed or not signed in.
  const answer = await promisify(execFile)('gh', ['auth', 'token', '--hostname', host], options).catch(() => undefined);
  return answer?.stdout.trim() || undefined;
}
