import { boardNamed } from '../config/boards.ts';
import type { BoardConfig, Config, Place } from '../config/model.ts';
import type { Item } from '../items/item.ts';
import { unknownChoice } from '../suggest.ts';
import { columnAt, placeNames, typedPlace } from './find.ts';

type Test = (item: Pick<Item, 'board' | 'status' | 'column'>) => boolean;

/** A status takes in all of its columns, and an extra column only itself. Each board reads the names in its own way. */
export function statusTest(config: Config, names: readonly string[]): Test {
  return placeTest(config, names, 'status', (_, place) => place);
}

/** Each name stands for one column. */
export function columnTest(config: Config, names: readonly string[]): Test {
  return placeTest(config, names, 'column', (settings, place) => ({ ...place, column: columnAt(settings, place).id }));
}

/** The status that a word of a filter names, on whichever board knows it. */
export function statusMeant(word: string, config: Config): string {
  return requirePlace(word, config, 'status').status;
}

export function columnMeant(word: string, config: Config): string {
  const place = requirePlace(word, config, 'column');
  return place.column ?? columnAt(boardNamed(config), place).id;
}

function requirePlace(name: string, config: Config, what: string): Place {
  const place = [boardNamed(config), ...config.boards].map((settings) => typedPlace(name, settings)).find(Boolean);
  if (place) return place;
  throw unknownChoice(what, name, [...new Set(config.boards.flatMap(placeNames))]);
}

function placeTest(
  config: Config,
  names: readonly string[],
  what: string,
  narrow: (settings: BoardConfig, place: Place) => Place,
): Test {
  for (const name of names) requirePlace(name, config, what);
  const placesOn = (settings: BoardConfig): Place[] =>
    names.flatMap((name) => typedPlace(name, settings) ?? []).map((place) => narrow(settings, place));
  const byBoard = new Map(config.boards.map((settings) => [settings.name, placesOn(settings)]));
  return (item) =>
    byBoard
      .get(item.board)
      ?.some(({ status, column }) => status === item.status && (!column || column === item.column)) ?? false;
}
