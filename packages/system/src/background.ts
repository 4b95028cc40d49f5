import type { Environment } from './programs.ts';

/** Starts Node so that it outlives this process, and does not keep it alive. Resolves when it ends, however it does. */
export function runNodeInBackground(args: readonly string[], cwd: string, env: Environment): Promise<void> {
  const child = process.getBuiltinModule('node:child_process').spawn(process.execPath, args, {
    cwd,
    // An editor sets GIT_ASKPASS, which would open a dialogue.
    env: { ...env, GIT_ASKPASS: '' },
    detached: true,
    stdio: 'ignore',
    windowsHide: true,
  });
  child.unref();
  return new Promise((resolve) => child.on('exit', () => resolve()).on('error', () => resolve()));
}
