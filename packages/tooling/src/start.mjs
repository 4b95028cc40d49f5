// `npm start` shows a sample board. `npm start -s -- ARGS` runs the command line in the folder where it was typed.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureBuilt } from './ensure-built.mjs';
import { root } from './workspace.mjs';

ensureBuilt();

if (process.argv.length > 2) {
  process.chdir(process.env.INIT_CWD ?? '.');
  await import(pathToFileURL(join(root, 'dist/cli.js')).href);
} else {
  const tour = ['--import', 'tsx', 'packages/tooling/src/sample-board.ts'];
  process.exitCode = spawnSync(process.execPath, tour, { cwd: root, stdio: 'inherit' }).status ?? 1;
}
