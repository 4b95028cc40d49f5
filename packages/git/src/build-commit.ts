import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { discard } from '@yurtle-kanban/system';
import { isReviewed, reviewDraft } from './commit-hooks.ts';
import { type Draft, requireStorable } from './draft.ts';
import { authorEnvironment, tryGitAsAuthor } from './identity.ts';
import { importCommits, isPlainText } from './import-commits.ts';
import { markedMessage } from './marked-message.ts';
import { hookSettings, type Origin, withoutHooks } from './origin.ts';
import { failure, git } from './run.ts';
import { nameList } from './syntax.ts';

/**
 * The first three describe the user's own index, and would make a temporary one partial or tie it to theirs.
 * The others keep each file's mode, and accept contents that come from a commit rather than from a checkout.
 */
const SETTINGS_OFF = ['sparseCheckout', 'splitIndex', 'fsmonitor', 'fileMode', 'safecrlf'];

/** Builds a draft's commits on `parent`, with the user's hooks, and gives the last. No ref, index or file of the user's changes. */
export async function buildCommit(origin: Origin, parent: string | undefined, draft: Draft): Promise<string> {
  const drafts = draft.steps ?? [draft];
  drafts.forEach(requireStorable);
  const isPlain = !origin.signsCommits && drafts.every((each) => isPlainText(each) && !isReviewed(origin, each));
  const imported = isPlain && (await importCommits(origin, parent, drafts));
  if (imported) return imported;
  let last = parent;
  for (const each of drafts) last = await buildInIndex(origin, last, each);
  return last as string;
}

async function buildInIndex(origin: Origin, parent: string | undefined, draft: Draft): Promise<string> {
  const tree = await writeTree(origin, parent, draft.files);
  const { reformatted, message } = await reviewDraft(origin, draft, { parent, tree });
  const reviewed = reformatted.size > 0 ? await writeTree(origin, tree, reformatted) : tree;
  return commitTree(origin, reviewed, parent, { ...draft, message });
}

async function writeTree(origin: Origin, base: string | undefined, files: Draft['files']): Promise<string> {
  const scratch = mkdtempSync(join(tmpdir(), 'yurtle-kanban-'));
  try {
    // A working tree of the changed files alone, so that git adds them by the repository's attributes.
    const workTree = join(scratch, 'files');
    const env = { GIT_INDEX_FILE: join(scratch, 'index'), GIT_DIR: origin.repository.gitDir, GIT_WORK_TREE: workTree };
    const settings = SETTINGS_OFF.flatMap((key) => ['-c', `core.${key}=false`]);
    const inScratch = (args: string[], input?: string): Promise<string> =>
      git(workTree, [...hookSettings(withoutHooks(origin)), ...settings, ...args], { env, input });

    mkdirSync(workTree);
    if (base) await inScratch(['read-tree', base]);
    await inScratch(['update-index', '--add', '--remove', '-z', '--stdin'], writeFiles(workTree, files));
    // Without the flag, a partial clone would download every file of the tree to see that it exists.
    return await inScratch(['write-tree', '--missing-ok']);
  } finally {
    discard(scratch);
  }
}

/** Returns the paths, as input for git. */
function writeFiles(workTree: string, files: Draft['files']): string {
  for (const [path, bytes] of files) {
    if (!bytes) continue;
    mkdirSync(dirname(join(workTree, path)), { recursive: true });
    writeFileSync(join(workTree, path), bytes);
  }
  return nameList(files.keys());
}

async function commitTree(origin: Origin, tree: string, parent: string | undefined, draft: Draft): Promise<string> {
  const args = ['commit-tree', ...(origin.signsCommits ? ['-S'] : []), ...(parent ? ['-p', parent] : []), tree];
  const outcome = await tryGitAsAuthor(origin.repository.topLevel, args, {
    input: markedMessage(draft),
    env: authorEnvironment(draft.author),
  });
  if (outcome.status !== 0) throw failure('commit-tree', outcome);
  return outcome.stdout.trimEnd();
}
