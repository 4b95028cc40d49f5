import { accessSync, constants, mkdirSync } from 'node:fs';
import { describeFinding, KanbanError, validateBoard } from '@yurtle-kanban/board';
import { fetchBranch, findOrigin, GitError, gitVersion, userName } from '@yurtle-kanban/git';
import type { BoardStore } from '@yurtle-kanban/store';
import { asKanbanError } from '@yurtle-kanban/store';
import { fetchBoardBranch } from '@yurtle-kanban/store/write';
import { hookStatus } from '../hooks/trust.ts';
import { isMergeDriverInstalled } from '../merge/index.ts';
import { modelStatus } from '../search/models.ts';

export interface Diagnosis {
  check: string;
  /** `warning`: something works less well. `error`: something does not work. */
  level: 'ok' | 'warning' | 'error' | 'skipped';
  message: string;
  fix: string | null;
}

type Outcome = Omit<Diagnosis, 'check'>;

interface Check {
  run(store: BoardStore): Promise<Outcome>;
  /** For a failure that brings no advice of its own. */
  fix: string;
}

const OLDEST_GIT = '2.36';

const CHECKS: Record<string, Check> = {
  git: { run: checkGit, fix: 'Check that `git status` works here' },
  config: { run: checkConfig, fix: 'Mend that line' },
  items: { run: checkItems, fix: 'yurtle-kanban validate' },
  remote: { run: checkRemote, fix: 'git remote -v' },
  hooks: { run: checkHooks, fix: 'yurtle-kanban hooks list' },
  'merge driver': { run: checkMergeDriver, fix: 'yurtle-kanban merge-driver install' },
  cache: { run: checkCache, fix: 'Make that folder writable. Until then every command reads every file' },
  model: { run: checkModel, fix: 'yurtle-kanban model status' },
};

/** Runs every check, whatever became of those before it. */
export async function diagnose(store: BoardStore): Promise<Diagnosis[]> {
  const diagnoses: Diagnosis[] = [];
  for (const [check, { run, fix }] of Object.entries(CHECKS)) {
    const outcome = await run(store).catch((cause): Outcome => {
      const error = asKanbanError(cause);
      if (!error) throw cause;
      if (diagnoses.some(({ message }) => message === error.message)) return skipped('It needs the config');
      return { level: 'error', message: error.message, fix: error.hint ?? fix };
    });
    diagnoses.push({ check, ...outcome });
  }
  return diagnoses;
}

async function checkGit({ project }: BoardStore): Promise<Outcome> {
  const version = await gitVersion();
  if (!version) return { level: 'error', message: 'git is not installed', fix: `Install git ${OLDEST_GIT} or newer` };
  if (version.localeCompare(OLDEST_GIT, 'en', { numeric: true }) < 0)
    return warning(`git ${version} is too old for pushed writes`, `Install git ${OLDEST_GIT} or newer`);
  if (!project.repository) return warning('This folder is in no repository, so changes are not committed', 'git init');
  const name = await userName(project.root);
  return name
    ? ok(`git ${version}, as ${name}`)
    : warning('git has no user name', 'git config --global user.name "Your Name"');
}

async function checkConfig(store: BoardStore): Promise<Outcome> {
  const { file, boards, warnings } = await store.config();
  if (warnings[0]) return warning(describeFinding(warnings[0]), 'See all warnings with: yurtle-kanban validate');
  return file
    ? ok(`${file} (${boards.map(({ theme }) => theme.name).join(', ')})`)
    : warning('There is no config', 'yurtle-kanban init');
}

async function checkItems(store: BoardStore): Promise<Outcome> {
  const isOwn = (await store.config()).sync.ownBranch !== null;
  const { issues, items_checked: checked } = validateBoard(await (isOwn ? store.read() : store.loader.workingTree()));
  return issues.length === 0
    ? ok(`${checked} checked`)
    : { level: 'error', message: `${checked} checked; faults: ${issues.length}`, fix: 'yurtle-kanban validate' };
}

async function checkRemote(store: BoardStore): Promise<Outcome> {
  const { project } = store;
  if (!project.repository) return skipped('It needs a repository');
  // A broken config has a check of its own.
  const wanted = await store.config().then(
    ({ sync }) => sync.remote,
    () => null,
  );
  const origin = await findOrigin(project.repository, wanted);
  if (!origin)
    return warning(
      'There is no remote named origin, so claims and IDs hold in this clone only',
      'git remote add origin URL',
    );
  const config = await store.config();
  const fetching = config.sync.ownBranch
    ? fetchBranch(origin, config.sync.ownBranch)
    : fetchBoardBranch(origin, config);
  const { branch, tip } = await fetching.catch((cause) => {
    if (!(cause instanceof GitError)) throw cause;
    const hint = `Check the address and your access with: git fetch ${origin.remote}`;
    throw new KanbanError('git_failed', cause.message, { hint, cause });
  });
  return tip
    ? ok(`${origin.remote} answers; the board's branch is ${branch}`)
    : warning(`${origin.remote} has no branch ${branch}`, `git push -u ${origin.remote} ${branch}`);
}

async function checkHooks(store: BoardStore): Promise<Outcome> {
  const { file, hooks, blocked } = await hookStatus(store);
  if (blocked)
    return warning(
      'Shell, NATS and webhook actions are skipped until this clone trusts them',
      `Read ${file}, then run: yurtle-kanban hooks trust`,
    );
  return ok(hooks.length > 0 ? `${hooks.length} can run` : 'None are set up');
}

async function checkMergeDriver(store: BoardStore): Promise<Outcome> {
  const { project } = store;
  if (!project.repository) return skipped('It needs a repository');
  const config = await store.config();
  if (config.sync.ownBranch) return skipped('A board on its own branch needs none');
  if (isMergeDriverInstalled(project.root, config)) return ok('Installed');
  return warning('Not installed, so two edits of one item may conflict', 'yurtle-kanban merge-driver install');
}

async function checkCache({ project }: BoardStore): Promise<Outcome> {
  mkdirSync(project.cacheFolder, { recursive: true });
  accessSync(project.cacheFolder, constants.W_OK);
  return ok(project.cacheFolder);
}

async function checkModel(store: BoardStore): Promise<Outcome> {
  const { model, problem, ranker } = await modelStatus(store);
  return model && problem
    ? warning(problem, 'yurtle-kanban model status')
    : ok(`Search ranks by ${ranker}${model ? '' : '; no embedding model is chosen'}`);
}

function ok(message: string): Outcome {
  return { level: 'ok', message, fix: null };
}

function skipped(message: string): Outcome {
  return { level: 'skipped', message, fix: null };
}

function warning(message: string, fix: string): Outcome {
  return { level: 'warning', message, fix };
}
