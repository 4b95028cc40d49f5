// The runner's own events, which give each run a summary even if its host has no hooks or edits through a shell.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import type { Board, Item } from '@yurtle-kanban/board';
import { filesChangedSince, GitError, pathInRepository } from '@yurtle-kanban/git';
import { Journal, recently } from '@yurtle-kanban/store/worklog/runs';
import { appendEvent, type Deed, isOn } from '@yurtle-kanban/worklog/events';
import { safeLine } from '@yurtle-kanban/worklog/record';
import { summaryText } from '@yurtle-kanban/worklog/summary';
import type { Site } from './site.ts';
import type { Job } from './slots.ts';

/** A summary lists no more. */
const MOST_FILES = 1000;

/** At a run's start and at its end, which gives its length. */
export function noteCommand(site: Site, agent: string, job: Job): void {
  note(site, agent, job, { kind: 'ran', what: site.settings.command.join(' ') });
}

/** The changes that no hook has reported. */
export async function noteFiles(site: Site, board: Board, item: Item, agent: string, job: Job): Promise<void> {
  const { store, repository } = site;
  if (!job.startCommit || !isOn(store.project.stateFolder)) return;
  const events = new Journal(store, board, new Date(job.startedAt).toISOString()).eventsOf(item);
  const known = new Set(events.flatMap(({ kind, what }) => (kind === 'wrote' || kind === 'edited' ? what : [])));
  known.add(posix.join(pathInRepository(repository, store.project.root) ?? '', item.path));
  try {
    const files = existsSync(job.folder) ? await filesChangedSince(job.folder, job.startCommit) : [];
    for (const { path, isNew } of files.filter(({ path }) => !known.has(path)).slice(0, MOST_FILES))
      note(site, agent, job, { kind: isNew ? 'wrote' : 'edited', what: path });
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    store.warn(`The worklog of ${item.id} may lack some files: ${error.message}`);
  }
}

/** A move publishes these by itself. They are for an item that the runner does not move. */
export function openSummaries({ store }: Site, board: Board, item: Item): string[] {
  if (!isOn(store.project.stateFolder)) return [];
  return new Journal(store, board, recently(store.now())).openRuns(item, `moved to ${item.column}`).map(summaryText);
}

function note({ store }: Site, agent: string, { id }: Job, { kind, what }: Deed): void {
  const { stateFolder } = store.project;
  if (isOn(stateFolder))
    appendEvent(stateFolder, { at: new Date().toISOString(), agent, item: id, kind, what: safeLine(what, store.env) });
}
