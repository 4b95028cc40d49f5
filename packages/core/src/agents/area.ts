import type { InstallAgentsInput } from '@yurtle-kanban/board/agents';
import type { CloseInput, Closing } from '@yurtle-kanban/board/pull-requests';
import type { BoardStore, WriteOptions, WriteResult } from '@yurtle-kanban/store';

const operations = (): Promise<typeof import('@yurtle-kanban/board/agents')> => import('@yurtle-kanban/board/agents');

/** Setting up a project for agents, and acting for its forge. */
export class AgentsArea {
  readonly #store: BoardStore;

  constructor(store: BoardStore) {
    this.#store = store;
  }

  /** Writes the theme's skills to `.claude/skills/`. One that was edited is left alone. */
  async installSkills(): Promise<WriteResult> {
    return this.#store.write((await operations()).installSkills, {}, { push: false });
  }

  /** Adds a marked block to `AGENTS.md` or `CLAUDE.md`, and the MCP server to `.mcp.json`. */
  async install(input: InstallAgentsInput = {}): Promise<WriteResult> {
    return this.#store.write((await operations()).installAgents, input, { push: false });
  }

  async uninstall(): Promise<WriteResult> {
    return this.#store.write((await operations()).uninstallAgents, {}, { push: false });
  }

  /** Moves the items that a merged pull request closes, in one commit that is pushed unless `options` says not to. */
  async closeFromPullRequest(input: CloseInput, options: WriteOptions = {}): Promise<WriteResult<Closing[]>> {
    const { closeFromPullRequest } = await import('@yurtle-kanban/board/pull-requests');
    return this.#store.write(closeFromPullRequest, input, {
      ...options,
      push: options.push ?? options.commit !== false,
    });
  }
}
