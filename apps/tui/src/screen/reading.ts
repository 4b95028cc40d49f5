import { BINDINGS } from '../actions/bindings.ts';
import type { Detail, Session } from '../state/session.ts';
import { detailLines } from './detail.ts';
import { span, spread } from './line.ts';
import type { Line, Pane, Size } from './model.ts';
import { inset, pane, roomIn } from './pane.ts';

const KEYS_WIDTH = 10;
const HELP_WIDTH = 38;

/** Scrolling must not parse the Markdown again. */
let last: { detail: Detail; width: number; lines: Line[] } | undefined;

export function detailPane(session: Session, size: Size): Pane {
  const [detail, width] = [session.wantDetail(), roomIn(size.width)];
  const { board, selected } = session.cards;
  const title = [span(selected?.id ?? '', 'bold')];
  if (!detail) {
    const lines = [inset([selected ? span(selected.title, 'bold') : span('No item is selected', 'dim')])];
    return pane(size, { title, lines, hasFocus: session.focus === 'detail' });
  }
  if (last?.detail !== detail || last.width !== width)
    last = { detail, width, lines: detailLines(board, detail, width) };
  return scrollingPane(session, 'detail', size, title, last.lines);
}

export function helpPane(session: Session, size: Size): Pane {
  const groups = Object.entries(BINDINGS).map(([heading, bindings]): Line[] => [
    [span(heading, 'bold')],
    ...bindings.map(({ shown, does }) => [span(shown.padEnd(KEYS_WIDTH), 'cyan'), span(does)]),
    [],
  ]);
  const beside = Array.from({ length: Math.max(...groups.map(({ length }) => length)) }, (_, index) =>
    groups.flatMap((lines) => spread(lines[index] ?? [], [], HELP_WIDTH)),
  );
  const lines = roomIn(size.width) >= groups.length * HELP_WIDTH ? beside : groups.flat();
  const more = [span('^ is Ctrl. Shift with an arrow does what H J K L do.', 'dim')];
  return scrollingPane(session, 'help', size, [span('Keys', 'bold')], [...lines, more]);
}

function scrollingPane(session: Session, name: 'detail' | 'help', size: Size, title: Line, lines: Line[]): Pane {
  const shown = size.height - 2;
  const first = Math.max(0, Math.min(session.scroll.get(name) ?? 0, lines.length - shown));
  const hasFocus = session.focus === name;
  session.scroll.set(name, first);
  if (hasFocus) session.pageSize = Math.max(1, shown - 1);
  const footnote = lines.length > shown ? `${Math.round((100 * (first + shown)) / lines.length)}%` : '';
  return pane(size, { title, lines: lines.slice(first, first + shown).map(inset), footnote, hasFocus });
}
