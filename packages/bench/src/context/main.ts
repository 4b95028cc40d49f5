// What one feature of ten tasks costs an agent. It needs `npm run bundle` first.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { KanbanService } from '@yurtle-kanban/core';
import { type Cost, costOfJob } from './job.ts';

const costs: Record<string, Cost> = {};
for (const server of ['lean', 'full'] as const) {
  const root = mkdtempSync(join(tmpdir(), 'yk-context-'));
  const git = (...args: string[]): Buffer => execFileSync('git', args, { cwd: root });
  try {
    git('init', '--quiet');
    git('config', 'user.name', 'bench');
    git('config', 'user.email', 'bench@example.com');
    await KanbanService.init(root);
    costs[server] = await costOfJob(root, server);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
console.table(costs);
