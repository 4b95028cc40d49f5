import type { ItemDetails } from '../items/details.ts';
import { JSON_FIELDS } from '../items/json.ts';

interface GateSubject {
  /** As the move would leave it. */
  item: ItemDetails;
  /** The frontmatter with YAML's types, so that `false` and `0` fail. */
  values: Record<string, unknown>;
  selfReviewed: boolean;
}

const OTHER_PARTS = ['updated', 'description', 'comments', 'criteria'] as const;

const CHECKS = new Map<string, (subject: GateSubject) => unknown>([
  ...JSON_FIELDS.map(([key, read]) => [`item.${key}`, ({ item }: GateSubject) => read(item)] as const),
  ...OTHER_PARTS.map((key) => [`item.${key}`, ({ item }: GateSubject) => item[key]] as const),
  ['item.criteria_met', ({ item }) => item.criteria.every(({ checked }) => checked)],
  ['context.self_reviewed', ({ selfReviewed }) => selfReviewed],
]);

const METADATA = 'item.metadata.';
const FIELD = /^item\.(?:fields\.)?(.+)$/;

export function isAsk(check: string): boolean {
  return /\bASK\b/i.test(check) && check.includes('{');
}

/** `fieldNames` are those that the config declares. */
export function isKnownCheck(check: string, fieldNames: readonly string[] = []): boolean {
  const isOfField = check.startsWith('item.fields.') || fieldNames.includes(fieldOf(check));
  return CHECKS.has(check) || isOfField || check.startsWith(METADATA) || isAsk(check);
}

/** Whether a value is there: not null, false, 0 or empty. An unknown check fails. */
export function checkPasses(check: string, subject: GateSubject): boolean {
  if (!check.startsWith(METADATA)) return isPresent(lookUp(check, subject));
  const step = (value: unknown, key: string): unknown =>
    Object.entries(value ?? {}).find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1];
  const value = check.slice(METADATA.length).split('.').reduce(step, subject.values);
  // The Python tool read YAML 1.1, where these words mean false.
  return isPresent(value) && !/^(no|off)$/i.test(String(value));
}

/** A value that does not fit its field counts as none. */
function lookUp(check: string, subject: GateSubject): unknown {
  const { fields, misfits } = subject.item;
  const name = fieldOf(check);
  if (misfits.includes(name)) return undefined;
  const read = CHECKS.get(check) ?? CHECKS.get(`item.${name}`);
  if (CHECKS.has(check) || !Object.hasOwn(fields, name)) return read?.(subject);
  // A key that nobody declared is judged as under `item.metadata`.
  return fields[name] === 'false' || fields[name] === '0' ? undefined : fields[name];
}

function fieldOf(check: string): string {
  return FIELD.exec(check)?.[1]?.toLowerCase() ?? '';
}

function isPresent(value: unknown): boolean {
  return value && typeof value === 'object' && !(value instanceof Date)
    ? Object.keys(value).length > 0
    : Boolean(value);
}
