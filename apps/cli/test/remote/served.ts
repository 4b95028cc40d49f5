import { itemFile, makeFolder } from '@yurtle-kanban/testing';
import { serveFolder } from '../../../web/test/serve.ts';
import { Cli } from '../../src/cli.ts';
import { mcpHandler } from '../../src/commands/web/serve.ts';
import { processHost } from '../../src/host.ts';
import { CONFIG, research, runFiles } from '../research/lab.ts';
import { run } from '../run.ts';

export const FILES = {
  ...CONFIG,
  ...itemFile('EPIC-1', { type: 'epic', due: '2020-01-01' }),
  ...itemFile('TASK-1', { status: 'ready', parent: 'epic-1', tags: '[ui]' }, 'A café ☕\n\n- [ ] Works'),
  ...itemFile('TASK-2', { status: 'ready', depends_on: '[TASK-1]', related: '["[[EPIC-1]]"]', estimate: 3 }),
  ...itemFile('TASK-3', { status: 'done', assignee: 'sam', ['__proto__']: '{ a: 1 }', odd: '{ __proto__: 1 }' }),
  ...research('H1.1'),
  ...research('EXPR-1', { hypothesis: 'H1.1' }),
  ...runFiles('EXPR-1', 'first', 'complete', { recall: 0.9 }),
};

/** A server with `/mcp`, and a command line that reaches it from an empty folder. */
export async function served(folder: string, options: Parameters<typeof serveFolder>[1] = {}) {
  const server = await serveFolder(folder, { ...options, mcp: mcpHandler(new Cli(processHost(), [])) });
  const [url, empty] = [server.address('/'), makeFolder()];
  const remote = (args: string[], more: Parameters<typeof run>[2] = {}) =>
    run(empty, args, { ...more, env: { YURTLE_SERVER: url, ...more.env } });
  return { ...server, url, empty, remote };
}
