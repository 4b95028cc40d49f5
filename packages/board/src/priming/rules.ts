import type { Board } from '../board.ts';
import { columnKey, type OpenColumn } from '../columns/find.ts';
import type { BoardConfig } from '../config/model.ts';
import { boardView } from '../views/columns.ts';

/** What may refuse a write, one rule to a line. Limits and gates come first, since they refuse the most. */
export function rulesOf(board: Board): string[] {
  const { boards, workflows, fields } = board.config;
  const perBoard = (lines: (settings: BoardConfig) => string[]): string[] =>
    boards.flatMap((settings) =>
      lines(settings).map((line) => (boards.length > 1 ? `${settings.name}: ${line}` : line)),
    );
  return [
    ...perBoard((settings) => [columnsOf(board, settings)]),
    ...perBoard(({ gates }) =>
      gates.map((gate) => {
        const from = gate.from === '*' ? '' : ` from ${gate.fromColumn ?? gate.from}`;
        const to = gate.to === '*' ? '' : ` to ${gate.toColumn ?? gate.to}`;
        return `${gate.advisory ? 'Advice' : 'Gate'} on a move${from}${to}: ${gate.message}`;
      }),
    ),
    ...workflows.flatMap(({ type, rules }) =>
      rules.map(({ status, column, message }) => `Rule for ${type} in ${column ?? status}: ${message}`),
    ),
    ...fields
      .filter(({ required }) => required)
      .map(({ name, types }) => `The field ${name} is required${types ? ` for ${types.join(', ')}` : ''}`),
  ];
}

function columnsOf(board: Board, settings: BoardConfig): string {
  const shown = boardView(board, { board: settings.name }, { cards: 0 }).columns;
  const open = settings.columns.filter((column): column is OpenColumn => column.status !== null);
  const columns = open.map((column) => {
    const byType = Object.entries(column.typeLimits ?? {}).filter(([, limit]) => limit !== null);
    if (byType.length > 0) return `${columnKey(column)} (at most ${byType.map(typeLimit).join(', ')})`;
    if (column.wipLimit === null || column.typeLimits) return columnKey(column);
    const types = Object.entries(shown.find(({ id }) => id === column.id)?.countByType ?? {});
    const count = types.reduce((sum, [type, more]) => sum + (settings.wipExemptTypes.includes(type) ? 0 : more), 0);
    return `${columnKey(column)} (${count} of at most ${column.wipLimit})`;
  });
  return `Columns: ${columns.join(', ')}`;
}

function typeLimit([type, limit]: [string, number | null]): string {
  return `${limit} ${type === '_default' ? 'of any other type' : type}`;
}
