import type { Environment } from '@yurtle-kanban/store';

export const KEY_VARIABLE = 'YURTLE_AGE_KEY';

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

/** For a program that is handed secrets by name: the key would open all the others. */
export function withoutKey(env: Environment): Environment {
  const { [KEY_VARIABLE]: _key, ...rest } = env;
  return rest;
}
