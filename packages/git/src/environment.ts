/** A caller that is itself a git hook has these set, and they would point our commands at its repository. */
const INHERITED_LOCATION = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE', 'GIT_COMMON_DIR', 'GIT_PREFIX'];

const NO_PROMPTS = {
  GIT_TERMINAL_PROMPT: '0',
  GCM_INTERACTIVE: 'never',
  SSH_ASKPASS: '',
  SSH_ASKPASS_REQUIRE: 'never',
};

/**
 * The lock tickets that this process holds or was handed. They are handed on to git, so that a git hook which writes
 * to the board does not wait for the very process that is waiting for it.
 */
export const ownTickets: Set<string> = new Set(process.env.YURTLE_LOCK_TICKETS?.split(' '));

export function gitEnvironment(extra: Record<string, string> = {}): NodeJS.ProcessEnv {
  // LANGUAGE keeps git's messages in the English that we match, while the user's hooks keep their locale.
  const env: NodeJS.ProcessEnv = { ...process.env, ...NO_PROMPTS, LANGUAGE: 'C' };
  env.YURTLE_LOCK_TICKETS = [...ownTickets].join(' ');
  for (const name of INHERITED_LOCATION) delete env[name];
  return { ...env, ...extra };
}
