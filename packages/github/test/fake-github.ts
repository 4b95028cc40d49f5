// GitHub's issues API with what the emulator lacks: links, ETags, limits, silent drops, and faults on demand.
import { createHash } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

const MEMBERS = ['owner', 'sam-gh'];

interface Comment {
  id: number;
  body: string;
  author: string;
  created_at: string;
}

export interface Issue extends Omit<Comment, 'body'> {
  number: number;
  title: string;
  body: string | null;
  state: string;
  state_reason: string | null;
  labels: string[];
  assignees: string[];
  milestone: string | null;
  parent: number | null;
  blockers: number[];
  comments: Comment[];
  updated_at: string;
  pull_request?: object;
  gone?: true;
}

type Reply = [status: number, data?: unknown, headers?: Record<string, string>];

/** Takes the place of the next request that fits. `carryOut` does what GitHub would have; no reply cuts the line. */
type Fault = (carryOut: () => Reply) => Reply | undefined | Promise<Reply | undefined>;

export class FakeGitHub {
  readonly issues: Issue[] = [];
  readonly log: string[] = [];
  readonly tokens = new Set<string | undefined>();
  url = '';
  pageSize = 100;
  notModified = 0;
  /** Without push access, labels and milestones are dropped while the call succeeds. */
  canPush = true;
  readonly #milestones: string[] = [];
  readonly #faults: [RegExp, Fault][] = [];
  #lastId = 7000;

  static async start(): Promise<FakeGitHub> {
    const fake = new FakeGitHub();
    const server = createServer((request, response) => fake.#serve(request, response));
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    fake.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    onTestFinished(() => void server.close().closeAllConnections());
    return fake;
  }

  get writes(): string[] {
    return this.log.filter((line) => !line.startsWith('GET'));
  }

  once(request: RegExp, fault: Fault): void {
    this.#faults.push([request, fault]);
  }

  open(title: string, fields: Partial<Issue> = {}): Issue {
    const empty = { labels: [], assignees: [], blockers: [], comments: [], milestone: null, parent: null };
    const made = { ...this.#written('', 'stranger'), number: this.issues.length + 1, updated_at: now() };
    const issue = { ...made, ...empty, title, body: null, state: 'open', state_reason: null, ...fields };
    this.issues.push(issue);
    return issue;
  }

  comment(issue: Issue, body: string, author = 'stranger'): Comment {
    issue.comments.push(this.#written(body, author));
    return issue.comments.at(-1) as Comment;
  }

  /** As the API gives it. */
  shown(issue: Issue): object {
    const home = `${this.url}/repos/acme/app`;
    const { author, parent, blockers, gone, ...plain } = issue;
    return {
      ...plain,
      ...signed(author),
      html_url: `https://github.example/acme/app/issues/${issue.number}`,
      repository_url: home,
      labels: issue.labels.map((name) => ({ name })),
      assignees: issue.assignees.map((login) => ({ login })),
      milestone: issue.milestone && { number: 1, title: issue.milestone },
      comments: issue.comments.length,
      ...(parent && { parent_issue_url: `${home}/issues/${parent}` }),
      sub_issues_summary: { total: this.issues.filter((each) => each.parent === issue.number).length },
      issue_dependencies_summary: { total_blocked_by: blockers.length },
    };
  }

  #written(body: string, author: string): Comment {
    return { id: ++this.#lastId, body, author, created_at: now() };
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(request.url ?? '', this.url);
    const body = request.headers['content-type'] ? await json(request) : {};
    const line = `${request.method} ${url.pathname.replace(/^\/repos\/acme\/app|^\/repositories\/1/, '')}`;
    this.log.push(line);
    this.tokens.add(request.headers.authorization);
    const carryOut = (): Reply => this.#answer(line, url, body);
    const index = this.#faults.findIndex(([pattern]) => pattern.test(line));
    const reply = index < 0 ? carryOut() : await this.#faults.splice(index, 1)[0]?.[1](carryOut);
    if (!reply) return void request.socket.destroy();
    const [status, data, headers] = reply;
    const text = JSON.stringify(data) ?? '';
    const etag = `"${createHash('sha1').update(text).digest('hex')}"`;
    if (request.headers['if-none-match'] !== etag)
      return void response.writeHead(status, { 'content-type': 'application/json', etag, ...headers }).end(text);
    this.notModified++;
    response.writeHead(304).end();
  }

  #answer(line: string, url: URL, body): Reply {
    const present = this.issues.filter(({ gone }) => !gone);
    const [, route = line, id, rest = ''] = /^(\w+ \/issues(?:\/comments)?)\/(\d+)(.*)$/.exec(line) ?? [];
    const shownComment = ({ number }: Issue, { author, ...plain }: Comment) => ({
      ...plain,
      ...signed(author),
      issue_url: `${this.url}/repos/acme/app/issues/${number}`,
    });
    const thread = (issue: Issue) => issue.comments.map((comment) => shownComment(issue, comment));
    const listed = (issues: Issue[]) =>
      this.#page(
        url,
        issues.map((each) => this.shown(each)),
      );
    if (line === 'GET /user') return [200, { login: 'owner' }];
    if (line === 'GET /issues/comments') return this.#page(url, present.flatMap(thread));
    if (line === 'GET /milestones')
      return [200, this.#milestones.map((title, index) => ({ title, number: index + 1 }))];
    if (line === 'POST /milestones') return [201, { title: body.title, number: this.#milestones.push(body.title) }];
    if (line === 'GET /issues') {
      const wanted = present.filter(({ state }) => url.searchParams.get('state') === 'all' || state === 'open');
      return listed(url.searchParams.get('direction') === 'asc' ? wanted : wanted.reverse());
    }
    if (line === 'POST /issues') {
      const labels = this.canPush ? body.labels : [];
      return [201, this.shown(this.open(body.title, { body: body.body, labels, author: 'owner' }))];
    }
    if (route.endsWith('/comments')) {
      const issue = present.find(({ comments }) => comments.some((each) => each.id === Number(id)));
      const comment = issue?.comments.find((each) => each.id === Number(id));
      if (!issue || !comment) return [404];
      if (route.startsWith('PATCH')) return [200, shownComment(issue, Object.assign(comment, body))];
      issue.comments.splice(issue.comments.indexOf(comment), 1);
      return [204];
    }

    const issue = present.find(({ number }) => number === Number(id));
    if (!issue) return [404, { message: 'Not Found' }];
    const other = present.find(
      (each) => each.id === (body.sub_issue_id ?? body.issue_id ?? Number(rest.split('/')[3])),
    );
    const set = (fields: Partial<Issue>, target = issue): Reply => [200, this.shown(Object.assign(target, fields))];
    switch (`${route.split(' ')[0]} ${rest.replace(/(labels|blocked_by)\/.+/, '$1/*')}`.trim()) {
      case 'GET':
        return set({});
      case 'PATCH': {
        const { milestone, state = issue.state, state_reason = null, ...plain } = body;
        if (milestone !== undefined && this.canPush) issue.milestone = this.#milestones[milestone - 1] ?? null;
        return set({ ...plain, ...(state !== issue.state && { state, state_reason }), updated_at: now() });
      }
      case 'GET /comments':
        return this.#page(url, thread(issue));
      case 'POST /comments':
        return [201, shownComment(issue, this.comment(issue, body.body, 'owner'))];
      case 'POST /labels':
        if (this.canPush) issue.labels.push(...body.labels);
        return [200, issue.labels.map((name) => ({ name }))];
      case 'DELETE /labels/*':
        return set({
          labels: issue.labels.filter((name) => name !== decodeURIComponent(rest.slice('/labels/'.length))),
        });
      case 'POST /assignees':
        return set({ assignees: [...issue.assignees, ...body.assignees.filter((login) => MEMBERS.includes(login))] });
      case 'DELETE /assignees':
        return set({ assignees: issue.assignees.filter((login) => !body.assignees.includes(login)) });
      case 'GET /sub_issues':
        return listed(present.filter(({ parent }) => parent === issue.number));
      case 'POST /sub_issues':
        return other ? set({ parent: issue.number }, other) : [422];
      case 'DELETE /sub_issue':
        return other ? set({ parent: null }, other) : [422];
      case 'GET /dependencies/blocked_by':
        return listed(present.filter(({ number }) => issue.blockers.includes(number)));
      case 'POST /dependencies/blocked_by':
        return other ? set({ blockers: [...issue.blockers, other.number] }) : [422];
      case 'DELETE /dependencies/blocked_by/*':
        return other ? set({ blockers: issue.blockers.filter((number) => number !== other.number) }) : [404];
      default:
        return [404];
    }
  }

  /** Only its own cursors lead on, as in a large repository. */
  #page(url: URL, rows: object[]): Reply {
    if (url.searchParams.has('page')) return [422];
    const start = Number(url.searchParams.get('after') ?? 0);
    const end = start + this.pageSize;
    url.searchParams.set('after', String(end));
    return [200, rows.slice(start, end), end < rows.length ? { link: `<${url}>; rel="next"` } : {}];
  }
}

function signed(login: string): object {
  return { user: { login, type: 'User' }, author_association: MEMBERS.includes(login) ? 'MEMBER' : 'NONE' };
}

function now(): string {
  return new Date().toISOString().replace(/\.\d+/, '');
}
