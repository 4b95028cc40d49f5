import { hasProcessGroups } from '@yurtle-kanban/system';
import type { Size } from '../screen/model.ts';
import { type Key, listenToKeys } from './keyboard.ts';

interface Listeners {
  onKey(key: Key): void;
  /** The screen has to be drawn anew. */
  onResize(): void;
  onEnd(signal?: NodeJS.Signals): void;
}

/** The alternate screen, no cursor, no wrapping of long rows, and marked pastes. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h';
const LEAVE = '\x1b[0m\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l';
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
const HAS_JOBS = hasProcessGroups();

/** This process's terminal. However the process ends or stops, it is left as it was found. */
export class Terminal {
  isOurs = false;
  readonly #listeners: Listeners;
  #isListening = false;
  #isClosed = false;
  #shown: string[] = [];

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
  }

  get size(): Size {
    return { width: process.stdout.columns || 80, height: process.stdout.rows || 24 };
  }

  take(): void {
    if (this.isOurs || this.#isClosed) return;
    if (!this.#isListening) this.#listen();
    this.isOurs = true;
    process.stdin.setRawMode(true).resume();
    process.stdout.write(ENTER);
    if (HAS_JOBS) {
      process.on('SIGTSTP', this.#onStop);
      // A resize while another program had the terminal was told only to that program.
      process.kill(process.pid, 'SIGWINCH');
    }
    this.redraw();
  }

  /** Hands it back to the shell, or on to an editor. */
  readonly release = (): void => {
    if (!this.isOurs) return;
    this.isOurs = false;
    process.off('SIGTSTP', this.#onStop);
    process.stdout.write(LEAVE);
    process.stdin.setRawMode(false).pause();
  };

  close(): void {
    this.release();
    this.#isClosed = true;
    for (const signal of ENDING_SIGNALS) process.off(signal, this.#listeners.onEnd);
  }

  /** Writes the rows that differ from those on the screen. */
  paint(rows: string[]): void {
    const changes = rows.map((row, index) => (row === this.#shown[index] ? '' : `\x1b[${index + 1};1H\x1b[2K${row}`));
    this.#shown = rows;
    if (changes.some(Boolean)) process.stdout.write(`\x1b[?2026h${changes.join('')}\x1b[?2026l`);
  }

  readonly redraw = (): void => {
    this.#shown = [];
    this.#listeners.onResize();
  };

  #listen(): void {
    const { onKey, onEnd } = this.#listeners;
    this.#isListening = true;
    // These two must work while a slow write holds up the other keys. 0 stops a wrapper such as npx too.
    listenToKeys(process.stdin, (key) => {
      if (key.name === 'ctrl+c') onEnd('SIGINT');
      else if (key.name === 'ctrl+z' && HAS_JOBS) this.#suspend(0);
      else onKey(key);
    });
    for (const signal of ENDING_SIGNALS) process.on(signal, onEnd);
    // The monitor runs before a crash is printed, which would otherwise vanish with the alternate screen.
    process.on('exit', this.release).on('uncaughtExceptionMonitor', this.release);
    const hangUp = (): void => onEnd('SIGHUP');
    process.stdin.on('end', hangUp).on('error', hangUp);
    process.stdout.on('resize', this.redraw).removeAllListeners('error').on('error', hangUp);
  }

  readonly #onStop = (): void => this.#suspend(process.pid);

  /** The timer runs once the process is continued, or at once where no shell can stop it. */
  #suspend(target: number): void {
    this.release();
    process.kill(target, 'SIGTSTP');
    setTimeout(() => this.take(), 20);
  }
}
