import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { git, setUpClone } from './generate.ts';
import { DIST, type Job, ours } from './measure.ts';

export const SIMPLE_QUERY = 'SELECT ?id ?title WHERE { ?item kb:id ?id ; kb:title ?title ; kb:status kb:review }';

/** The cache of small fields answers the simple query. This one needs the cache of triples. */
const FIELD_QUERY = 'SELECT ?id ?who WHERE { ?item kb:id ?id ; kb:assignee ?who ; kb:status kb:review }';

export function dailyJobs(cwd: string): Job[] {
  const job = (name: string, ...args: string[]): Job => ({ name, cwd, command: () => ours(...args) });
  const short = (name: string, ...args: string[]): Job => ({ ...job(name, ...args), repeats: 3 });
  return [
    short('show', 'show', 'FEAT-100'),
    short('next', 'next'),
    short('board', 'board'),
    short('filtered list', 'list', '--status', 'ready', '--priority', 'high'),
    short('list', 'list'),
    job('list --json', 'list', '--json'),
    job('search', 'search', 'login token cache'),
    job('SPARQL', 'query', '--sparql', SIMPLE_QUERY, '--json'),
    job('SPARQL with an assignee', 'query', '--sparql', FIELD_QUERY, '--json'),
  ];
}

export function writeJobs(cwd: string): Job[] {
  return [
    { name: 'create', cwd, command: (round) => ours('create', 'task', `New work ${round}`) },
    { name: 'move', cwd, command: (round) => ours('move', 'FEAT-101', round % 2 ? 'blocked' : 'backlog', '--force') },
  ];
}

/** The daily jobs that are also timed after a change. Each has a cache of its own to bring up to date. */
export const AFTER_CHANGE = ['show', 'search', 'SPARQL with an assignee'];

export function afterEdit(job: Job, cwd: string): Job {
  const folder = join(cwd, 'kanban-work/bugs');
  const prepare = (round: number): void =>
    appendFileSync(join(folder, readdirSync(folder)[round] as string), `\nEdit ${round}\n`);
  return { ...job, name: `${job.name} after an edit`, cwd, prepare };
}

/** In a clone of its own, whose origin gains a commit to ten files before each run. */
export function afterPull(job: Job, origin: string, cwd: string): Job {
  git(origin, 'clone', '.', cwd);
  const folder = join(origin, 'kanban-work/features');
  const prepare = (round: number): void => {
    const names = readdirSync(folder).slice(round * 10, round * 10 + 10);
    const files = names.map((name) => join(folder, name));
    for (const file of files) appendFileSync(file, `\nPull ${round}\n`);
    git(origin, 'commit', '--message', 'Edit ten items', '--', ...files);
    git(cwd, 'pull', '--ff-only');
  };
  return { ...job, name: `${job.name} after a pull`, cwd, prepare };
}

/** What a host waits for after each tool call. */
export function recordJob(cwd: string): Job {
  mkdirSync(join(cwd, '.git/yurtle-kanban/worklog'), { recursive: true });
  const input = JSON.stringify({
    hook_event_name: 'PostToolUse',
    cwd,
    tool_name: 'Bash',
    tool_input: { command: 'npm test' },
  });
  return {
    name: 'worklog record',
    cwd,
    command: () => ours('worklog', 'record', '--host', 'claude'),
    input,
    repeats: 3,
  };
}

export function coldJob(cwd: string): Job {
  const prepare = (): void => rmSync(join(cwd, '.git/yurtle-kanban/cache'), { recursive: true, force: true });
  return { name: 'list with no cache', cwd, command: () => ours('list'), prepare, every: 3, isAlwaysCold: true };
}

export function pushJob(name: string, board: string, cwd: string): Job {
  git(board, 'clone', '--bare', '.', `${cwd}.git`);
  git(`${cwd}.git`, 'config', 'gc.auto', '0');
  git(board, 'clone', `${cwd}.git`, cwd);
  setUpClone(cwd);
  return { name, cwd, command: (round) => ours('create', 'task', `Pushed work ${round}`, '--push') };
}

/** Every saved query that ships, and every query in the docs. */
export function queryJobs(cwd: string): Job[] {
  const docs = join(DIST, '../docs');
  const documented = readdirSync(docs)
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => {
      const queries = [...readFileSync(join(docs, name), 'utf8').matchAll(/^```sparql\n([\s\S]*?)^```/gm)];
      return queries.map(([, sparql = ''], index) => ({ name: `${name} #${index + 1}`, args: ['--sparql', sparql] }));
    });
  const [program = '', ...args] = ours('query', '--saved', '--json');
  const saved: { name: string }[] = JSON.parse(execFileSync(program, args, { cwd, encoding: 'utf8' }));
  const shipped = saved.map(({ name }) => ({ name: `saved ${name}`, args: ['--saved', name] }));
  return [...shipped, ...documented].map(({ name, args }) => ({
    name,
    cwd,
    command: () => ours('query', ...args),
    every: 3,
  }));
}

export function peerJobs(program: string, cwd: string): Job[] {
  const job = (name: string, args: (round: number) => string[]): Job => ({
    name,
    cwd,
    command: (round) => [program, ...args(round)],
    every: 3,
    isAlwaysCold: true,
  });
  return [
    job('Backlog.md task view', () => ['task', 'view', '300', '--plain']),
    job('Backlog.md task list', () => ['task', 'list', '--plain']),
    job('Backlog.md filtered task list', () => ['task', 'list', '--plain', '--status', 'To Do', '--priority', 'high']),
    job('Backlog.md task create', (round) => ['task', 'create', `New work ${round}`]),
    job('Backlog.md task edit', (round) => ['task', 'edit', '301', '--status', round % 2 ? 'Done' : 'To Do']),
    job('Backlog.md search', () => ['search', 'login token cache', '--plain', '--limit', '20']),
  ];
}
