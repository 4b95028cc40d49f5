// npm run bench -- [--sizes 1000,10000,100000] [--rounds 9] [--no-peer]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { generateBoard, git, setUpClone } from './generate.ts';
import {
  AFTER_CHANGE,
  afterEdit,
  afterPull,
  coldJob,
  dailyJobs,
  peerJobs,
  pushJob,
  queryJobs,
  writeJobs,
} from './jobs.ts';
import { measureMcp } from './mcp.ts';
import { bareNode, type Figures, type Job, measure } from './measure.ts';
import { figureTable, type Results, targetTable } from './report.ts';

const PEER = 'backlog.md@1.52.0';
const MAIN_SIZE = 10_000;

const { values: flags } = parseArgs({
  options: {
    sizes: { type: 'string', default: '1000,10000,100000' },
    rounds: { type: 'string', default: '9' },
    'no-peer': { type: 'boolean', default: false },
  },
});
const scratch = mkdtempSync(join(tmpdir(), 'yurtle-bench-'));
try {
  const peer = flags['no-peer'] ? undefined : installPeer();
  const results: Results = new Map();
  for (const size of flags.sizes.split(',').map(Number)) {
    console.error(`Measuring ${size} items…`);
    results.set(size, await measureSize(size, size > MAIN_SIZE ? undefined : peer));
  }
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}${peer ? `, beside ${PEER}` : ''}\n`);
  console.log(`${figureTable(results)}\n\n${targetTable(results)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

async function measureSize(size: number, peer: string | undefined): Promise<Figures> {
  const place = (name: string): string => join(scratch, `${size}-${name}`);
  const board = place('read');
  generateBoard(board, size);
  // Reads have a board to themselves, so that no write makes them less than warm.
  const copy = (name: string): string => {
    git(board, 'clone', '.', place(name));
    setUpClone(place(name));
    return place(name);
  };
  const written = copy('written');
  const jobs: Job[] = [bareNode, ...dailyJobs(board), ...writeJobs(written), coldJob(copy('cold'))];
  if (peer) {
    generateBoard(place('peer'), size, 'backlog-md');
    jobs.push(...peerJobs(peer, place('peer')));
  }
  if (size !== MAIN_SIZE) return measure(jobs, size > MAIN_SIZE ? 3 : Number(flags.rounds));

  generateBoard(place('empty'), 0);
  for (const [index, job] of jobs.filter(({ name }) => AFTER_CHANGE.includes(name)).entries()) {
    jobs.push(
      afterEdit(job, copy(`edited-${index}`)),
      afterPull(job, copy(`origin-${index}`), place(`pulled-${index}`)),
    );
  }
  jobs.push(
    pushJob('create --push', board, place('pushed')),
    pushJob('create --push on an empty board', place('empty'), place('pushed-empty')),
    ...queryJobs(board),
  );
  return new Map([...measure(jobs, Number(flags.rounds)), ...(await measureMcp(written, Number(flags.rounds)))]);
}

/** Only for this run, and outside the workspace. */
function installPeer(): string {
  console.error(`Installing ${PEER}…`);
  execFileSync('npm', ['install', '--prefix', join(scratch, 'peer'), '--no-audit', '--no-fund', PEER], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return join(scratch, 'peer/node_modules/.bin/backlog');
}
