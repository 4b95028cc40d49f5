import type { Board } from '../../board.ts';
import { arrayOf, LINE, objectWith, optional, required, shownAs, type Withheld } from '../../catalogue/index.ts';
import type { BoardConfig, Column } from '../../config/model.ts';
import { KanbanError } from '../../errors.ts';
import type { Item } from '../../items/item.ts';
import { foldName, readStatus, STATUSES, type Status } from '../../items/status.ts';
import type { Written } from '../../operations/write.ts';
import { answersTo, type OpenColumn, requireColumn } from '../find.ts';
import { COLUMN_ID_RULE, idFromWords, isColumnId } from '../ids.ts';

export const COLUMN = shownAs('column', LINE);
export const EXISTING_COLUMN = required(COLUMN, 'Its ID or heading', { argument: 'column' });
export const HEADING = optional(LINE, 'Its heading');

const FOR_PEOPLE: Withheld = { mcp: "A board's columns are for a person to decide" };

export interface ColumnsJson {
  columns: { id: string; name: string; status: Status | null; wip_limit: number | null }[];
}

/** What the three writes have in common. Each answers with the board's columns. */
export const COLUMN_WRITE = {
  withheld: FOR_PEOPLE,
  output: { columns: arrayOf(objectWith({ id: 'string', name: 'string', status: 'string' })) },
  json: ({ data }: Written<readonly Column[]>): ColumnsJson => ({
    columns: data.map(({ id, name, status, wipLimit }) => ({ id, name, status, wip_limit: wipLimit })),
  }),
};

export function listed({ columns }: BoardConfig): string {
  return `Columns: ${columns.map(({ id }) => id).join(', ')}`;
}

/** A column that the board lists, which a status's stand-in is not. */
export function requireListed(name: string, settings: BoardConfig): OpenColumn {
  const column = requireColumn(name, settings, 'column');
  if (settings.columns.includes(column)) return column;
  throw new KanbanError('not_found', `The board has no column ${name}`, { hint: `${listed(settings)}.` });
}

/** Archived ones too. */
export function itemsOn(board: Board, { name }: BoardConfig): Item[] {
  return board.items.concat(board.archived).filter((item) => item.board === name);
}

export function requireId(words: string): string {
  const id = idFromWords(words);
  if (isColumnId(id)) return id;
  throw new KanbanError('invalid_input', `Not a column's ID: ${words}`, {
    hint: `${COLUMN_ID_RULE}. --name takes any heading.`,
  });
}

/** Refuses an ID that means something else on this board. `self` is the column that is being renamed. */
export function refuseTakenId(board: Board, settings: BoardConfig, id: string, status: Status, self?: Column): void {
  const refuse = (reason: string, hint = 'Choose another ID.'): never => {
    throw new KanbanError('refused', reason, { hint });
  };
  const others = settings.columns.filter((column) => column !== self);
  const holder = others.find((column) => answersTo(column, id));
  if (holder && foldName(holder.id) === foldName(id)) refuse(`The board already has a column ${holder.id}`);
  if (holder)
    refuse(
      `${id} is an earlier ID of ${holder.id}`,
      "Choose another ID, or take it out of that column's `was` in the config.",
    );

  const meant = readStatus(id, settings.theme);
  if (!meant) return;
  const isWritten = [...STATUSES, ...Object.values(settings.theme.statusNames)].some(
    (name) => foldName(name) === foldName(id),
  );
  const main = others.find((column) => column.status === meant && !column.extra);
  if (isWritten && main) refuse(`${id} already stands for the column ${main.id}`);
  if (isWritten && meant !== status) refuse(`${id} stands for the status ${meant}, not ${status}`);
  const user = itemsOn(board, settings).find(({ declaredStatus }) => foldName(declaredStatus ?? '') === foldName(id));
  if (user && meant !== status) refuse(`${user.id} uses ${id} as a name for ${meant}, and would become ${status}`);
}

export function refuseTakenHeading(settings: BoardConfig, heading: string, self?: Column): void {
  const holder = settings.columns.find((column) => column !== self && foldName(column.name) === foldName(heading));
  if (holder)
    throw new KanbanError('refused', `${heading} is the heading of the column ${holder.id}`, {
      hint: 'Choose another --name.',
    });
}
