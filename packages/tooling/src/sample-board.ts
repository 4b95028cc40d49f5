// What `npm start` shows: a small board, made in a temporary repository by the real commands.
import { execFileSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './workspace.mjs';

const STEPS = [
  ['init', '--theme', 'software'],
  ['create', 'feature', 'Add dark mode', '--priority', 'high', '--tags', 'ui'],
  ['create', 'task', 'Define colour tokens'],
  ['create', 'feature', 'Follow the system theme', '--depends-on', 'FEAT-001'],
  ['create', 'bug', 'Login fails on Safari', '--priority', 'critical'],
  ['create', 'idea', 'Work offline', '--priority', 'low'],
  ['move', 'TASK-001', 'in_progress', '--assign', 'sam'],
  ['move', 'TASK-001', 'done'],
  ['move', 'FEAT-001', 'in_progress', '--assign', 'claude'],
  ['move', 'BUG-001', 'ready'],
];

const WHO_HOLDS_UP_WHAT = `SELECT ?waiting ?on ?assignee WHERE {
  ?item kb:title ?waiting ; kb:dependsOn [ kb:title ?on ; kb:assignee ?assignee ]
}`;

const folder = mkdtempSync(join(tmpdir(), 'yurtle-kanban-sample-'));
// The sample must not depend on the user's git identity, signing key or hooks, nor act as their agent.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GIT|YURTLE)_/.test(name))),
  GIT_CONFIG_GLOBAL: join(folder, '.git', 'no-such-config'),
};

git('init', '--quiet', '--initial-branch', 'main');
git('config', 'user.name', 'sam');
git('config', 'user.email', 'sam@example.com');
for (const step of STEPS) kanban(step, 'pipe');
git('add', '--all');
git('commit', '--quiet', '--message', 'Add the sample board');
for (const view of [['board'], ['query', '--sparql', WHO_HOLDS_UP_WHAT]]) {
  console.log();
  kanban(view, 'inherit');
}
console.log(`
The sample is a git repository of Markdown files in ${folder}

To go on:
  npm start -- --help       run any command from this checkout
  npm install --global .    put yurtle-kanban and yk on your PATH, and then
  yk init                   start a board in a project of yours, or
  yk serve --open           see one in the browser`);

function kanban(args: string[], output: 'pipe' | 'inherit'): void {
  console.log(`$ yurtle-kanban ${args.map((arg) => (arg.includes(' ') ? `'${arg}'` : arg)).join(' ')}`);
  execFileSync(process.execPath, [join(root, 'dist/cli.js'), ...args], {
    cwd: folder,
    env,
    stdio: ['ignore', output, 'inherit'],
  });
}

function git(...args: string[]): void {
  execFileSync('git', args, { cwd: folder, env });
}
