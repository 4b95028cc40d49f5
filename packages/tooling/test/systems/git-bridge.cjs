// Loaded into each node.exe under Wine, which has no git. It hands git's commands to wine.mjs, through files.
const childProcess = require('node:child_process');
const { randomUUID } = require('node:crypto');
const { EventEmitter } = require('node:events');
const fs = require('node:fs');
const { join, resolve } = require('node:path');
const { PassThrough } = require('node:stream');

const folder = process.env.YURTLE_GIT_BRIDGE;
const { spawn, spawnSync } = childProcess;
const isGit = (program) => /(^|\\)git(\.exe)?$/.test(program);
// Linux reaches Wine's drive Z: by a plain change of spelling.
process.env.TEMP = join(folder, 'temp');

function ask(args, { cwd = '.', env = process.env, input = '' }) {
  const file = join(folder, randomUUID());
  fs.writeFileSync(
    file,
    JSON.stringify({ args, cwd: resolve(cwd), env, input: Buffer.from(input).toString('base64') }),
  );
  fs.renameSync(file, `${file}.question`);
  while (!fs.existsSync(`${file}.answer`)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  const { status, stdout, stderr } = JSON.parse(fs.readFileSync(`${file}.answer`, 'utf8'));
  fs.rmSync(`${file}.answer`);
  return { status, stdout: Buffer.from(stdout, 'base64'), stderr: Buffer.from(stderr, 'base64') };
}

childProcess.spawnSync = (program, args, options = {}) => {
  if (!isGit(program)) return spawnSync(program, args, options);
  const { status, stdout, stderr } = ask(args, options);
  return options.encoding ? { status, stdout: `${stdout}`, stderr: `${stderr}` } : { status, stdout, stderr };
};

childProcess.spawn = (program, args, options = {}) => {
  if (!isGit(program)) return spawn(program, args, options);
  const [stdin, stdout, stderr] = [new PassThrough(), new PassThrough(), new PassThrough()];
  const child = Object.assign(new EventEmitter(), { stdin, stdout, stderr });
  const input = [];
  stdin.on('data', (chunk) => input.push(chunk));
  // Every caller has written its input by then.
  setTimeout(() => {
    const answer = ask(args, { ...options, input: Buffer.concat(input) });
    stdout.end(answer.stdout);
    stderr.end(answer.stderr);
    setImmediate(() => {
      for (const event of ['exit', 'close']) child.emit(event, answer.status);
    });
  }, 5);
  return child;
};

require('node:module').syncBuiltinESMExports();
