import { KanbanError } from '@yurtle-kanban/board';

/** For an edit that the rest of a change can do without: a refusal is reported, and gives no results. */
export function unlessRefused<Result>(edit: () => Result[], report: (reason: string) => void): Result[] {
  try {
    return edit();
  } catch (error) {
    if (!(error instanceof KanbanError) || error.code !== 'refused') throw error;
    report(error.message);
    return [];
  }
}
