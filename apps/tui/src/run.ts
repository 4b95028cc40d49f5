import { noBoardIn } from '@yurtle-kanban/board';
import { KanbanService, type OpenOptions } from '@yurtle-kanban/core';
import { ChangeFeed } from '@yurtle-kanban/core/live';
import { press } from './actions/press.ts';
import { loadInk } from './ink/load.ts';
import { frameOf } from './screen/frame.ts';
import { Session, type SessionOptions } from './state/session.ts';
import type { Key } from './terminal/keyboard.ts';
import { Terminal } from './terminal/terminal.ts';

export interface TuiOptions extends SessionOptions {
  open: OpenOptions;
  hasColor: boolean;
  /** Prints a line once the screen is given back. */
  note(message: string): void;
}

/** The age of the last fetch grows, and a sync in the background may send writes without changing the board. */
const STATUS_LOOK_MS = 10_000;

/** Shows the board that holds a folder in this process's terminal, until the user leaves. Gives the signal that ended it. */
export async function runTui(
  folder: string,
  { open, hasColor, note, ...options }: TuiOptions,
): Promise<NodeJS.Signals | undefined> {
  let end: (signal?: NodeJS.Signals) => void = () => {};
  let crash: (error: unknown) => void = () => {};
  const ended = new Promise<NodeJS.Signals | undefined>((resolve, reject) => {
    [end, crash] = [resolve, reject];
  });
  let isOver = false;
  let typed = Promise.resolve();
  let isDrawDue = false;

  const warn = (message: string): void => session.notices.warn(message);
  const opening = KanbanService.open(folder, { ...open, keepFresh: true, onWarning: warn });
  const [service, draw] = await Promise.all([opening, loadInk()]);
  const paint = (): void => terminal.paint(draw(frameOf(session, terminal.size), hasColor));
  const changed = (): void => {
    if (isDrawDue) return;
    isDrawDue = true;
    setImmediate(() => {
      isDrawDue = false;
      if (terminal.isOurs) paint();
    });
  };
  // Each key acts on what the keys before it left, however fast they were typed.
  const onKey = (key: Key): void => {
    if (session.dialog || key.name === 'escape' || !session.notices.hasFreshFailure) session.notices.clear();
    typed = typed.then(() => (isOver ? undefined : press(session, key).then(changed))).catch(crash);
  };
  const quit = (signal?: NodeJS.Signals): void => {
    isOver = true;
    end(signal);
  };
  const terminal = new Terminal({ onKey, onResize: changed, onEnd: quit });
  const session: Session = new Session(service, options, { terminal, changed, quit, crash });

  await session.cards.read();
  if (!session.cards.board.exists) throw noBoardIn(service.root);
  // A board that cannot be read is reported by the refresh that follows.
  const feed = new ChangeFeed(service, () => {});
  const statusLook = setInterval(() => void session.readStatus().catch(crash), STATUS_LOOK_MS);
  let signal: NodeJS.Signals | undefined;
  try {
    terminal.take();
    paint();
    const onChange = (): void => void session.refresh().catch(crash);
    feed.subscribe({ onChange, onClose: () => {} }).then(onChange, crash);
    signal = await ended;
  } finally {
    isOver = true;
    terminal.close();
    clearInterval(statusLook);
    feed.close();
  }
  await session.finish(note);
  return signal;
}
