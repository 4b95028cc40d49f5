import { formatTime, parseTime } from '../time.ts';
import type { ItemDetails } from './details.ts';
import { fieldText } from './fields.ts';
import type { Status } from './status.ts';

/** An item as every JSON answer gives it. */
export interface ItemJson {
  id: string;
  title: string;
  item_type: string;
  status: Status;
  /** The ID of its column. */
  column: string;
  file_path: string;
  priority: string | null;
  assignee: string | null;
  created: string | null;
  updated: string | null;
  tags: readonly string[];
  depends_on: readonly string[];
  related: readonly string[];
  /** Always empty. Scripts written for the Python tool expect the key. */
  blocks: [];
  description: string | null;
  resolution: string | null;
  superseded_by: readonly string[];
  priority_rank: number | null;
  value_summary: string | null;
  compute_requirement: string | null;
  triple_count: number;
  declared_type: string | null;
  bounces: number;
  comments: { author: string; created_at: string | null; content: string }[];
}

export function itemJson(item: ItemDetails): ItemJson {
  const updated = parseTime(item.updated);
  return {
    id: item.id,
    title: item.title,
    item_type: item.type,
    status: item.status,
    column: item.column,
    file_path: item.filePath,
    priority: item.priority,
    assignee: item.assignee,
    created: item.created,
    updated: updated === null ? null : formatTime(new Date(updated)),
    tags: item.tags,
    depends_on: item.dependsOn,
    related: item.related,
    blocks: [],
    description: item.description,
    resolution: item.resolution,
    superseded_by: item.supersededBy,
    priority_rank: item.priorityRank,
    value_summary: item.valueSummary,
    compute_requirement: item.computeRequirement,
    triple_count: item.tripleCount,
    declared_type: item.declaredType,
    bounces: Number(fieldText(item.metadata.bounces)) || 0,
    comments: item.comments.map(({ author, createdAt, content }) => ({ author, created_at: createdAt, content })),
  };
}
