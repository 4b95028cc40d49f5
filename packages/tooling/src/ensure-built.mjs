import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { hashOfSources, readManifest, root } from './workspace.mjs';

const STAMP = 'dist/.sources';

/** The root is listed as a package too, and its `build` is this script. */
const ALL_BUT_THIS_BUILD = '--filter="./packages/*" --filter="./apps/*" --filter=//';

/** Flags of the outer npm command, such as `install --global` or `pack --dry-run`, that are not meant for our steps. */
const OUTER_FLAGS = /^npm_config_(global|location|force|omit|production|dry_run|json|loglevel)$/i;

/**
 * Installs and builds, each only when it is out of date. Prints nothing on stdout, and exits if a step fails.
 * @returns {void}
 */
export function ensureBuilt() {
  // pnpm keeps a copy of the lockfile that it last installed.
  if (readIfPresent('node_modules/.pnpm/lock.yaml') !== readIfPresent('pnpm-lock.yaml')) install();
  const sources = hashOfSources();
  if (readIfPresent(STAMP) === sources) return;
  runStep('Building', `turbo run build bundle assemble ${ALL_BUT_THIS_BUILD} --output-logs=errors-only`);
  writeFileSync(join(root, STAMP), sources);
}

/** @returns {void} */
function install() {
  const pnpm = `npm exec --yes --prefer-offline --loglevel=error --package=${readManifest(root).packageManager} -- pnpm`;
  // Without --ignore-scripts, pnpm would run the root's `prepare`, which may be what called us.
  const flags = '--frozen-lockfile --ignore-scripts --prod=false --config.confirmModulesPurge=false';
  runStep('Installing', `${pnpm} install ${flags}`);
}

/**
 * Shows what the command printed only if it fails.
 * @param {string} title
 * @param {string} command Fixed text. A shell runs it, because Windows has these tools only as scripts.
 * @returns {void}
 */
function runStep(title, command) {
  console.error(`${title}…`);
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: root,
    env: stepEnvironment(),
    shell: true,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\n${title} failed, with Node ${process.version}: ${command}`);
  process.exit(status ?? 1);
}

/** @returns {NodeJS.ProcessEnv} */
function stepEnvironment() {
  const kept = Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name) && !/^path$/i.test(name));
  // turbo runs scripts through the pnpm that it finds on the PATH.
  const tools = ['node_modules/.bin', 'packages/tooling/node_modules/.bin'].map((folder) => join(root, folder));
  return {
    ...Object.fromEntries(kept),
    PATH: [...tools, process.env.PATH].join(delimiter),
    TURBO_TELEMETRY_DISABLED: '1',
  };
}

/**
 * @param {string} path
 * @returns {string | undefined}
 */
function readIfPresent(path) {
  return existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : undefined;
}
