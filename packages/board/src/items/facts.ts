import type { Fault, FieldValue } from '@yurtle-kanban/yurtle/text';

export type FileFault = Omit<Fault, 'file'>;

/**
 * What one Markdown file says, whatever its path or the config. That makes it safe to cache by content.
 * A key is undefined when the file has no value for it. Cached facts are getters, so read them by key and never spread them.
 */
export interface FileFacts {
  /** `fields`: it has YAML frontmatter with keys. `unreadable`: see `faults`. */
  kind: 'fields' | 'note' | 'unreadable';
  id?: string;
  title?: string;
  type?: string;
  status?: string;
  priority?: string;
  assignee?: string;
  created?: string;
  tags?: string[];
  dependsOn?: string[];
  related?: string[];
  supersededBy?: string[];
  resolution?: string;
  priorityRank?: number;
  rankPlace?: string;
  valueSummary?: string;
  computeRequirement?: string;
  metadata?: Record<string, FieldValue>;
  /** `parent` once more, so that finding an item's children decodes nobody's `metadata`. */
  parentLink?: string;
  lastMove?: LastMove;
  lastCommentAt?: string;
  tripleCount?: number;
  faults?: FileFault[];
}

export interface LastMove {
  status: string;
  at: string;
  /** Set when it entered an extra column. */
  column?: string;
  /** When the item entered the status, if it has since moved between that status's columns. */
  statusAt?: string;
}

/** A Markdown file under a work path, ignored ones included, since their IDs stay taken. Never spread one either. */
export interface ScannedFile {
  readonly path: string;
  readonly hash: string;
  readonly facts: FileFacts;
}

export function unreadableFacts(reason: string): FileFacts {
  return { kind: 'unreadable', faults: [{ line: 1, severity: 'error', code: 'unreadable', message: reason }] };
}
