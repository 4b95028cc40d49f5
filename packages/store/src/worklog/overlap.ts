import { type Board, type Item, sameName } from '@yurtle-kanban/board';
import { stateOf } from '@yurtle-kanban/board/team';
import { isOn } from '@yurtle-kanban/worklog/events';
import { changedFiles, runsIn } from '@yurtle-kanban/worklog/summary';
import { readBody } from '@yurtle-kanban/yurtle/text';
import type { StoreContext } from '../context.ts';
import { Journal, recently } from './runs.ts';

/** An agent's changes for an item that is in progress. */
export interface Editing {
  agent: string;
  id: string;
  files: string[];
  /** Its last event. */
  at: string;
}

const ACTIVE_MS = 30 * 60_000;
/** For each item, so that a heartbeat stays small. */
const MOST_FILES = 100;
const LIKE_A_PATH = /\w\/|\w\.[A-Za-z]/;

/** By this clone's events. */
export function filesBeingEdited(store: StoreContext, board: Board): Editing[] {
  if (!isOn(store.project.stateFolder)) return [];
  const running = board.handles.filter(({ status }) => status === 'in_progress');
  const journal = new Journal(store, board, recently(store.now()));
  return running.flatMap(({ item }) =>
    journal
      .openRuns(item, '')
      .map((run) => ({ agent: run.agent, id: item.id, files: changedFiles(run).slice(-MOST_FILES), at: run.end }))
      .filter(({ files }) => files.length > 0),
  );
}

/** The files that work on an item is likely to touch: those that its text names, and those that earlier runs changed. */
export function filesAtStake(board: Board, item: Item): Set<string> {
  const { description, comments } = readBody(board.readText(item));
  const said = comments.filter((comment) => runsIn([comment]).length === 0).map(({ content }) => content);
  const words = [item.title, description, ...said].join(' ').split(/[\s`'"()[\],;:*#]+/);
  const paths = words.map((word) => word.replace(/^\.\/|[.?!]+$/g, '')).filter((word) => LIKE_A_PATH.test(word));
  return new Set([...paths, ...runsIn(comments).flatMap(changedFiles)]);
}

/** Who else is editing those files: in this clone by its events, and in others by their heartbeats. */
export function overlapWarnings(store: StoreContext, board: Board, item: Item, files: ReadonlySet<string>): string[] {
  const now = store.now();
  const here = filesBeingEdited(store, board).filter(({ at }) => now.getTime() - Date.parse(at) < ACTIVE_MS);
  const active = (board.source.agents?.() ?? []).filter((agent) => stateOf(agent, now) === 'active');
  const elsewhere = active
    .flatMap(({ name, editing }) => editing.map((each) => ({ agent: name, ...each })))
    .filter(({ agent, id }) => !here.some((each) => each.id === id && sameName(each.agent, agent)))
    .filter(({ id }) => board.find(id)?.status === 'in_progress');
  return [...here, ...elsewhere].flatMap(({ agent, id, files: theirs }) => {
    const both = theirs.filter((file) => files.has(file) || files.has(file.slice(file.lastIndexOf('/') + 1)));
    const isOther = id !== item.id && !sameName(agent, item.assignee);
    return isOther && both.length > 0 ? `${agent} is editing ${both.join(', ')} for ${id}` : [];
  });
}
