import { BOARD, optional } from '../../catalogue/index.ts';
import { boardNamed } from '../../config/boards.ts';
import { HOOKS_FILE } from '../../config/files.ts';
import type { BoardConfig, Column, Config } from '../../config/model.ts';
import { KanbanError } from '../../errors.ts';
import { type PlannedTransition, planTransition } from '../../operations/transition.ts';
import { withChanges } from '../../operations/with-changes.ts';
import { defineWrite } from '../../operations/write.ts';
import { countByType, exceededLimits } from '../../rules/wip.ts';
import { counted } from '../../wording.ts';
import { editColumns } from '../config-text.ts';
import { answersTo, mainColumn, type OpenColumn, requireColumn } from '../find.ts';
import { COLUMN, COLUMN_WRITE, EXISTING_COLUMN, itemsOn, listed, requireListed } from './common.ts';

const params = {
  id: EXISTING_COLUMN,
  moveTo: optional(COLUMN, 'Where its items go, archived ones too'),
  board: BOARD,
};

export const removeColumn = defineWrite<typeof params, readonly Column[]>({
  ...COLUMN_WRITE,
  description: 'Take a column off the board',
  examples: ['column remove qa --move-to review'],
  params,
  async plan(context, given) {
    const { board } = context;
    const settings = boardNamed(board.config, given.board);
    const column = requireListed(given.id, settings);
    const others = settings.columns.filter((each) => each !== column).map(({ id }) => id);
    if (others.length === 0)
      throw new KanbanError('refused', `${column.id} is the board's only column`, { hint: 'Add another first.' });
    const target = given.moveTo === undefined ? undefined : requireColumn(given.moveTo, settings, 'column');
    const items = itemsOn(board, settings).filter((item) => item.column === column.id);
    const archived = new Set(board.archived);
    const held = countOf(items.length, items.filter((item) => archived.has(item)).length);
    if (target ? target === column : items.length > 0) {
      throw new KanbanError(
        'refused',
        target ? `${column.id} cannot take its own items` : `${column.id} holds ${held}`,
        {
          hint: `Give --move-to one of: ${others.join(', ')}.`,
        },
      );
    }
    refuseIfNamed(board.config, settings, column);
    const edited = editColumns(board, settings, others, (list) => list.remove(column.id, settings));

    board.snapshot.prefetch?.(items.map(({ path }) => path));
    const moves: PlannedTransition[] = [];
    for (const item of items) {
      const { status, id } = target as OpenColumn;
      const skip = { legality: true, wip: true, gates: true };
      const move = await planTransition(context, {
        item,
        to: status,
        column: id,
        skip,
        details: [['removedColumn', column.id]],
      });
      moves.push(archived.has(item) ? { ...move, events: [] } : move);
    }
    const files = [...edited.files, ...moves.flatMap((move) => move.files)];
    const arrived = withChanges(board, files)
      .handlesOn(edited.settings)
      .filter((item) => item.column === target?.id);
    const overLimit = target && items.length > 0 ? exceededLimits(target, countByType(arrived)) : [];
    const isLast = !edited.settings.columns.includes(mainColumn(edited.settings, column.status));
    return {
      files,
      message: `Remove the column ${column.id}`,
      summary: `Removed the column ${column.id}${items.length > 0 ? `, and moved ${held} to ${target?.id}` : ''}. ${listed(edited.settings)}`,
      events: moves.flatMap(({ events }) => events),
      warnings: [
        ...overLimit.map(({ count, limit }) => `${target?.name} is now over its WIP limit (${count}/${limit})`),
        ...(isLast ? [`${column.status} is still a status, and is shown whenever an item has it`] : []),
      ],
      data: edited.settings.columns,
    };
  },
});

function countOf(all: number, archived: number): string {
  return `${counted(all, 'item')}${archived > 0 ? ` (${archived} archived)` : ''}`;
}

/** A rule about the column would stop applying, or apply to its whole status, and no one would have chosen that. */
function refuseIfNamed(config: Config, settings: BoardConfig, column: OpenColumn): void {
  const isIt = (...names: (string | undefined)[]): boolean => names.some((name) => name && answersTo(column, name));
  const isShared = config.boards.some((other) => other !== settings && other.columns.some(({ id }) => isIt(id)));
  const { hooks, workflows } = isShared ? { hooks: [], workflows: [] } : config;
  const users = [
    ...settings.gates
      .filter((gate) => isIt(gate.fromColumn, gate.toColumn))
      .map(({ id }) => `the gate ${id} in ${config.file}`),
    ...hooks.filter((hook) => isIt(hook.fromColumn, hook.toColumn)).map(() => `a hook in ${HOOKS_FILE}`),
    ...workflows.filter(({ rules }) => rules.some((rule) => isIt(rule.column))).map(({ file }) => `a rule in ${file}`),
  ];
  if (users.length === 0) return;
  throw new KanbanError('refused', `${column.id} is named by ${[...new Set(users)].join(', and ')}`, {
    hint: 'Change or delete that first.',
  });
}
