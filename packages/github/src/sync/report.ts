import { KanbanError } from '@yurtle-kanban/plugins';
import type { Issue } from '../api/shapes.ts';
import type { Item } from '../board/items.ts';
import { fieldOf } from '../merge/facts.ts';
import type { Step } from '../merge/three-way.ts';
import type { Findings, Row } from './findings.ts';
import { describeReport } from './report-text.ts';

/** One of the two may be missing. */
interface Subject {
  item?: Item;
  issue?: Issue;
}

export interface ReportJson extends Findings {
  success: boolean;
  message: string;
  dry_run: boolean;
  /** Nothing was written, since the push needs `--yes`. */
  needs_confirmation: boolean;
}

const BOARD_ONLY = ['due', 'defer', 'estimate', 'found_in', 'related', 'priority_rank', 'value_summary'] as const;

/** Keys that are synced, or that are the board's own bookkeeping. */
const ACCOUNTED_FOR = /^(?:source|github_issue$|assignees$|author$|url$|milestone$|parent$|lease_|bounce|plan_)/;

/** What one sync did, and what it did not. */
export class Report {
  readonly #found: Findings;
  readonly #said = new Set<string>();

  constructor(repository: string) {
    const lists = { pulled: [], pushed: [], conflicts: [], left_out: [], failed: [] };
    this.#found = { repository, ...lists, not_synced: { board: [], github: [] } };
  }

  did(way: 'pulled' | 'pushed', subject: Subject & { item: Item }, steps: readonly Step[] | 'new'): void {
    if (steps.length === 0) return;
    const { item } = subject;
    const fields = steps === 'new' ? fieldsOf(item) : steps.map(({ key }) => fieldOf(key));
    const rows = this.#found[way];
    const row = steps === 'new' ? undefined : rows.findLast(({ id }) => id === item.id);
    if (row) row.fields = [...new Set([...row.fields, ...fields])];
    else rows.push({ ...rowOf(subject), title: item.title, new: steps === 'new', fields: [...new Set(fields)] });
  }

  compared(
    subject: Subject & { item: Item },
    { steps, leftOut }: { steps: readonly Step[]; leftOut: readonly string[] },
  ): void {
    for (const reason of leftOut) this.leaveOut(subject, reason);
    for (const { key, action, board, github } of steps) {
      const field = fieldOf(key);
      const command = `yurtle-kanban github resolve ${subject.item.id} --field ${field} --keep board`;
      if (action === 'apart') {
        const held = field === 'body' || field === 'comments' ? '' : ` ${board || github}`;
        this.leaveOut(subject, `${field}${held}, which the other side did not keep. To try again: ${command}`);
      } else if (action === 'conflict' && this.#isNews(subject, key))
        this.#found.conflicts.push({ ...rowOf(subject), field, board, github, command });
    }
  }

  leaveOut(subject: Subject, reason: string): void {
    if (this.#isNews(subject, reason)) this.#found.left_out.push({ ...rowOf(subject), reason });
  }

  fail(subject: Subject, reason: string): void {
    this.#found.failed.push({ ...rowOf(subject), reason });
  }

  /** Drops the notes about items that the user did not ask for. */
  keepOnly(isWanted: (id: string | null) => boolean): void {
    this.#found.left_out = this.#found.left_out.filter(({ id }) => isWanted(id));
  }

  noteUnsynced(items: readonly Item[], issues: readonly Issue[]): void {
    const keys = items.flatMap((item) => [
      ...BOARD_ONLY.filter((name) => [item[name] ?? []].flat().length > 0),
      ...Object.keys(item.fields),
    ]);
    this.#found.not_synced = {
      board: [
        ...new Set([
          'type',
          'priority',
          'column',
          'rank',
          'history',
          ...keys.filter((key) => !ACCOUNTED_FOR.test(key)),
        ]),
      ],
      github: [...(issues.some(({ type }) => type) ? ['issue types'] : []), 'projects', 'reactions', 'pull requests'],
    };
  }

  /** Throws the same error, with what was done before it. */
  stop(cause: unknown): never {
    if (!(cause instanceof KanbanError)) throw cause;
    const { pulled, pushed } = this.#found;
    const hint = `${cause.hint ?? ''} ${pulled.length} pulled and ${pushed.length} pushed so far. The next sync goes on from there.`;
    throw new KanbanError(cause.code, cause.message, { hint: hint.trim(), cause, details: { ...this.#found } });
  }

  json(kind?: 'dry_run' | 'unconfirmed'): ReportJson {
    const found = this.#found;
    return {
      success: kind === 'dry_run' || (!kind && found.conflicts.length + found.failed.length === 0),
      message: describeReport(found, kind),
      dry_run: kind === 'dry_run',
      needs_confirmation: kind === 'unconfirmed',
      ...found,
    };
  }

  #isNews(subject: Subject, what: string): boolean {
    const key = JSON.stringify([rowOf(subject), what]);
    return !this.#said.has(key) && !!this.#said.add(key);
  }
}

function rowOf({ item, issue }: Subject): Row {
  return { id: item?.id ?? null, issue: issue?.number ?? null };
}

function fieldsOf(item: Item): string[] {
  const filled = {
    title: true,
    body: item.description,
    state: item.finished,
    milestone: item.milestone,
    parent: item.parent,
    labels: item.tags.length,
    assignees: item.assignee,
    blockers: item.depends_on.length,
    comments: item.comments.length,
  };
  return Object.entries(filled).flatMap(([field, value]) => (value ? field : []));
}
