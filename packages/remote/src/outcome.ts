import type { Board, Item } from '@yurtle-kanban/board';
import { parse, stringify } from 'devalue';
import { type Excerpt, ExcerptBoard, excerptOf } from './excerpt.ts';

/** With this in `Accept`, `/api/run/NAME` answers in the form that a client shows as if it had run the entry itself. */
export const OUTCOME_TYPE = 'application/vnd.yurtle-kanban.outcome+json';

export interface SentOutcome {
  answer: unknown;
  json: unknown;
  /** On the client's side it has only the items that the answer names. */
  board: Board | undefined;
  warnings: string[];
}

interface Wire {
  answer: unknown;
  json: string;
  excerpt: Excerpt | undefined;
  ages: Map<string, unknown> | undefined;
  warnings: string[];
}

/** The one function that an answer may hold. It travels as a table. */
interface Aged {
  items: Item[];
  ageOf?: (item: Item) => unknown;
}

export function encodeOutcome({ answer, json, board, warnings }: SentOutcome): string {
  const { ageOf, items } = (answer ?? {}) as Aged;
  const wire: Wire = {
    answer: ageOf ? { ...(answer as Aged), ageOf: undefined } : answer,
    json: JSON.stringify(json ?? null),
    excerpt: board && excerptOf(board, answer),
    ages: ageOf && new Map(items.map((item) => [item.path, ageOf(item)])),
    warnings,
  };
  return stringify(wire, { Entries: (value) => hasAwkwardKey(value) && Object.entries(value) });
}

export function decodeOutcome(text: string): SentOutcome {
  const { answer, json, excerpt, ages, warnings }: Wire = parse(text, { Entries: Object.fromEntries });
  if (ages) (answer as Aged).ageOf = ({ path }) => ages.get(path);
  return { answer, json: JSON.parse(json), board: excerpt && new ExcerptBoard(excerpt), warnings };
}

/** Frontmatter may have any key, and devalue refuses this one. */
function hasAwkwardKey(value: unknown): value is object {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, '__proto__');
}
