// `github link` and `github pair`. Neither asks GitHub anything.
import { randomBytes } from 'node:crypto';
import { type Context, KanbanError } from '@yurtle-kanban/plugins';
import { Items, issueNamedBy } from './board/items.ts';
import { readLedger, STORAGE_FOLDER, type State } from './board/ledger.ts';

export interface Settings {
  readonly repository: string | undefined;
  readonly people: Readonly<Record<string, string>> | undefined;
}

type Given = Context<'board' | 'storage', Settings>;

const NAME = /^[a-z\d][\w-]{0,38}\/(?!\.\.?$)[\w.-]{1,100}$/i;

export async function link({ board, storage }: Given, given: string, people: Settings['people']): Promise<string> {
  // An address as the browser or git shows it will do. Its host is dropped.
  const name = requireName(
    given
      .trim()
      .replace(/^(?:https?:\/\/[^/]+\/|git@[^:]+:)/, '')
      .replace(/(?:\.git)?\/?$/, ''),
  );
  const { value, recorded } = await board.change(`Link the board to ${name}`, () =>
    saveRepository(storage, name, people),
  );
  return `Linked the board to ${value}${recorded === 'pushed' ? ', and pushed that' : ''}. Next: yurtle-kanban github sync --dry-run`;
}

/** Gives the name as it was first spelt. */
async function saveRepository(storage: Given['storage'], name: string, people: Settings['people']): Promise<string> {
  const { state, issues } = await readLedger(storage);
  const isSame = state?.repository.toLowerCase() === name.toLowerCase();
  if (state && !isSame && issues.size > 0) {
    throw new KanbanError('refused', `This board is synced with ${state.repository}`, {
      hint: `A renamed repository needs no new link. To start anew with another, delete ${STORAGE_FOLDER} first.`,
    });
  }
  const kept: State = (isSame && state) || {
    repository: name,
    board: randomBytes(3).toString('hex'),
    approved: [],
    creating: {},
  };
  await storage.saveSettings({ repository: kept.repository, ...(people && { people }) });
  await storage.set('state', kept);
  return kept.repository;
}

export async function pair({ board, storage, settings }: Given, id: string, given: string): Promise<string> {
  const name = requireLinked(settings);
  const number = Number(/^(?:#|https?:.*\/issues\/)?([1-9]\d{0,9})$/.exec(given.trim())?.[1]);
  if (!number)
    throw new KanbanError('invalid_input', `${given} is not the number of an issue`, { hint: 'Write it as 12.' });
  const ref = `${name}#${number}`;
  const items = await Items.read(board);
  const holder = items.all.find((item) => {
    const named = issueNamedBy(item);
    return named && `${named.repository}#${named.number}`.toLowerCase() === ref.toLowerCase();
  });
  const { id: own } = await board.run('update', { id, set: { github_issue: ref } });
  if (holder && holder.id !== own)
    throw new KanbanError('refused', `${holder.id} stands for #${number} already`, {
      hint: `Remove it first: yurtle-kanban remove ${holder.id}`,
    });
  // What another item had in common with the issue says nothing about this one.
  if (!holder) await storage.set(`issues/${number}`, undefined);
  return `Paired ${own} with ${ref}. The next sync merges them`;
}

export function requireLinked({ repository }: Settings): string {
  if (repository) return requireName(repository);
  throw new KanbanError('invalid_config', 'This board is not linked to a repository', {
    hint: 'Run: yurtle-kanban github link OWNER/REPO',
  });
}

function requireName(name: string): string {
  if (NAME.test(name)) return name;
  throw new KanbanError('invalid_input', `${name.slice(0, 150)} is not the name of a repository`, {
    hint: 'Write it as OWNER/REPO.',
  });
}
