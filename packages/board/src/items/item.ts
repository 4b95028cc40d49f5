import type { FieldValue } from '@yurtle-kanban/yurtle/text';
import type { LastMove } from './facts.ts';
import type { Status } from './status.ts';

/** The small fields of a work item, which lists need. Its body and history are read on demand. */
export interface Item {
  readonly id: string;
  readonly title: string;
  /** Lower case: a built-in type or one of the board's theme. */
  readonly type: string;
  /** `type:` as written. */
  readonly declaredType: string | null;
  readonly status: Status;
  /** `status:` as written. */
  readonly declaredStatus: string | null;
  /** The ID of its column, or its status when the board has no column for that. */
  readonly column: string;
  /** Its column is not its status's own, as `qa` beside `review`. */
  readonly inExtraColumn: boolean;
  /** Done, or in a column that the theme calls closed. */
  readonly finished: boolean;
  readonly priority: string | null;
  readonly assignee: string | null;
  /** `YYYY-MM-DD`. */
  readonly created: string | null;
  /** The latest history entry or comment, else `created`. An ISO time; without an offset it is local. */
  readonly updated: string | null;
  /** The last history entry. */
  readonly lastMove: Readonly<LastMove> | null;
  readonly tags: readonly string[];
  readonly dependsOn: readonly string[];
  readonly related: readonly string[];
  readonly supersededBy: readonly string[];
  readonly resolution: string | null;
  readonly priorityRank: number | null;
  /** Its spot among the items of its rank, as `rank --before` and `--after` write it. */
  readonly rankPlace?: string | undefined;
  readonly valueSummary: string | null;
  readonly computeRequirement: string | null;
  /** Every other frontmatter key that has a value. */
  readonly metadata: Readonly<Record<string, FieldValue>>;
  readonly tripleCount: number;
  /** The name of the board that holds it. */
  readonly board: string;
  /** Relative to the project's root, with `/` between folders. */
  readonly path: string;
  /** Git's blob hash of the file: the key for anything derived from its content. */
  readonly hash: string;
}
