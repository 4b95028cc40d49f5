// On an item's branch, `.` stands for that item's ID.
import type { Param, Params } from '@yurtle-kanban/board/catalogue';
import type { BoardStore } from '@yurtle-kanban/store';

/** Alone, or as one of a list with commas. */
const DOT = /(?<=^|,)\s*\.\s*(?=,|$)/g;
const CONDITION = /^(\s*([^\s=!<>]+)\s*!?=)(.*)$/s;

/** The input with the ID of this branch's item for each `.` where an ID belongs. */
export async function withDotResolved<Input extends object>(
  store: BoardStore,
  params: Params,
  input: Input,
): Promise<Input> {
  if (!usesDot(params, input, () => true)) return input;
  const { currentItemId, itemFieldTest } = await import('./current-item.ts');
  const holdsItems = itemFieldTest(await store.config());
  if (!usesDot(params, input, holdsItems)) return input;
  const id = await currentItemId(store);
  return mapIds(params, input, holdsItems, (text) => text.replace(DOT, () => id));
}

export function usesDot(params: Params, input: object, holdsItems: (field: string) => boolean): boolean {
  let isUsed = false;
  mapIds(params, input, holdsItems, (text) => {
    isUsed ||= text.search(DOT) >= 0;
    return text;
  });
  return isUsed;
}

/** Changes every text that holds IDs: such inputs, and the values that `set` and `where` give to such fields. */
function mapIds<Input extends object>(
  params: Params,
  input: Input,
  holdsItems: (field: string) => boolean,
  change: (text: string) => string,
): Input {
  const inCondition = (text: string): string =>
    text.replace(CONDITION, (whole, start, field, value) => (holdsItems(field) ? start + change(value) : whole));
  const inInput = (key: string, value: unknown): unknown => {
    if (key === 'where') return mapTexts(value, inCondition);
    if (key === 'set' && value)
      return mapValues(value, (field, each) => (holdsItems(field) ? mapTexts(each, change) : each));
    return takesIds(params[key]) ? mapTexts(value, change) : value;
  };
  return mapValues(input, inInput) as Input;
}

/** An input takes IDs if help shows it so, as in `--parent <id>`. */
function takesIds(param: Param | undefined): boolean {
  if (!param) return false;
  const shown = [param.type.placeholder, param.argument, /<(.*)>/.exec(param.flag ?? '')?.[1]];
  return shown.some((name) => typeof name === 'string' && /\bids?\b/.test(name));
}

function mapTexts(value: unknown, change: (text: string) => string): unknown {
  if (Array.isArray(value)) return value.map((each) => mapTexts(each, change));
  return typeof value === 'string' ? change(value) : value;
}

function mapValues(record: object, change: (key: string, value: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(key, value)]));
}
