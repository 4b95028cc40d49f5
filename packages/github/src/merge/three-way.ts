import { mergeText } from '@yurtle-kanban/plugins';
import { type Baseline, type Facts, type FieldName, fieldOf, isSame, recall } from './facts.ts';

export type Side = 'board' | 'github';

/** Whose value counts where the two sides cannot be merged. */
export interface Preference {
  keep: Side;
  field?: FieldName | undefined;
}

export interface Step {
  key: string;
  /** `both` is a body that was edited in different lines. `apart` has differed since one side did not keep a value. */
  action: 'agreed' | 'pull' | 'push' | 'both' | 'conflict' | 'apart';
  board: string;
  github: string;
  /** What the side that changes is to hold. */
  value: string;
}

/** Compares values and never times. Keys that are as they were last synced give no step. */
export function mergeFacts(baseline: Baseline, ours: Facts, theirs: Facts, preference?: Preference): Step[] {
  const keys = new Set([...theirs.keys(), ...ours.keys(), ...Object.keys(baseline)]);
  return [...keys].flatMap((key) => {
    const [board, github] = [ours.get(key) ?? '', theirs.get(key) ?? ''];
    const step = (action: Step['action'], value = ''): Step => ({ key, action, board, github, value });
    const [boardWas, githubWas] = recall(baseline, key);
    const [changedHere, changedThere] = [!isSame(key, board, boardWas), !isSame(key, github, githubWas)];
    if (isSame(key, board, github)) return changedHere || changedThere ? step('agreed', github) : [];
    if (changedHere !== changedThere) return changedHere ? step('push', board) : step('pull', github);

    const merged = changedHere && key === 'body' && boardWas === githubWas && mergeText(boardWas, board, github);
    if (merged === board) return step('push', board);
    if (merged === github) return step('pull', github);
    if (merged) return step('both', merged);
    const keep = (preference?.field ?? fieldOf(key)) === fieldOf(key) && preference?.keep;
    if (keep) return keep === 'board' ? step('push', board) : step('pull', github);
    return step(changedHere ? 'conflict' : 'apart');
  });
}
