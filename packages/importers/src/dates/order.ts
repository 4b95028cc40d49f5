import { KanbanError } from '@yurtle-kanban/board';
import { type DateOrder, readDate } from './spelling.ts';

export interface DateCell {
  line: number;
  text: string;
}

const ORDERS: DateOrder[] = ['dmy', 'mdy', 'ymd'];
const HINT = 'Say how the file writes dates: --date-format DD/MM/YYYY, MM/DD/YYYY or YY-MM-DD.';

/** The order of day, month and year that `format` names, or else the only one that fits every date of the file. */
export function chooseDateOrder(cells: readonly DateCell[], format?: string): DateOrder {
  let orders = format === undefined ? ORDERS : [orderOf(format)];
  const dates = cells.filter(({ text }) => ORDERS.some((order) => readDate(text, order)));
  for (const { line, text } of dates) {
    orders = orders.filter((order) => readDate(text, order) && (format !== undefined || isCustomary(text, order)));
    if (orders.length > 0) continue;
    const misfit =
      format === undefined ? 'is not written like the dates above it' : `is not a date of the form ${format}`;
    throw new KanbanError('invalid_input', `Line ${line}: ${text} ${misfit}`, { hint: `Correct it. ${HINT}` });
  }
  for (const { line, text } of dates) {
    const days = new Set(orders.map((order) => readDate(text, order)?.slice(0, 10)));
    if (days.size === 1) continue;
    throw new KanbanError('invalid_input', `Line ${line}: ${text} could be ${[...days].join(' or ')}`, { hint: HINT });
  }
  return orders[0] ?? 'ymd';
}

/** A date that means the same however it is read. */
export function readClearDate(text: string): string | undefined {
  const readings = new Set(ORDERS.flatMap((order) => (isCustomary(text, order) && readDate(text, order)) || []));
  return readings.size === 1 ? [...readings][0] : undefined;
}

/** Dots go with the day first, and a short year comes first only with dashes. */
function isCustomary(text: string, order: DateOrder): boolean {
  const separator = /^\D*\d\d?([./ ]) ?\d\d?\1/.exec(text)?.[1];
  if (!separator) return true;
  return order === 'dmy' || (order === 'mdy' && (separator !== '.' || !readDate(text, 'dmy')));
}

function orderOf(format: string): DateOrder {
  const letters = [...new Set(format.toLowerCase().match(/[dmy]/g))].join('');
  const order = ORDERS.find((known) => known === letters);
  if (order) return order;
  throw new KanbanError('usage', `Not a date format: ${format}`, { hint: HINT });
}
