// npm run bench -- [clients] [--sizes 1000,10000,100000] [--rounds 9] [--no-peer] [--quick]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { byOtherBuild, takeComparison } from './beside.ts';
import { measureClients } from './clients.ts';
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
  recordJob,
  writeJobs,
} from './jobs.ts';
import { measureMcp } from './mcp.ts';
import { bareNode, type Figures, type Job, measure } from './measure.ts';
import { emptyOwnBranchJobs, ownBranchJobs } from './own-branch.ts';
import { figureTable, type Results, targetTable } from './report.ts';

const PEER = 'backlog.md@1.52.0';
const MAIN_SIZE = 10_000;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sizes: { type: 'string' },
    rounds: { type: 'string', default: '9' },
    beside: { type: 'string' },
    quick: { type: 'boolean', default: false },
    'no-peer': { type: 'boolean', default: false },
  },
});
const isClientsOnly = positionals.join() === 'clients';
if (positionals.length > 0 && !isClientsOnly)
  throw new Error(`The only part that runs alone is clients, not ${positionals}`);
const sizes = flags.sizes?.split(',').map(Number) ?? (isClientsOnly ? [MAIN_SIZE] : [1000, MAIN_SIZE, 100_000]);
const scratch = mkdtempSync(join(tmpdir(), 'yurtle-bench-'));
try {
  const peer = flags['no-peer'] ? undefined : installPeer();
  const results: Results = new Map();
  for (const size of sizes) {
    console.error(`Measuring ${size} items…`);
    const sizedPeer = size > MAIN_SIZE ? undefined : peer;
    const figures = isClientsOnly
      ? measureClients(join(scratch, `${size}-clients`), size, sizedPeer, Number(flags.rounds))
      : measureSize(size, sizedPeer);
    results.set(size, new Map(await figures));
  }
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}${peer ? `, beside ${PEER}` : ''}\n`);
  if (flags.beside) console.log(`${takeComparison(results)}\n`);
  console.log(`${figureTable(results)}\n\n${targetTable(results)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

async function measureSize(size: number, peer: string | undefined): Promise<Figures> {
  const place = (name: string): string => join(scratch, `${size}-${name}`);
  const { beside, rounds } = flags;
  const jobs: Job[] = [bareNode, ...ownJobs(size, place)];
  if (size >= MAIN_SIZE) {
    generateBoard(place('none'), 0);
    jobs.push(...ownBranchJobs(place('read'), place, size === MAIN_SIZE), ...emptyOwnBranchJobs(place('none'), place));
  }
  if (beside && size <= MAIN_SIZE)
    jobs.push(...ownJobs(size, (name) => place(`other-${name}`)).map((job) => byOtherBuild(beside, job)));
  if (peer) {
    generateBoard(place('peer'), size, 'backlog-md');
    jobs.push(...peerJobs(peer, place('peer')));
  }
  if (size !== MAIN_SIZE) return measure(jobs, size > MAIN_SIZE ? 3 : Number(rounds));
  jobs.push(...queryJobs(place('read')));
  return new Map([...measure(jobs, Number(rounds)), ...(await measureMcp(place('written'), Number(rounds)))]);
}

/** Makes the boards for one build's jobs. */
function ownJobs(size: number, place: (name: string) => string): Job[] {
  const board = place('read');
  generateBoard(board, size);
  // Reads have a board to themselves, so that no write makes them less than warm.
  const copy = (name: string): string => {
    git(board, 'clone', '.', place(name));
    setUpClone(place(name));
    return place(name);
  };
  if (flags.quick && size > MAIN_SIZE) return [];
  const jobs = [...dailyJobs(board), ...writeJobs(copy('written')), coldJob(copy('cold'))];
  if (size !== MAIN_SIZE) return jobs;

  jobs.push(recordJob(copy('recorded')));
  generateBoard(place('empty'), 0);
  for (const [index, job] of jobs.filter(({ name }) => AFTER_CHANGE.includes(name)).entries()) {
    jobs.push(
      afterEdit(job, copy(`edited-${index}`)),
      afterPull(job, copy(`origin-${index}`), place(`pulled-${index}`)),
    );
  }
  return [
    ...jobs,
    pushJob('create --push', board, place('pushed')),
    pushJob('create --push on an empty board', place('empty'), place('pushed-empty')),
  ];
}

/** Only for this run, and outside the workspace. */
function installPeer(): string {
  console.error(`Installing ${PEER}…`);
  execFileSync('npm', ['install', '--prefix', join(scratch, 'peer'), '--no-audit', '--no-fund', PEER], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return join(scratch, 'peer/node_modules/.bin/backlog');
}
