import { isKnownUnit, NUMBER, readNumber, UNIT } from './quantity.ts';

type Operator = '>=' | '<=' | '>' | '<' | '=';

/** One comparison of a target, or the two ends of a range. */
export interface Condition {
  text: string;
  /** The metric or measure that it names. Empty when it names none. */
  subject: string;
  bounds: { operator: Operator; value: number }[];
  unit: string;
}

const SPELLINGS: [Operator, string][] = [
  ['>=', '>=|=>|≥|at least|no less than|no fewer than'],
  ['<=', '<=|=<|≤|at most|no more than|up to'],
  ['>', '>|above|over|more than|greater than'],
  ['<', '<|below|under|less than|fewer than'],
  ['=', '==|=|exactly'],
];

const SUBJECT = String.raw`[\p{L}\p{N}_][\p{L}\p{M}\p{N}_ .@/-]*?`;
const LEAD = `^(?:(${SUBJECT}):? ?)??`;
const OPERATOR = SPELLINGS.map(([, spellings]) => spellings.replace(/[a-z][a-z ]+/g, '\\b$&')).join('|');
const COMPARISON = new RegExp(`${LEAD}(${OPERATOR}) ?(${NUMBER})( ?)(${UNIT})?(?: (${SUBJECT}))?$`, 'iu');
const RANGE = new RegExp(
  `${LEAD}(?<![\\p{L}\\d.-])(${NUMBER}) ?(${UNIT})? ?(?:\\.\\.|–| to ) ?(${NUMBER}) ?(${UNIT})?$`,
  'iu',
);

/** Longer text is prose, and would make the patterns slow. */
const LONGEST = 300;

/** Reads `>=85%`, `latency < 200 ms`, `0.4..0.6`, or several of them joined by `and`. Undefined for anything else. */
export function readTarget(target: string): Condition[] | undefined {
  if (target.length > LONGEST) return undefined;
  const parts = target
    .replace(/\s+/g, ' ')
    .replace(/\bbetween (.+?) and /gi, '$1..')
    .split(/,? and |; ?|, /i)
    .map((part) => part.trim());
  const conditions = parts.flatMap((part) => readComparison(part) ?? readRange(part) ?? []);
  return conditions.length === parts.length ? conditions : undefined;
}

export function holds({ bounds }: Condition, value: number): boolean {
  return bounds.every(({ operator, value: bound }) => {
    if (value === bound) return operator.includes('=');
    return operator.includes(value > bound ? '>' : '<');
  });
}

function readComparison(text: string): Condition | undefined {
  const [, before = '', spelling = '', number, gap, word = '', after = ''] = COMPARISON.exec(text) ?? [];
  // `10k` and `2M` multiply, and would be misread as units.
  if (!number || /^[kKM]$/.test(word) || /\b(?:not|no|or)\b/i.test(`${before} ${after}`)) return undefined;
  const [operator] = SPELLINGS.find(([, all]) => all.split('|').includes(spelling.toLowerCase())) as [Operator, string];
  const isUnit = gap === '' || after === '' || isKnownUnit(word);
  const trailing = isUnit ? after : `${word} ${after}`.trim();
  const value = readNumber(number);
  if ((before && trailing) || !Number.isFinite(value)) return undefined;
  return { text, subject: (before || trailing).trim(), bounds: [{ operator, value }], unit: isUnit ? word : '' };
}

function readRange(text: string): Condition | undefined {
  const [, subject = '', low, lowUnit, high = '', unit = ''] = RANGE.exec(text) ?? [];
  if (!low || (lowUnit && lowUnit !== unit) || readNumber(low) > readNumber(high)) return undefined;
  const bounds: Condition['bounds'] = [
    { operator: '>=', value: readNumber(low) },
    { operator: '<=', value: readNumber(high) },
  ];
  return { text, subject: subject.trim(), bounds, unit };
}
