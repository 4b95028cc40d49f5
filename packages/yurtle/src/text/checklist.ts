import { YurtleError } from './faults.ts';
import type { Line } from './lines.ts';
import { HEADING, proseLines } from './outline.ts';

export interface ChecklistItem {
  text: string;
  checked: boolean;
  line: number;
  /** The nearest heading above it. */
  heading: string | null;
}

export const CHECKBOX: RegExp = /^(\s*(?:[-+*]|\d{1,9}[.)])\s+\[)([\sxX])\]\s+(?=\S)/;

export function readChecklist(text: string): ChecklistItem[] {
  const items: ChecklistItem[] = [];
  let heading: string | null = null;
  for (const line of proseLines(text)) {
    const level = HEADING.exec(line.text);
    if (level) heading = line.text.slice(level[0].length).trim();
    const box = CHECKBOX.exec(line.text);
    if (box)
      items.push({
        text: line.text.slice(box[0].length).trim(),
        checked: /x/i.test(box[2] ?? ''),
        line: line.number,
        heading,
      });
  }
  return items;
}

/** Refuses a line that holds no checklist item. */
export function boxOn(text: string, line: number): Line {
  for (const each of proseLines(text)) if (each.number === line && CHECKBOX.test(each.text)) return each;
  throw new YurtleError('There is no checklist item on this line.', { line });
}
