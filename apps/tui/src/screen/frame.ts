import type { Session } from '../state/session.ts';
import { bottomBar, topBar } from './bars.ts';
import { columnPanes } from './columns.ts';
import { dialogPane } from './dialog.ts';
import { cut, span } from './line.ts';
import { listPane } from './list.ts';
import type { Frame, Line, Pane, Size } from './model.ts';
import { detailPane, helpPane } from './reading.ts';

const SMALLEST = { width: 24, height: 10 };
/** From these widths on the item stands beside the cards: when it is open or they are a list, and always. */
const BESIDE_FROM = 110;
const ALWAYS_BESIDE_FROM = 180;
const WIDEST_DETAIL = 90;
/** Lines that the cards keep, whatever is said or asked below them. */
const LEAST_BODY = 4;

export function frameOf(session: Session, { width, height }: Size): Frame {
  if (width < SMALLEST.width || height < SMALLEST.height) {
    const above = Array.from({ length: height }, (_, row) =>
      row === 0 ? cut([span('Too small. q quits')], width) : [],
    );
    return { above, panes: [], below: [] };
  }
  const spare = height - 1 - LEAST_BODY;
  const below = bottomBar(session, { width, height: session.dialog ? Math.max(1, spare >> 2) : spare >> 1 });
  const most = { width, height: Math.max(3, Math.min(spare - below.length, (height >> 1) + 1)) };
  const dialog = session.dialog && dialogPane(session, session.dialog, most);
  const { panes, tabs } = body(session, { width, height: height - 1 - below.length - (dialog?.height ?? 0) });
  return { above: [topBar(session, width), ...(tabs ? [tabs] : [])], panes, dialog, below };
}

function body(session: Session, size: Size): { panes: Pane[]; tabs?: Line } {
  const { focus, layout } = session;
  if (focus === 'help') return { panes: [helpPane(session, size)] };
  if (focus === 'detail' && size.width < BESIDE_FROM) return { panes: [detailPane(session, size)] };
  const isWanted = focus === 'detail' || layout === 'list';
  const hasDetail = size.width >= (isWanted ? BESIDE_FROM : ALWAYS_BESIDE_FROM);
  const share = layout === 'list' || size.width < ALWAYS_BESIDE_FROM ? 2 : 3;
  const detailWidth = hasDetail ? Math.min(WIDEST_DETAIL, Math.floor(size.width / share)) : 0;
  const rest = { ...size, width: size.width - detailWidth };
  const cards = layout === 'list' ? { panes: [listPane(session, rest)] } : columnPanes(session, rest);
  if (hasDetail)
    cards.panes.push(detailPane(session, { width: detailWidth, height: cards.panes[0]?.height ?? size.height }));
  return cards;
}
