// Reads the names that settings give to statuses and columns.
import { extraColumns, readPlace } from '../columns/find.ts';
import type { Move, Place, Theme, Transitions } from '../config/model.ts';
import { readStatus, STATUSES } from '../items/status.ts';
import type { Setting } from './setting.ts';

export type Words = Pick<Theme, 'statusByName' | 'columns'>;

export function readPlaceSetting(setting: Setting, words: Words, name = setting.text() ?? ''): Place {
  const place = readPlace(name, words);
  if (place) return place;
  const choices = new Set([...STATUSES, ...extraColumns(words).map(({ id }) => id)]);
  throw setting.fault(`names an unknown status: ${name}. Choose from: ${[...choices].join(', ')}`);
}

/** Hooks and workflows serve every board, so a name that all boards share keeps that meaning in them. */
export function projectWords(themes: readonly Theme[]): Words {
  const own = themes.flatMap(({ statusByName }) => Object.entries(statusByName)).filter(([name]) => !readStatus(name));
  return { statusByName: Object.fromEntries(own.toReversed()), columns: themes.flatMap(extraColumns) };
}

/** The keys of a gate or hook that say which extra columns it names. */
export function sideColumns(
  from: Place | undefined,
  to: Place | undefined,
): { fromColumn?: string; toColumn?: string } {
  return { ...(from?.column && { fromColumn: from.column }), ...(to?.column && { toColumn: to.column }) };
}

/** A table of moves by status, and by column too if it names an extra one. */
export function moveTable(moves: Move[]): { transitions: Transitions; columnMoves?: Move[] } {
  if (!moves.some(({ from, to }) => [from, ...to].some(({ column }) => column))) {
    return {
      transitions: Object.fromEntries(moves.map(({ from, to }) => [from.status, to.map(({ status }) => status)])),
    };
  }
  const transitions: Transitions = {};
  for (const { from, to } of moves) {
    const others = to.map(({ status }) => status).filter((status) => status !== from.status);
    transitions[from.status] = [...new Set([...(transitions[from.status] ?? []), ...others])];
  }
  return { transitions, columnMoves: moves };
}
