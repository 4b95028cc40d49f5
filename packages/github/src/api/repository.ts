import { KanbanError } from '@yurtle-kanban/plugins';
import * as z from 'zod/mini';
import { Client, type Connection, notGitHub, Refusal, TOKEN_HINT, unless } from './client.ts';
import { COMMENT, type Comment, ISSUE, type Issue, LABEL, MILESTONE, type Milestone, USER } from './shapes.ts';

/** The issues of one repository. */
export class Repository {
  readonly name: string;
  readonly client: Client;
  readonly #address: URL;
  readonly #insiders = new Map<string, boolean>();
  #path: string;
  #milestones: Milestone[] | undefined;

  constructor(connection: Connection, name: string) {
    this.name = name;
    this.client = new Client(connection);
    this.#address = connection.address;
    this.#path = `/repos/${name}`;
  }

  /** Oldest first, so that an issue which is opened meanwhile shifts no page. */
  async issues(): Promise<Issue[]> {
    try {
      return await this.issuesAt('/issues', 'state=all&sort=created&direction=asc');
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const renamed = /\/repositories\/\d+/.exec(error.location ?? '')?.[0];
      if (!renamed || renamed === this.#path)
        throw new KanbanError('not_found', `The issues of ${this.name} cannot be read: ${error.message}`, {
          hint: `Check the name. ${TOKEN_HINT}`,
        });
      this.#path = renamed;
      return this.issues();
    }
  }

  async newestIssues(): Promise<Issue[]> {
    const rows = await this.#ask(z.array(ISSUE), 'GET', '/issues?state=all&sort=created&direction=desc&per_page=30');
    return rows.filter((row) => !row.pull_request);
  }

  async issuesAt(path: string, query?: string): Promise<Issue[]> {
    const rows = await this.#list(ISSUE, path, query);
    return [...new Map(rows.filter((row) => !row.pull_request).map((row) => [row.number, row])).values()];
  }

  issue(number: number): Promise<Issue> {
    return this.#ask(ISSUE, 'GET', `/issues/${number}`);
  }

  /** Without a number, those of all issues and pull requests. */
  comments(number?: number): Promise<Comment[]> {
    return this.#list(COMMENT, number ? `/issues/${number}/comments` : '/issues/comments');
  }

  create(fields: object): Promise<Issue> {
    return this.#ask(ISSUE, 'POST', '/issues', fields);
  }

  update(number: number, fields: object): Promise<Issue> {
    return this.#ask(ISSUE, 'PATCH', `/issues/${number}`, fields);
  }

  async addLabels(number: number, labels: readonly string[]): Promise<string[]> {
    const now = await this.#ask(z.array(LABEL), 'POST', `/issues/${number}/labels`, { labels });
    return now.map(({ name }) => name);
  }

  changeAssignee(method: 'POST' | 'DELETE', number: number, login: string): Promise<Issue> {
    return this.#ask(ISSUE, method, `/issues/${number}/assignees`, { assignees: [login] });
  }

  addComment(number: number, body: string): Promise<Comment> {
    return this.#ask(COMMENT, 'POST', `/issues/${number}/comments`, { body });
  }

  editComment(id: string, body: string): Promise<Comment> {
    return this.#ask(COMMENT, 'PATCH', `/issues/comments/${id}`, { body });
  }

  /** For a write whose answer says nothing new. */
  async write(method: 'POST' | 'DELETE', path: string, body?: object): Promise<void> {
    await this.client.request(method, this.#path + path, body);
  }

  /** Makes the milestone if there is none of that title. */
  async milestoneNumber(title: string): Promise<number> {
    this.#milestones ??= await this.#list(MILESTONE, '/milestones', 'state=all');
    const known = this.#milestones.find((each) => each.title.toLowerCase() === title.toLowerCase());
    if (known) return known.number;
    const made = await this.#ask(MILESTONE, 'POST', '/milestones', { title });
    this.#milestones.push(made);
    return made.number;
  }

  /** Whether a sync could have written this: its author is a member, an installed app, or the token's owner. */
  async isByInsider({ user, author_association }: Issue | Comment): Promise<boolean> {
    if (!user) return false;
    if (user.type === 'Bot' || /^(?:OWNER|MEMBER|COLLABORATOR)$/.test(author_association ?? '')) return true;
    const { login } = user;
    if (!this.#insiders.has(login)) {
      const own = USER.safeParse(await unless([403, 404], this.client.request('GET', '/user')).catch(whenAnonymous));
      // A private member of an organisation shows as an outsider, but can be assigned.
      const assignable = () => unless([403, 404], this.client.request('GET', `${this.#path}/assignees/${login}`));
      this.#insiders.set(login, own.data?.login === login || (await assignable()) !== undefined);
    }
    return this.#insiders.get(login) === true;
  }

  async #ask<Shape>(shape: z.ZodMiniType<Shape>, method: string, path: string, body?: object): Promise<Shape> {
    return this.#checked(shape, await this.client.request(method, this.#path + path, body));
  }

  async #list<Row>(shape: z.ZodMiniType<Row>, path: string, query?: string): Promise<Row[]> {
    return this.#checked(z.array(shape), await this.client.list(this.#path + path, query));
  }

  #checked<Shape>(shape: z.ZodMiniType<Shape>, data: unknown): Shape {
    const result = shape.safeParse(data);
    if (!result.success) throw notGitHub(this.#address);
    return result.data;
  }
}

function whenAnonymous(error: unknown): undefined {
  if (!(error instanceof KanbanError && error.code === 'declined')) throw error;
}
