import type { ItemDetails } from '../items/details.ts';

type Test = (item: ItemDetails, condition: string) => boolean;

/** Conditions look like Python but are never run: each is known by the words it holds, and the first match wins. */
const CONDITIONS: [words: string[], holds: Test][] = [
  [['item.assignee is not None'], (item) => item.assignee !== null],
  [['len(item.description'], (item, condition) => [...(item.description ?? '')].length >= leastLength(condition)],
  [['item.resolution is not None'], (item) => item.resolution !== null],
  [['item.resolution', 'superseded_by'], (item) => item.resolution !== 'superseded' || item.supersededBy.length > 0],
  [["'objective'", 'item.title'], (item) => /objective/i.test(item.title) || item.description !== null],
];

export function isKnownCondition(condition: string): boolean {
  return testFor(condition) !== undefined;
}

/** An unknown condition never holds. */
export function conditionHolds(condition: string, item: ItemDetails): boolean {
  return testFor(condition)?.(item, condition) ?? false;
}

function testFor(condition: string): Test | undefined {
  return CONDITIONS.find(([words]) => words.every((word) => condition.includes(word)))?.[1];
}

function leastLength(condition: string): number {
  const [, orEqual, length = '0'] = />(=?)\s*(\d+)/.exec(condition) ?? [];
  return Number(length) + (orEqual ? 0 : 1);
}
