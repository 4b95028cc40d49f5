import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { appendHistory, writeDocument } from '@yurtle-kanban/yurtle';

export type Format = 'yurtle' | 'backlog-md';

interface Sample {
  serial: number;
  id: string;
  type: string;
  title: string;
  /** How far along FLOW it is. */
  stage: number;
  priority: string;
  assignee: string;
  created: Date;
  tags: string[];
  needs: Sample | undefined;
  body: string;
}

const PREFIXES: Record<string, string> = { feature: 'FEAT', bug: 'BUG', task: 'TASK' };
const FLOW = ['backlog', 'ready', 'in_progress', 'review', 'done'];
const DAY = 86_400_000;
const WORDS = (
  'account basket button cache camera channel checkout client cluster comment config coupon dashboard device draft ' +
  'editor email event export feed folder font gateway graph header history image import index invite label ledger ' +
  'license link login menu message model network order package payment player preview printer query queue receipt ' +
  'region router schedule screen sensor server storage thread timer token'
).split(' ');

/** A git repository with `count` items. The same count gives the same items, in either tool's format. */
export function generateBoard(folder: string, count: number, format: Format = 'yurtle'): void {
  const write = ([path, text]: [string, string]): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  write(format === 'yurtle' ? ['.kanban/config.yaml', OUR_CONFIG] : ['backlog/config.yml', THEIR_CONFIG]);
  for (const sample of samples(count)) write(format === 'yurtle' ? ourFile(sample) : theirFile(sample));
  git(folder, 'init', '--initial-branch', 'main');
  setUpClone(folder);
  git(folder, 'add', '--all');
  git(folder, 'commit', '--message', 'Add the board');
}

export function setUpClone(folder: string): void {
  const settings = {
    'user.name': 'bench',
    'user.email': 'bench@example.com',
    'gc.auto': '0',
    'commit.gpgsign': 'false',
  };
  for (const [key, value] of Object.entries(settings)) git(folder, 'config', key, value);
}

export function git(folder: string, ...args: string[]): void {
  execFileSync('git', args, { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] });
}

/** Three in ten items are in the backlog and four are done. Four in ten depend on a recent one. */
function samples(count: number): Sample[] {
  let seed = 2026;
  const below = (bound: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % bound;
  };
  const oneOf = <Value>(values: readonly Value[]): Value => values[below(values.length)] as Value;
  const words = (length: number): string => Array.from({ length }, () => oneOf(WORDS)).join(' ');
  const lastNumbers = new Map<string, number>();
  const all: Sample[] = [];
  while (all.length < count) {
    const type = oneOf(Object.keys(PREFIXES));
    lastNumbers.set(type, (lastNumbers.get(type) ?? 0) + 1);
    all.push({
      serial: all.length + 1,
      id: `${PREFIXES[type]}-${String(lastNumbers.get(type)).padStart(3, '0')}`,
      type,
      title: words(5),
      stage: Math.max(0, Math.min(4, below(10) - 2)),
      priority: oneOf(['high', 'medium', 'medium', 'low']),
      assignee: `dev-${1 + below(12)}`,
      created: new Date(Date.UTC(2026, 0, 1 + below(300))),
      tags: [...new Set([words(1), words(1)])],
      needs: below(10) < 4 ? all.at(-1 - below(20)) : undefined,
      body: `${words(60)}.\n\n${words(50)}.\n\n## Acceptance Criteria\n\n${[1, 2, 3].map(() => `- [ ] ${words(7)}\n`).join('')}`,
    });
  }
  return all;
}

const OUR_CONFIG = 'kanban:\n  theme: software\n  paths:\n    root: kanban-work/\n';

function ourFile({ id, type, title, stage, priority, assignee, created, tags, needs, body }: Sample): [string, string] {
  const fields = {
    id,
    title: { quoted: title },
    type,
    status: FLOW[stage] ?? '',
    priority,
    assignee,
    created: dayOf(created),
    tags,
    depends_on: needs ? [needs.id] : [],
  };
  let text = writeDocument(Object.entries(fields), `# ${title}\n\n${body}`);
  for (const [step, name] of FLOW.slice(1, stage + 1).entries()) {
    const dateTime = new Date(created.getTime() + (step + 1) * 1.5 * DAY).toISOString().slice(0, 19);
    text = appendHistory(text, [
      ['status', { name }],
      ['at', { dateTime }],
      ['by', assignee],
    ]);
  }
  return [`kanban-work/${type}s/${id}-${title.replaceAll(' ', '-')}.md`, text];
}

/** Its look at other branches and remotes is off, which is its quickest setting. */
const THEIR_CONFIG = `project_name: bench
statuses: ["To Do", "In Progress", "Done"]
default_status: "To Do"
task_prefix: task
auto_commit: false
check_active_branches: false
remote_operations: false
`;

function theirFile({ serial, title, stage, priority, assignee, created, tags, needs, body }: Sample): [string, string] {
  const status = stage < 2 ? 'To Do' : stage < 4 ? 'In Progress' : 'Done';
  const dependencies = needs ? [`TASK-${needs.serial}`] : [];
  const fields = {
    id: `TASK-${serial}`,
    title: { quoted: title },
    status,
    priority,
    assignee: [assignee],
    created_date: dayOf(created).date,
    labels: tags,
    dependencies,
  };
  return [
    `backlog/tasks/task-${serial} - ${title.replaceAll(' ', '-')}.md`,
    writeDocument(Object.entries(fields), `## Description\n\n${body}`),
  ];
}

function dayOf(date: Date): { date: string } {
  return { date: date.toISOString().slice(0, 10) };
}
