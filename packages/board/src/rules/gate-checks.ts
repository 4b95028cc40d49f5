import type { ItemDetails } from '../items/details.ts';

interface GateSubject {
  /** As the move would leave it. */
  item: ItemDetails;
  /** The frontmatter with YAML's types, so that `false` and `0` fail. */
  values: Record<string, unknown>;
  selfReviewed: boolean;
}

const ITEM_FIELDS: Record<string, keyof ItemDetails> = {
  id: 'id',
  title: 'title',
  item_type: 'type',
  status: 'status',
  priority: 'priority',
  assignee: 'assignee',
  created: 'created',
  updated: 'updated',
  tags: 'tags',
  depends_on: 'dependsOn',
  related: 'related',
  superseded_by: 'supersededBy',
  resolution: 'resolution',
  priority_rank: 'priorityRank',
  value_summary: 'valueSummary',
  compute_requirement: 'computeRequirement',
  description: 'description',
  comments: 'comments',
  criteria: 'criteria',
};

const CHECKS = new Map<string, (subject: GateSubject) => unknown>([
  ...Object.entries(ITEM_FIELDS).map(([name, key]) => [`item.${name}`, ({ item }: GateSubject) => item[key]] as const),
  ['item.criteria_met', ({ item }) => item.criteria.every(({ checked }) => checked)],
  ['context.self_reviewed', ({ selfReviewed }) => selfReviewed],
]);

const METADATA = 'item.metadata.';

export function isAsk(check: string): boolean {
  return /\bASK\b/i.test(check) && check.includes('{');
}

export function isKnownCheck(check: string): boolean {
  return CHECKS.has(check) || check.startsWith(METADATA) || isAsk(check);
}

/** Whether a value is there: not null, false, 0 or empty. An unknown check fails. */
export function checkPasses(check: string, subject: GateSubject): boolean {
  if (!check.startsWith(METADATA)) return isPresent(CHECKS.get(check)?.(subject));
  const step = (value: unknown, key: string): unknown =>
    Object.entries(value ?? {}).find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1];
  const value = check.slice(METADATA.length).split('.').reduce(step, subject.values);
  // The Python tool read YAML 1.1, where these words mean false.
  return isPresent(value) && !/^(no|off)$/i.test(String(value));
}

function isPresent(value: unknown): boolean {
  return value && typeof value === 'object' && !(value instanceof Date)
    ? Object.keys(value).length > 0
    : Boolean(value);
}
