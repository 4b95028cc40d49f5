import type { Dialog } from '../state/dialog.ts';
import type { Session } from '../state/session.ts';
import { firstCharacter, type TextField } from '../state/text-field.ts';
import { span, wrapLine } from './line.ts';
import type { Line, Pane, Size } from './model.ts';
import { highlighted, inset, pane, roomIn, scrolledTo } from './pane.ts';

/** Choices that follow the typing keep one height, so that the screen does not jump. */
const NARROWED_CHOICES = 8;
/** Stands in for a space under the cursor, which wrapping would drop. */
const NO_BREAK_SPACE = '\u00a0';

/** No higher than `most.height`. */
export function dialogPane({ scroll }: Session, { title, field, choices, chosen = 0 }: Dialog, most: Size): Pane {
  const room = roomIn(most.width);
  const typed = field ? fieldLines(field, room, choices ? 1 : most.height - 2) : [];
  const wanted = field && choices ? NARROWED_CHOICES : (choices?.length ?? 0);
  const shown = Math.min(wanted, most.height - 2 - typed.length);
  const first = scrolledTo(chosen, scroll.get('dialog'), shown, choices?.length ?? 0);
  scroll.set('dialog', first);
  const rows = (choices ?? []).slice(first, first + shown).map(({ label, remark }, offset) => {
    const index = first + offset;
    const number = span(field ? '' : index < 9 ? `${index + 1} ` : '  ', 'dim');
    const line = [number, span(label), span(remark ? `  ${remark}` : '', 'dim')];
    return index === chosen ? highlighted(line, room) : inset(line);
  });
  return pane(
    { width: most.width, height: typed.length + shown + 2 },
    {
      title: [span(title, 'bold')],
      lines: [...typed.map(inset), ...rows],
      footnote: choices && choices.length > shown ? `${chosen + 1} of ${choices.length}` : '',
      hasFocus: true,
    },
  );
}

/** The lines around the cursor. */
function fieldLines({ before, after }: TextField, room: number, most: number): Line[] {
  const under = after.startsWith('\n') ? '' : firstCharacter(after);
  const linesOf = (text: string): Line[] => text.split('\n').map((line) => [span(line.replaceAll('\t', '  '))]);
  const [above, [rest = [], ...below]] = [linesOf(before), linesOf(after.slice(under.length))];
  const current = [...(above.pop() ?? []), span(under.trim() || NO_BREAK_SPACE, 'inverse'), ...rest];
  const lines = [...above, current, ...below].flatMap((line) => wrapLine(line, room));
  const cursor = lines.findIndex((line) => line.some(({ styles }) => styles.includes('inverse')));
  const first = scrolledTo(cursor, 0, most, lines.length);
  return lines.slice(first, first + most);
}
