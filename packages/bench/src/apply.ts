// npm run apply -- [--sizes 0,10000] [--rounds 5]
// How much longer a plan of 1,000 creates takes than one create. The target is at most 5 times.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { generateBoard, git, setUpClone } from './speed/generate.ts';
import { median, ours } from './speed/measure.ts';

interface Time {
  wall: number;
  cpu: number;
}

const { values: flags } = parseArgs({
  options: { sizes: { type: 'string', default: '0,10000' }, rounds: { type: 'string', default: '5' } },
});
const scratch = mkdtempSync(join(tmpdir(), 'yurtle-bench-'));
try {
  console.log('| Items | Write | 1 create | 1,000 creates | Ratio | Ratio of CPU time |\n|---|---|---|---|---|---|');
  for (const size of flags.sizes.split(',').map(Number)) {
    const board = join(scratch, `board-${size}`);
    generateBoard(board, size);
    for (const recording of ['--commit', '--push']) {
      const rounds = Array.from({ length: Number(flags.rounds) }, () => measureRound(board, recording));
      const figure = (index: 0 | 1, kind: keyof Time): number => median(rounds.map((round) => round[index][kind]));
      const ratio = (kind: keyof Time): string => (figure(1, kind) / figure(0, kind)).toFixed(1);
      const times = [figure(0, 'wall'), figure(1, 'wall')].map((seconds) => `${seconds.toFixed(2)} s`);
      console.log(`| ${[size, recording, ...times, ratio('wall'), ratio('cpu')].join(' | ')} |`);
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

/** In a new clone, so that every round starts from the same board. */
function measureRound(board: string, recording: string): [one: Time, many: Time] {
  const folder = mkdtempSync(join(scratch, 'round-'));
  const [remote, clone] = [join(folder, 'remote.git'), join(folder, 'clone')];
  git(board, 'clone', '--bare', '.', remote);
  git(remote, 'config', 'gc.auto', '0');
  git(board, 'clone', remote, clone);
  setUpClone(clone);
  const apply = (count: number): Time => {
    const entries = Array.from({ length: count }, (_, index) => `- { do: create, type: task, title: Work ${index} }\n`);
    writeFileSync(join(folder, 'plan.yaml'), entries.join(''));
    return timed(clone, ours('apply', join(folder, 'plan.yaml'), recording));
  };
  apply(1);
  return [apply(1), apply(1000)];
}

/** The shell's `time` counts git's processes too. */
function timed(cwd: string, command: string[]): Time {
  const script = 'TIMEFORMAT="%R %U %S"; time "$@" >/dev/null';
  const { status, stderr } = spawnSync('bash', ['-c', script, 'time', ...command], { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`apply exited with ${status}: ${stderr}`);
  const [wall = 0, user = 0, system = 0] = (stderr.trim().split('\n').at(-1) ?? '').split(' ').map(Number);
  return { wall, cpu: user + system };
}
