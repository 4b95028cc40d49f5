import type { InstallAgentsInput, UninstallAgentsInput } from '@yurtle-kanban/board/agents';
import type { CloseInput, Closing } from '@yurtle-kanban/board/pull-requests';
import type { WriteOptions, WriteResult } from '@yurtle-kanban/store';
import type { Backing } from '../backing.ts';
import { Methods } from '../catalogue/methods.ts';

/** Setting up a project for agents, and acting for its forge. */
export class AgentsArea {
  readonly #run: Methods;

  constructor(backing: Backing) {
    this.#run = new Methods(backing);
  }

  /** Writes the theme's skills to `.claude/skills/`. One that was edited is left alone. */
  installSkills(): Promise<WriteResult> {
    return this.#run.answer('agents.skills', {});
  }

  /** Writes the MCP server, instructions, skills and hooks of each host that is named or found. */
  install(input: InstallAgentsInput = {}): Promise<WriteResult<unknown>> {
    return this.#run.answer('agents.install', input);
  }

  uninstall(input: UninstallAgentsInput = {}): Promise<WriteResult> {
    return this.#run.answer('agents.uninstall', input);
  }

  /** Moves the items that a merged pull request closes, in one commit that is pushed unless `options` says not to. */
  closeFromPullRequest(input: CloseInput, options: WriteOptions = {}): Promise<WriteResult<Closing[]>> {
    return this.#run.answer('close-from-pr', input, options);
  }
}
