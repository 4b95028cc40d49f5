import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { makeFolder, readText } from '@yurtle-kanban/testing';
import { parse } from 'yaml';

/** Runs the last step of a composite action as a runner does. The step before it builds, as `npm test` has done. */
export function runAction(folder, workspace, event, inputs = {}) {
  const actionPath = join(import.meta.dirname, '..', folder);
  const action = parse(readText(actionPath, 'action.yml'));
  const { run, env } = action.runs.steps.at(-1);
  const expand = (text) =>
    text.replace(/\$\{\{ inputs\.(\S+) \}\}/, (_, name) => inputs[name] ?? action.inputs[name].default);
  const temp = makeFolder({ 'event.json': JSON.stringify(event), output: '', summary: '' });
  const { status, stdout, stderr } = spawnSync('bash', ['-eo', 'pipefail', '-c', run], {
    cwd: workspace,
    encoding: 'utf8',
    env: {
      ...process.env,
      ...Object.fromEntries(Object.entries(env).map(([name, value]) => [name, expand(value)])),
      GITHUB_ACTION_PATH: actionPath,
      GITHUB_WORKSPACE: workspace,
      GITHUB_EVENT_PATH: join(temp, 'event.json'),
      GITHUB_OUTPUT: join(temp, 'output'),
      GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    },
  });
  const outputs = [...readText(temp, 'output').matchAll(/^(\w+)<<(.+)\n(.*)\n\2$/gm)].map(([, name, , value]) => [
    name,
    JSON.parse(value),
  ]);
  return { status, log: stdout + stderr, outputs: Object.fromEntries(outputs), summary: readText(temp, 'summary') };
}
