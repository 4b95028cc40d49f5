import { KanbanError } from '@yurtle-kanban/board';
import type { Actor } from '@yurtle-kanban/board/operations';
import { gitUserName } from './cache/user-name.ts';
import type { Environment, Project } from './project.ts';

/** The name given, else `YURTLE_AGENT`. */
function namedAgent(given: string | undefined, env: Environment): string | undefined {
  const name = (given ?? env.YURTLE_AGENT)?.trim();
  if (name === undefined || (name !== '' && !/\p{Cc}/u.test(name) && name.isWellFormed())) return name;
  const origin = given === undefined ? 'YURTLE_AGENT' : "The agent's name";
  throw new KanbanError('invalid_input', `${origin} ${name ? 'holds a control character' : 'is blank'}`, {
    hint: 'Give a name, or leave it unset to act as the git user.',
  });
}

/** A named agent, else git's user, else the login name. */
export async function resolveActor(given: string | undefined, env: Environment, project: Project): Promise<Actor> {
  const agent = namedAgent(given, env);
  if (agent) return { name: agent, isAgent: true };
  const name = (await gitUserName(project)) ?? (env.USER || env.LOGNAME || env.USERNAME || 'unknown');
  return { name: name.replace(/\p{Cc}+/gu, ' '), isAgent: false };
}
