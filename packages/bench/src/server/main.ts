// npm run server -- [--items 0] [--no-race]
// 100 clients make 1,000 creates through one server. The target is 50 times the rate of 16 clones that push directly.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { markdownTable } from '@yurtle-kanban/board/reports';
import { generateBoard, git } from '../speed/generate.ts';
import { cloneOf, ownRemote } from '../speed/own-branch.ts';
import { directRate } from './race.ts';
import { type Served, serve } from './served.ts';

const [CLIENTS, CREATES, REQUESTS] = [100, 1000, 20_000];
const READ_PAUSE_MS = 50;

const { values: flags } = parseArgs({
  options: { items: { type: 'string', default: '0' }, 'no-race': { type: 'boolean', default: false } },
});
const scratch = mkdtempSync(join(tmpdir(), 'yurtle-bench-'));
const place = (name: string): string => join(scratch, name);
try {
  generateBoard(place('board'), Number(flags.items));
  const direct = flags['no-race'] ? Number.NaN : await directRate(place('board'), scratch, 16, 4);
  ownRemote(place('board'), place('own.git'), place('author'));
  git(place('board'), 'clone', '--bare', '.', place('code.git'));
  const rows: string[][] = [];
  const sizes: string[] = [];
  for (const [layout, remote, branch] of [
    ['Own branch', place('own.git'), 'kanban'],
    ['With the code', place('code.git'), 'main'],
  ] as const) {
    const served = await serve(cloneOf(remote, place(`served-${branch}`)));
    try {
      const { rate, writes, reads } = await createMany(served);
      const landed = execFileSync('git', ['rev-list', '--count', '--grep=Served work', branch], { cwd: remote });
      if (Number(landed) !== CREATES) throw new Error(`The remote has ${landed} of ${CREATES} creates`);
      rows.push([layout, rate.toFixed(0), (rate / direct).toFixed(0), spread(writes), spread(reads)]);
      console.error(`${layout}: ${rate.toFixed(0)} creates a second`);
      if (branch === 'kanban') sizes.push(...(await memoryOverTime(served)));
    } finally {
      await served.stop();
    }
  }
  console.log(`16 clones pushing directly: ${direct.toFixed(2)} creates a second\n`);
  const header = ['Layout', 'Creates a second', '÷ direct', 'A create: median, 99th', 'A read meanwhile: median, 99th'];
  console.log(`${markdownTable(header, rows)}\n\nResident MB after each 2,000 of 20,000 requests: ${sizes.join(', ')}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

async function createMany({ ask }: Served): Promise<{ rate: number; writes: number[]; reads: number[] }> {
  const [writes, reads]: [number[], number[]] = [[], []];
  let isWriting = true;
  const reading = (async (): Promise<void> => {
    for (; isWriting; await sleep(READ_PAUSE_MS)) reads.push(await ask('GET', '/api/items?limit=20'));
  })();
  const started = performance.now();
  await inTurns(CREATES, async (index) => {
    writes.push(await ask('POST', '/api/items', { type: 'task', title: `Served work ${index}` }));
  }).finally(() => (isWriting = false));
  const rate = (CREATES * 1000) / (performance.now() - started);
  await reading;
  return { rate, writes, reads };
}

/** One request in ten is an edit, so that the board itself does not grow. */
async function memoryOverTime({ ask, residentMegabytes }: Served): Promise<string[]> {
  const sizes: string[] = [];
  for (let part = 0; part < 10; part++) {
    await inTurns(REQUESTS / 10, async (index) => {
      const item = `/api/items/TASK-${1 + (index % CREATES)}`;
      if (index % 10 === 0) await ask('PATCH', item, { title: `Edit ${part} ${index}` });
      else await ask('GET', index % 2 ? item : '/api/items?limit=20');
    });
    sizes.push(residentMegabytes().toFixed(0));
  }
  return sizes;
}

/** Each client makes its next request once its last is answered. */
async function inTurns(count: number, work: (index: number) => Promise<void>): Promise<void> {
  let next = 0;
  const client = async (): Promise<void> => {
    while (next < count) await work(next++);
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
}

function spread(times: number[]): string {
  const sorted = times.toSorted((a, b) => a - b);
  return [0.5, 0.99].map((share) => `${sorted[Math.floor(share * (sorted.length - 1))]?.toFixed(0)} ms`).join(', ');
}
