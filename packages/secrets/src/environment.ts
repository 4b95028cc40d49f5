import type { BoardStore, Environment } from '@yurtle-kanban/store';
import { withSecrets } from '@yurtle-kanban/worklog/redact';
import { KEY_VARIABLE } from './names.ts';

const CREDENTIAL = /(TOKEN|KEY|SECRET|PASSWORD)$/i;
const STEERING = [
  /^(SHELL(OPTS)?|ENV|IFS|PS\d|PROMPT_COMMAND|EDITOR|VISUAL|PAGER|BROWSER|COMSPEC|PATHEXT|TE?MP(DIR)?|ZDOTDIR|CC|CXX)$/i,
  /^(USERPROFILE|(LOCAL)?APPDATA|SYSTEMROOT|GOPROXY|KUBECONFIG|DOCKER_HOST|(CURL|REQUESTS|AWS)_CA_BUNDLE)$/i,
  /^(LD_|DYLD_|BASH|GIT_|SSH_|NODE_(?!ENV$)|NPM_CONFIG_|YARN_|PIP_|PYTHON|PERL|RUBY|DOTNET_|(OPEN)?SSL_|XDG_|YURTLE_)/i,
  /(PATH|HOME|_PROXY|_OPTIONS|_OPTS|FLAGS|ASKPASS)$/i,
];

/** Whether a variable decides which code a program loads, or whom it talks through. */
export function steersPrograms(name: string): boolean {
  return !CREDENTIAL.test(name) && STEERING.some((pattern) => pattern.test(name));
}

/** What a program gets: these secrets, and not the key, which would open all the others. */
export async function environmentWith(store: BoardStore, names: readonly string[] = []): Promise<Environment> {
  const { [KEY_VARIABLE]: _key, ...env } = store.env;
  return names.length > 0 ? withSecrets(env, await (await import('./read.ts')).readSecrets(store, names)) : env;
}
